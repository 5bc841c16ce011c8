// Selectors in messages and their arguments.
import type { Chain } from '../../css/nesting.js';
import { textOf } from '../../css/selector-text.js';
import type { ComplexSelector } from '../../syntax/selector.js';
import { quote } from '../quoted-code.js';

/** What a nested selector resolves to; the empty string for one that is not nested. */
export const resolvedText = (written: ComplexSelector, resolved: Chain): string =>
  written === resolved ? '' : textOf(resolved);

/** On one line, in quotes. */
export const quoted = (text: string): string => quote(text.replace(/\s+/g, ' '));
