// Selectors as text again: to compare them, and to show what a nested one resolves to.
import { Hash, SELECTOR } from '../syntax/hash.js';
import { perSelector, type Chain, type Link } from './nesting.js';
import { isPseudoElement } from './pseudos.js';

/** The text of nested lists grows exponentially, so what is longer than this in parentheses is abridged. */
const MAX_ARGUMENTS = 1000;

const ORDER: Partial<Record<Link['type'], number>> = {
  universal: 1,
  type: 1,
  nesting: 2,
  id: 3,
  class: 4,
  attribute: 5,
};
const rank = (link: Link): number => ORDER[link.type] ?? (isPseudoElement(link) ? 0 : 6);

/** Spells the links, with each run that describes one element or pseudo-element sorted. */
function join(links: readonly Link[], spell: (link: Link) => string, compare?: (a: Link, b: Link) => number): string {
  let text = '';
  for (let start = 0, end = 1; start < links.length; start = end++) {
    const first = links[start] as Link;
    if (first.type === 'combinator') {
      text += first.name === ' ' ? ' ' : ` ${first.name} `;
      continue;
    }
    while (compare && end < links.length && continuesRun(links[end] as Link)) end++;
    const run = end > start + 1 && sorted(links.slice(start, end), compare);
    if (!run) text += spell(first);
    else for (let i = 0; i < run.length; i++) text += spell(run[i] as Link);
  }
  return text;
}

/** `sort` takes a kilobyte of memory however short the list is, and most are in order already. */
function sorted(run: Link[], compare: ((a: Link, b: Link) => number) | undefined): Link[] {
  for (let i = 1; compare && i < run.length; i++)
    if (compare(run[i - 1] as Link, run[i] as Link) > 0) return run.length === 2 ? run.reverse() : run.sort(compare);
  return run;
}

const continuesRun = (link: Link): boolean => link.type !== 'combinator' && !isPseudoElement(link);

const withNamespace = ({ namespace, text }: Link): string => (namespace === undefined ? text : `${namespace}|${text}`);

/** A pseudo-class without its parentheses; any other link whole. */
export const headOf = ({ type, text }: Link): string =>
  type === 'pseudo' && text.includes('(') ? text.slice(0, text.indexOf('(')) : text;

/** The selector as CSS, without comments. */
export const textOf = ({ children }: Chain): string => join(children, linkText, (a, b) => rank(a) - rank(b));

const argumentsText = perSelector((args: readonly Chain[]) => {
  const text = args.map(textOf).join();
  return text.length > MAX_ARGUMENTS ? '…' : text;
});

const linkText = (link: Link): string =>
  link.args?.length ? `${headOf(link)}(${argumentsText(link.args)})` : withNamespace(link);

/** The same for selectors that differ only in spacing and comments. */
export const orderedKeyOf = (links: readonly Link[]): string => join(links, orderedLinkKey);

const orderedLinkKey = (link: Link): string => (link.type === 'attribute' ? attributeKey(link.text) : linkText(link));

/** The same for selectors that differ only in spacing, comments, escapes, or the order within compounds and lists. */
export const keyOf: (selector: Chain) => string = perSelector(({ children }: Chain) => keyOfLinks(children));

export const keyOfLinks = (links: readonly Link[]): string =>
  links.length === 1 && links[0]?.type === 'class' ? linkKey(links[0]) : join(links, linkKey, byRankAndKey);

const byRankAndKey = (a: Link, b: Link): number =>
  (a.type === 'class' && b.type === 'class' ? 0 : rank(a) - rank(b)) || (linkKey(a) < linkKey(b) ? -1 : 1);

export function keyOfList(list: readonly Chain[]): string {
  if (list.length === 1) return keyOf(list[0] as Chain);
  return [...new Set(list.map(keyOf))].filter(Boolean).sort().join();
}

function linkKey(link: Link): string {
  const { type, name, text, args } = link;
  // An escape would make the text longer.
  if (type === 'class' && text.length === name.length + 1) return text;
  if (type === 'attribute') return attributeKey(text);
  if ((type === 'class' || type === 'id') && text.includes('\\'))
    return text.charAt(0) + name.replace(/[^\w\u0080-\uffff-]/g, '\\$&');
  return args?.length ? `${headOf(link)}(${argumentsKey(args)})` : withNamespace(link);
}

const argumentsKey = perSelector((args: readonly Chain[]) => {
  const key = keyOfList(args);
  return key.length > MAX_ARGUMENTS ? new Hash().text(key, 0, key.length, SELECTOR).toString() : key;
});

/** Strings and escapes stay. So does the gap between two words, as in `[a=b i]`. */
const attributeKey = (text: string): string =>
  text.replace(/("(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\\[^]|(?<=[\w-]) (?=\w))|\s+|\/\*[^]*?\*\//g, '$1');
