// The state of a file that a built-in rule opens. A cached run checks it, and so this loads no parser.
import fs from 'node:fs';
import { readBytes } from '../files/read.js';
import { digest } from '../project-code/fingerprint.js';
import { attempt } from '../project-code/inputs.js';
import type { FileVersions } from './contract.js';

/** It is not text, so it does not parse. */
const UNREADABLE = Buffer.from([0]);

/** None if there is no such file. */
export function bytesOf(file: string, versions: FileVersions | undefined): Buffer | undefined {
  const given = versions?.get(file);
  if (given !== undefined) return given === null ? undefined : Buffer.from(given);
  if (!attempt(() => fs.statSync(file, { throwIfNoEntry: false })?.isFile())) return undefined;
  return attempt(() => readBytes(file)) ?? UNREADABLE;
}

export const stateOf = (bytes: Buffer | undefined): string => (bytes ? digest(bytes) : '');

/** What `Outcome.opened` would hold for the file now. */
export const openedState = (file: string, versions: FileVersions | undefined): string =>
  stateOf(bytesOf(file, versions));
