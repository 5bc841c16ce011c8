import type { Root, Stylesheet } from '../syntax/tree.js';

/** Puts the text in double quotes, or in single ones where a double quote would end the `style` attribute. */
export function inQuotes(text: string, root: Root, sheet: Stylesheet): string {
  const quote = root.host === 'attribute' && sheet.text[root.start - 1] === '"' ? "'" : '"';
  return quote + text + quote;
}
