// The one way in which Hemline changes a user's file.
import fs from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import { HemlineError } from '../core/errors.js';
import { describeFileError } from './file-error.js';

/**
 * Replaces the file's bytes, keeping its mode, owner and links. Throws a `HemlineError`, and leaves the file alone, if
 * it is read-only or no longer holds `expected`. The message reads on from the file's name.
 */
export function rewrite(file: string, expected: Buffer, bytes: Buffer): void {
  try {
    const { mode, nlink } = fs.statSync(file);
    // A rename would get around the file's own permissions, and so would a superuser.
    if (!(mode & 0o222)) throw new HemlineError('it is read-only');
    fs.accessSync(file, fs.constants.W_OK);
    if (!fs.readFileSync(file).equals(expected)) throw new HemlineError('it changed meanwhile');
    if (nlink > 1) overwrite(file, bytes);
    else writeFileAtomic.sync(file, bytes);
  } catch (error) {
    throw error instanceof HemlineError ? error : new HemlineError(describeFileError(error));
  }
}

/** A rename would part a file from its hard links. It is not emptied first, so a full disk cannot leave it blank. */
function overwrite(file: string, bytes: Buffer): void {
  const descriptor = fs.openSync(file, 'r+');
  try {
    fs.writeFileSync(descriptor, bytes);
    fs.ftruncateSync(descriptor, bytes.length);
  } finally {
    fs.closeSync(descriptor);
  }
}
