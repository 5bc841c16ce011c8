// Values and preludes as Sass reads them, and simple questions about them. Equal texts share one tree.
import { memoize } from '../../syntax/memo.js';
import { flatten, type SassGroup, type SassNode, type SassVariable } from './nodes.js';
import { Parser } from './parser.js';

export interface ParsedExpression {
  /** A flag such as `!default` is a word at the end of the last list. */
  readonly root: SassNode;
  /** Every node at any depth, each before its children. */
  readonly all: readonly SassNode[];
}

/** Parses any text as a Sass expression. Pass the `text` of a value or prelude, with its comments. */
export const parseExpression: (text: string) => ParsedExpression = memoize((text) => {
  const root = new Parser(text).expression() as SassNode;
  return { root, all: flatten(root) };
});

const NO_INTERPOLATIONS: readonly SassGroup[] = [];

const parseInterpolations = memoize((text): readonly SassGroup[] => {
  const found: SassGroup[] = [];
  const parser = new Parser(text);
  while ((parser.at = text.indexOf('#{', parser.at)) >= 0) found.push(parser.interpolation() as SassGroup);
  return found;
});

/** The outermost `#{…}` of text that is not an expression: a selector, a property, a custom property's value. */
export const interpolationsIn = (text: string): readonly SassGroup[] =>
  text.includes('#{') ? parseInterpolations(text) : NO_INTERPOLATIONS;

/** Whether a variable is read, and is not the name of an argument. */
export const isRead = (variable: SassVariable): boolean =>
  !(variable.parent?.type === 'argument' && variable.parent.key === variable);

/** To Sass, `-` and `_` in the name of a variable, function or mixin are the same. */
export const normalizeName = (name: string): string => (name.includes('_') ? name.replaceAll('_', '-') : name);

/** Whether the node is math that CSS computes: a part of `calc()` or of a function like it. */
export function isInCalculation(node: SassNode): boolean {
  let outer = node.parent;
  while (outer && outer.type !== 'call' && outer.type !== 'interpolation') outer = outer.parent;
  return outer?.type === 'call' && !outer.namespace && CALCULATION.test(outer.name);
}

const CALCULATION =
  /^(?:-\w+-)?(?:calc|calc-size|clamp|min|max|round|mod|rem|a?(?:sin|cos|tan)|atan2|pow|sqrt|exp|log|hypot|abs|sign)$/i;

function isComputedNode(node: SassNode): boolean {
  if (node.type === 'operation') return node.operator.text !== '/' && !isInCalculation(node);
  if (node.type === 'parentheses') return !isInCalculation(node);
  if (node.type === 'call') return node.namespace !== '';
  return node.type === 'variable' || node.type === 'interpolation' || node.type === 'map' || node.text === '&';
}

/**
 * Whether a declaration's value holds a variable, interpolation, a module's function, a map, or arithmetic outside
 * `calc()`. A function without a namespace does not count, since only its definition tells whether it is Sass.
 */
export const isComputed = (value: string): boolean =>
  /[$({+*%&<>=]|-\s|\d-|\d[a-z]+-/.test(value) && parseExpression(value).all.some(isComputedNode);

/** The nodes that cover a part of the text, from the outermost to the innermost. */
export function nodesAround(text: string, { from, to }: { readonly from: number; readonly to: number }): SassNode[] {
  const covers = (node: SassNode): boolean => node.from <= from && to <= node.to;
  const nodes: SassNode[] = [];
  for (let node = [parseExpression(text).root].find(covers); node; node = node.children.find(covers)) nodes.push(node);
  return nodes;
}

/** The text of a string without its quotes. Escapes stay as written. */
export const unquote = ({ text }: SassNode): string =>
  text.slice(1, text.length > 1 && text.endsWith(text.charAt(0)) ? -1 : undefined);
