import { errnoOf, messageOf } from '../core/errors.js';

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

/** Why a file could not be read or written, in words that read on from its name. */
export const describeFileError = (error: unknown): string => CAUSES[errnoOf(error) ?? ''] ?? messageOf(error);
