// A word that starts with `#` is usually a color, but can be an ID or a namespace of Less.
import type { Declaration } from '../../syntax/tree.js';
import type { ValueWord } from '../../syntax/value.js';

export const MAY_BE_ID = 'This may be an ID or a name, and not a color.';

const STARTS_WITH_COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(?![-\w.[])/i;

export const mayBeId = ({ text, parent }: ValueWord, { name }: Declaration): boolean =>
  !STARTS_WITH_COLOR.test(text) || name.startsWith('nav-') || /element$|selector/.test(parent?.name ?? '');
