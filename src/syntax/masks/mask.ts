// Code that a parser cannot read, such as a template's expression, is parsed as a placeholder of the same length.
import type { Token } from '../span.js';

/** A stretch of the file, with the text to parse in its place. Its line breaks stay where they were. */
export type Mask = Token;

export interface Masker {
  /** What is masked in every file. The masks are in order, and do not overlap. */
  readonly always?: (text: string, path: string) => Mask[];
  /** What is masked only in a file that does not parse otherwise. */
  readonly onError?: (text: string, path: string) => Mask[];
}

const filled = (text: string): string => text.replace(/[^\r\n]/g, '_');

/** `code` stands at `start`, and keeps only the given first and last characters. */
export const masked = (start: number, code: string, opening = '', closing = ''): Mask => ({
  start,
  end: start + code.length,
  text: opening + filled(code.slice(opening.length, code.length - closing.length)) + closing,
});

export const asComment = (start: number, code: string): Mask => masked(start, code, '/*', '*/');

export function applyMasks(text: string, masks: readonly Mask[]): string {
  let result = '';
  for (const mask of masks) result += text.slice(result.length, mask.start) + mask.text;
  return result + text.slice(result.length);
}
