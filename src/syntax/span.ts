/** A stretch of the file, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span with the text that it covers. */
export interface Token extends Span {
  readonly text: string;
}

/**
 * A stretch of one value, prelude or selector, counted from its first character. Equal texts share one parse, so their
 * parts cannot know where in the file they stand. The field names differ from a span's so that the two never mix.
 */
export interface Part {
  readonly from: number;
  readonly to: number;
}

/** A part with the text that it covers. */
export interface TextPart extends Part {
  readonly text: string;
}

export const span = (start: number, end: number): Span => ({ start, end });

export const part = (from: number, to: number): Part => ({ from, to });

export const tokenOf = (source: string, start: number, end: number): Token => ({
  start,
  end,
  text: source.slice(start, end),
});

export const textPartOf = (source: string, from: number, to: number): TextPart => ({
  from,
  to,
  text: source.slice(from, to),
});
