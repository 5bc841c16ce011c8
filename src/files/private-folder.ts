import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { errnoOf, HemlineError, messageOf } from '../core/errors.js';

/** A socket's path has at most 103 bytes on macOS, which leaves this many for the folder around ours. */
const MAX_PARENT_BYTES = 58;

/** The user's folder for sockets, logs and compiled code. Throws a `HemlineError` unless it is theirs alone. */
export function privateFolder(): string {
  const uid = process.getuid?.();
  // A relative one would be another folder for each process, and lie in the project.
  const fits = (parent: string | undefined) =>
    parent && path.isAbsolute(parent) && (uid === undefined || Buffer.byteLength(parent) <= MAX_PARENT_BYTES);
  const folder = path.join(
    [process.env.XDG_RUNTIME_DIR, os.tmpdir()].find(fits) ?? '/tmp',
    `hemline-${uid ?? 'daemons'}`,
  );
  try {
    if (!fs.existsSync(folder)) fs.mkdirSync(folder, { mode: 0o700 });
  } catch (error) {
    if (errnoOf(error) !== 'EEXIST')
      throw new HemlineError(`Cannot make the socket's folder ${folder}: ${messageOf(error)}`);
  }
  const stats = fs.lstatSync(folder);
  if (!stats.isDirectory() || (uid !== undefined && (stats.uid !== uid || stats.mode & 0o077))) {
    throw new HemlineError(`The socket's folder ${folder} must be a folder of yours that nobody else can open`);
  }
  return folder;
}
