// Where a project's daemon can be reached. It runs the project's code, so only its owner may get at the socket.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { errnoOf, HemlineError, messageOf } from '../core/errors.js';

export interface Address {
  /** A Unix socket, or a named pipe on Windows. */
  readonly socket: string;
  readonly pidFile: string;
  readonly logFile: string;
  /** Held for the moment in which a daemon takes the socket. */
  readonly lock: string;
}

/** A socket's path has at most 103 bytes on macOS, which leaves this many for the folder around ours. */
const MAX_PARENT_BYTES = 60;

/** Throws a `HemlineError` if there is no private folder for it. */
export function addressOf(root: string): Address {
  const base = path.join(privateFolder(), digest(root));
  const socket = process.platform === 'win32' ? `\\\\.\\pipe\\hemline-${digest(base)}` : `${base}.sock`;
  return { socket, pidFile: `${base}.pid`, logFile: `${base}.log`, lock: `${base}.lock` };
}

function privateFolder(): string {
  const uid = process.getuid?.();
  const fits = (parent: string | undefined) =>
    parent && (uid === undefined || Buffer.byteLength(parent) <= MAX_PARENT_BYTES);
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

/** FNV-1a in 64 bits. Loading node:crypto would add to every command's start, and a daemon names its root anyway. */
function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, '0');
}
