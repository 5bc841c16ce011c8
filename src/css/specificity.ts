// The specificity of selectors. `@csstools/selector-specificity` needs a tree of its own, and would walk a nested
// selector's parents again for each child; the tests hold this module to its results.
import { memoizeByObject } from '../syntax/object-memo.js';
import { anyOf, perSelector, type Chain, type Link } from './nesting.js';
import { isPseudoElement } from './pseudos.js';

/** The counts of IDs, classes and types as the digits of one number, which adds and compares as they do. */
export type Specificity = number;

const TYPE = 1;
const CLASS = 2 ** 17;
const ID = 2 ** 34;

export const specificity = (ids: number, classes: number, types: number): Specificity =>
  ids * ID + classes * CLASS + types * TYPE;

/** As in `0,2,1`. */
export const formatSpecificity = (value: Specificity): string =>
  `${Math.floor(value / ID)},${Math.floor((value % ID) / CLASS)},${value % CLASS}`;

export const specificityOf = ({ children }: Chain): Specificity => sum(children);

/** The specificity without the simple selectors that pass the test. The arguments of a pseudo-class still count. */
export function specificityWithout(selector: Chain, isIgnored: (link: Link) => boolean): Specificity {
  // Nested lists share their parents' selectors, which must be visited only once.
  const filtered = memoizeByObject(({ children }: Chain): Chain => ({ children: children.flatMap(filter) }));
  function filter(link: Link): Link[] {
    const ignored = isIgnored(link);
    if (!link.args?.length) return ignored ? [] : [link];
    const args = link.args.map(filtered);
    const { type, name, text, colons } = link;
    if (ignored && name.startsWith('nth-')) return [];
    return [ignored && name !== 'where' ? anyOf(args) : { type, name, text, colons, args }];
  }
  return specificityOf(filtered(selector));
}

function sum(links: readonly Link[]): Specificity {
  let total = 0;
  for (let i = 0; i < links.length; i++) total += weigh(links[i] as Link);
  return total;
}

const highest = (list: readonly Chain[]): Specificity =>
  list.reduce((most, selector) => Math.max(most, specificityOf(selector)), 0);

const weighPseudo = (link: Link): Specificity =>
  isPseudoElement(link) ? weighPseudoElement(link) : weighPseudoClass(link);

/** Only arguments can be costly: they may be the selectors of every rule around this one. */
const weighWithArguments = perSelector(weighPseudo);

function weigh(link: Link): Specificity {
  switch (link.type) {
    case 'class':
    case 'attribute':
      return CLASS;
    case 'id':
      return ID;
    case 'type':
      return TYPE;
    case 'pseudo':
      return link.args?.length ? weighWithArguments(link) : weighPseudo(link);
    default:
      return 0;
  }
}

function weighPseudoElement({ name, args = [] }: Link): Specificity {
  if (name === 'slotted') return TYPE + highest(args);
  const isWildcard = args.length === 1 && args[0]?.children.every(({ type }) => type === 'universal');
  return isWildcard && (name === 'highlight' || name.startsWith('view-transition-')) ? 0 : TYPE;
}

function weighPseudoClass({ name, args = [] }: Link): Specificity {
  switch (name) {
    case 'where':
      return 0;
    case 'is':
    case 'not':
    case 'has':
    case 'matches':
    case '-moz-any':
      return highest(args);
    case 'host':
    case 'host-context':
      return CLASS + highest(args);
    case 'nth-child':
    case 'nth-last-child':
      return CLASS + weighOfClause(args);
    // CSS Modules compile these away.
    case 'global':
    case 'local':
      return args.reduce((total, selector) => total + specificityOf(selector), 0);
    default:
      return CLASS;
  }
}

/** The selectors after the formula in `2n of .a, .b`. */
function weighOfClause([first, ...rest]: readonly Chain[]): Specificity {
  const links = first?.children ?? [];
  const of = links.findIndex(({ type, name }) => type === 'type' && name.toLowerCase() === 'of');
  return of < 0 ? 0 : Math.max(sum(links.slice(of + 1)), highest(rest));
}
