// The ways of writing a color.
import type { ValueFunction, ValueNode, ValueWord } from '../syntax/value.js';
import { namedColors } from './generated/values.js';

/** In lower case, without `transparent`, `currentcolor` and the system colors. */
export const NAMED_COLORS: ReadonlySet<string> = new Set(namedColors);

export const isHexColor = (text: string): boolean => /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text);

/** Whether the word starts as a hex color does, and is no fragment of a URL. */
export const isHash = (word: ValueWord): boolean => word.text[0] === '#' && !word.parent?.name.endsWith('url');

/** The functions that also have a notation with commas and a second name that ends in `a`. */
export const LEGACY_COLOR_FUNCTIONS: ReadonlySet<string> = new Set(['rgb', 'rgba', 'hsl', 'hsla']);

/** The arguments of a color function that give its channels: not the `from red` of a relative color. */
export function channelsOf({ children }: ValueFunction): ValueNode[] {
  const operands = children.filter(({ type }) => type !== 'separator' && type !== 'string');
  return operands[0]?.name === 'from' ? operands.slice(2) : operands;
}
