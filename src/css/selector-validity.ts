// Whether a selector is valid: its grammar, and the limits on where pseudo-elements and `:has()` may stand.
import { memoize } from '../syntax/memo.js';
import type { ComplexSelector, Pseudo, SelectorNode } from '../syntax/selector.js';
import { selectorParser } from './grammar/css-tree.js';
import { IDENTIFIER } from './identifier.js';
import { elementBackedPseudoElements } from './pseudos.js';

const TAKE_SELECTORS = new Set('is not where has matches -moz-any -webkit-any host host-context slotted'.split(' '));
const TAKE_FORMULA = new Set(['nth-child', 'nth-last-child', 'nth-of-type', 'nth-last-of-type']);
const TAKE_COMPOUND = new Set(['host', 'slotted']);

const ORDINARY_TOKENS = new RegExp(
  [
    String.raw`[\t\n\r >+~,*&)]+`,
    String.raw`[.#]?${IDENTIFIER}`,
    String.raw`:nth-[a-z-]+\( *(?:odd|even|[+-]?\d+|[+-]?\d*n(?: *[+-] *\d+)?) *\)`,
    String.raw`:(?:dir|lang)\(${IDENTIFIER}\)`,
    String.raw`::?(?:host|host-context|slotted)\((?=[^,()]+(?:\([^()]*\)[^,()]*)?\))`,
    String.raw`::?(?!nth-|dir|lang|host|slotted)[a-z-]+(?<=[a-z])\(`,
    String.raw`::?${IDENTIFIER}`,
    String.raw`\[ *${IDENTIFIER} *(?:[~|^$*]?= *(?:${IDENTIFIER}|"[^"\\\n]*"|'[^'\\\n]*')(?: [is])? *)?\]`,
  ].join('|'),
  'gy',
);
const EMPTY_ITEM = /(?:^|[(,])\s*[,)]/;

/** Whether a selector list with balanced parentheses is plainly grammatical, as nearly all are. */
export const isOrdinary = (text: string): boolean => !text.replace(ORDINARY_TOKENS, '') && !EMPTY_ITEM.test(text);

/** Where and why a selector list breaks the grammar, by css-tree's strict parser, which is slow to load. */
export const grammarError = memoize((text): { offset: number; reason: string } | undefined => {
  try {
    selectorParser()(text, { context: 'selectorList' });
    return undefined;
  } catch (error) {
    if (!(error instanceof SyntaxError && 'offset' in error)) throw error;
    return { offset: Number(error.offset), reason: error.message.replace(/^./, (first) => first.toLowerCase()) };
  }
});

/** False if nothing in the list has limits on its arguments, and each pseudo-element ends its selector. */
export const mayBeMisused = (text: string): boolean =>
  (text.includes('(') ? /::|:(?:dir|has|host)\(|\\/i : /::(?![\w-]+(?:,|$))/).test(text);

/** Why a selector that is grammatical is still invalid. */
export function misuses(selector: ComplexSelector): string[] {
  const reasons = pseudosIn([selector]).map(misuseOfArguments).concat(misuseOfPseudoElement(selector));
  return reasons.filter((reason) => reason !== undefined);
}

/** At any depth, but not in parentheses whose grammar is unknown. */
function pseudosIn(list: readonly ComplexSelector[], found: Pseudo[] = []): Pseudo[] {
  for (const { children } of list) {
    for (const node of children) {
      if (node.type !== 'pseudo') continue;
      found.push(node);
      if (TAKE_SELECTORS.has(node.name) || TAKE_FORMULA.has(node.name)) pseudosIn(node.args, found);
    }
  }
  return found;
}

const hasTwoColons = (node: SelectorNode | undefined): node is Pseudo => node?.type === 'pseudo' && node.colons === 2;

const REFUSE_PSEUDO_ELEMENTS = new Set(['not', 'has', 'host', 'slotted', 'nth-child', 'nth-last-child']);

function misuseOfArguments({ name, colons, head, args }: Pseudo): string | undefined {
  // With one colon it is Vue's, which takes any selector.
  if (!args.length || (name === 'slotted' && colons === 1)) return undefined;
  const holds = (test: (node: SelectorNode) => boolean) => args.some(({ children }) => children.some(test));
  if (name === 'dir' && colons === 1 && !/^(?:ltr|rtl)$/i.test(args[0]?.text ?? ''))
    return `${head.text}() takes only ltr or rtl`;
  if (name === 'has' && pseudosIn(args).some((inner) => inner.name === 'has'))
    return `${head.text}() cannot hold another :has()`;
  if (REFUSE_PSEUDO_ELEMENTS.has(name) && holds(hasTwoColons)) return `${head.text}() cannot hold a pseudo-element`;
  if (TAKE_COMPOUND.has(name) && holds(({ type }) => type === 'combinator'))
    return `${head.text}() cannot hold a combinator`;
  return undefined;
}

const SUB_PSEUDO_ELEMENTS = new Set(['marker', 'scroll-marker']);

function misuseOfPseudoElement({ children }: ComplexSelector): string | undefined {
  // What `&` stands for is not known here.
  if (children.some(({ type }) => type === 'nesting')) return undefined;
  let last: Pseudo | undefined;
  for (const node of children) {
    if (last && node.type === 'combinator') return `no combinator can follow ${last.head.text}`;
    if (!hasTwoColons(node)) continue;
    if (last?.next === node && !elementBackedPseudoElements.has(last.name) && !SUB_PSEUDO_ELEMENTS.has(node.name))
      return `${node.head.text} cannot follow ${last.head.text}`;
    last = node;
  }
  return undefined;
}
