// One version of a file, before and after it is linted.
import type { Outcome } from '../linter/contract.js';

/** The path of a text that has no file name. */
export const NAMELESS = '<input css>';

export const fileOf = (path: string): string | undefined => (path === NAMELESS ? undefined : path);

export interface Source {
  /** Absolute, or `NAMELESS`. It decides the configuration and the syntax. */
  readonly path: string;
  /** Bytes as they are stored, or decoded text. Without it, the file on disk is read. */
  readonly content?: Buffer | string | undefined;
  readonly needsAstHash?: boolean | undefined;
}

export interface CheckedSource {
  readonly path: string;
  /** An unreadable or binary file has a `failure`. */
  readonly outcome: Outcome;
  /** The bytes that were linted; empty for an unreadable file. */
  bytes(): Buffer;
  /** Those bytes decoded, with their byte-order mark. */
  text(): string;
}
