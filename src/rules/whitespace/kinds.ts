// The kinds of whitespace that a rule can ask for. They differ in how strictly they read a gap, and in how they fix it.
import type { Side } from './gaps.js';

export interface Kind {
  readonly noun: string;
  /** Whether the gap satisfies `always`. */
  readonly isPresent: (gap: string, side: Side) => boolean;
  /** Whether the gap satisfies `never`. */
  readonly isAbsent: (gap: string, side: Side) => boolean;
  /** The gap as `always` wants it. */
  readonly write: (gap: string, newline: string) => string;
}

const WHITESPACE = /\s/;
const LINE_BREAK = /\r?\n/;

const hasWhitespace = (gap: string) => gap !== '' && WHITESPACE.test(gap);
const touchesSpace = (gap: string, side: Side) => (side === 'after' ? gap.startsWith(' ') : gap.endsWith(' '));

/** Exactly one space. */
export const oneSpace: Kind = {
  noun: 'one space',
  isPresent: (gap) => gap === ' ',
  isAbsent: (gap) => !hasWhitespace(gap),
  write: () => ' ',
};

/** Only the character next to the token counts, so `never` allows a line break there. */
export const adjacentSpace: Kind = {
  ...oneSpace,
  noun: 'a space',
  isPresent: touchesSpace,
  isAbsent: (gap, side) => !touchesSpace(gap, side),
};

/** Any amount of whitespace that starts with a space or a line break. */
export const separation: Kind = {
  ...oneSpace,
  noun: 'a space or line break',
  isPresent: (gap) => /^[ \r\n]/.test(gap),
  write: (gap) => ` ${gap}`,
};

/** Bare line breaks satisfy both `always` and `never`. */
export const padding: Kind = { ...adjacentSpace, isPresent: hasWhitespace, isAbsent: (gap) => !/[ \t]/.test(gap) };

/** A line break with nothing before it. A fix keeps what follows, which is the next line's indentation. */
export const lineEnd: Kind = {
  noun: 'a line break',
  isPresent: (gap) => gap.startsWith('\n') || gap.startsWith('\r\n'),
  isAbsent: oneSpace.isAbsent,
  write: (gap, newline) => (gap.includes('\n') ? gap.slice(gap.search(LINE_BREAK)) : newline + gap),
};

/** A line break anywhere in the gap. */
export const lineBreak: Kind = { ...lineEnd, isPresent: (gap) => gap.includes('\n') };

/** Like `lineEnd`, with a fix that keeps the whole gap after a new line break, even one that holds another. */
export const addedLineEnd: Kind = { ...lineEnd, write: (gap, newline) => newline + gap };

/** The same kind, with a fix that leaves nothing but the line break. */
export const unindented = (kind: Kind): Kind => ({ ...kind, write: (_, newline) => newline });

/** Like `lineEnd`, with a fix that starts the next line with this indentation. */
export const indentedLineEnd = (indentation: string): Kind => ({
  ...lineEnd,
  write: (gap, newline) => (gap.includes('\n') ? lineEnd.write(gap, newline) : newline + indentation),
});
