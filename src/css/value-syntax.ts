// Tells whether two values have one syntax, so that a browser which understands either understands both.
import { memoizeByObject } from '../syntax/object-memo.js';
import type { Declaration } from '../syntax/tree.js';
import type { ValueNode } from '../syntax/value.js';
import { NAMED_COLORS } from './colors.js';
import { isCustomProperty } from './dialect.js';

/** Browsers accept these whatever their arguments are. */
const OPAQUE_FUNCTIONS = new Set(['var', 'url', 'expression']);

/** Signs of a browser hack or a preprocessor. */
const NOT_CSS = /[$@!=:{~\\]/;

/** Two declarations of one property. Values that are not plain CSS have the same syntax only if they are equal. */
export function haveSameSyntax(a: Declaration, b: Declaration): boolean {
  if (a.value.bare === b.value.bare) return true;
  const syntax = syntaxOfValue(a);
  return syntax !== undefined && syntax === syntaxOfValue(b);
}

/** One declaration may be compared with any number of others. */
const syntaxOfValue = memoizeByObject(({ name, value }: Declaration): string | undefined => {
  const takesColors = /^(?:[a-z][-a-z]*-)?color$/.test(name);
  const syntax = syntaxOf(value.parsed.nodes, takesColors);
  return NOT_CSS.test(syntax) ? undefined : syntax;
});

/** The value with placeholders for its numbers, strings, colors and operators. */
function syntaxOf(nodes: readonly ValueNode[], takesColors: boolean): string {
  const ofToken = (token: string) => (takesColors && NAMED_COLORS.has(token.toLowerCase()) ? '<color>' : typeOf(token));
  const ofText = (text: string) => text.match(/\*|[^*]+/g)?.map(ofToken) ?? [];
  return nodes
    .flatMap((node) => {
      if (node.type === 'string' || node.type === 'unicode-range') return `<${node.type}>`;
      if (node.type !== 'function') return ofText(node.text);
      return [...ofText(node.name), `(${OPAQUE_FUNCTIONS.has(node.name) ? '' : syntaxOf(node.children, takesColors)})`];
    })
    .join(' ');
}

function typeOf(token: string): string {
  if (NOT_CSS.test(token)) return token;
  if (/^[-+*/,]$/.test(token)) return '<operator>';
  if (token[0] === '#') return '<hash>';
  if (isCustomProperty(token)) return '<dashed-name>';
  const digits = /^[-+]?\d*\.?\d+(?:e[-+]?\d+)?/i.exec(token)?.[0];
  return digits ? `<number>${token.slice(digits.length)}` : token.toLowerCase();
}
