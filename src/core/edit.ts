// Fixes are data: a rule describes edits, and the engine decides which to apply.
import type { Part, Span } from '../syntax/span.js';

/** A place that a rule points to. A part is counted in the value, prelude or selector of the node being visited. */
export type Target = Span | Part;

export interface Edit {
  readonly at: Target;
  readonly text: string;
}

/** Edits that are applied together or not at all. They must not overlap each other. */
export type Fix = Edit | readonly Edit[];

/** An edit located in the file: in UTF-16 offsets that do not count a byte-order mark. */
export interface TextEdit extends Span {
  readonly text: string;
}

export const replace = (at: Target, text: string): Edit => ({ at, text });

export const remove = (at: Target): Edit => ({ at, text: '' });

export const insertBefore = (at: Target, text: string): Edit => ({
  at: 'from' in at ? { from: at.from, to: at.from } : { start: at.start, end: at.start },
  text,
});

export const insertAfter = (at: Target, text: string): Edit => ({
  at: 'from' in at ? { from: at.to, to: at.to } : { start: at.end, end: at.end },
  text,
});
