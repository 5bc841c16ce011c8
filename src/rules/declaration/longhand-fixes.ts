// The fixes of declaration-block-no-redundant-longhand-properties, and when they are unsafe.
import { replace } from '../../core/edit.js';
import type { Details, RuleContext } from '../../core/rule.js';
import { isPlainDeclaration } from '../../css/dialect.js';
import { longhandsOf } from '../../css/overlap.js';
import { isComputed } from '../../css/sass/expression.js';
import { composeShorthand } from '../../css/shorthand-values.js';
import { REPEATING_SHORTHANDS } from '../../css/shorthands.js';
import { prefixOf, unprefixed } from '../../css/vendor.js';
import type { Declaration } from '../../syntax/tree.js';
import { holdsUnknown, isExported } from '../compiled.js';
import { haveSameValue, isForSomeBrowsers, isInvalid, maySetBetween } from './cascade.js';
import { isHack, isRewritable, removeDeclarations } from './rewriting.js';

export interface Shorthand {
  /** Without a vendor prefix. */
  readonly name: string;
  readonly longhands: readonly string[];
}

type Offer = Pick<Details, 'fix' | 'unsafe'>;

const isUnknown = ({ value }: Declaration): boolean => holdsUnknown(value.bare) || isComputed(value.bare);

/** Whether a variable that the declaration reads is assigned after `first`, and so may not exist there yet. */
function readsLaterVariable(first: Declaration, declaration: Declaration): boolean {
  for (let node = first.next; node && node.start < declaration.start; node = node.next) {
    if (node.type === 'declaration' && node.name[0] === '$' && declaration.value.text.includes(node.property.text)) {
      return true;
    }
  }
  return false;
}

/** One `var()` for every side is invalid in the shorthand exactly when it is in each longhand. */
const repeatsOneVar = (group: readonly Declaration[], first: Declaration, shorthand: string): boolean =>
  REPEATING_SHORTHANDS.has(shorthand) &&
  /^var\(--[-\w]+\)$/.test(first.value.bare) &&
  group.every((each) => haveSameValue(each, first));

function riskOfMerging(group: readonly Declaration[], first: Declaration, shorthand: string): string | undefined {
  if (group.some(isUnknown) && !repeatsOneVar(group, first, shorthand)) {
    return 'A variable or function here may be a list, unset or null, which would spoil the whole shorthand.';
  }
  const given = new Set(group.flatMap(({ name }) => longhandsOf(name)));
  const reset = longhandsOf(shorthand).find((longhand) => !given.has(longhand));
  if (reset) return `${shorthand} also resets ${reset}.`;
  const moved = group.find((each) => each !== first && maySetBetween(first, each, each.name));
  if (moved) return `${moved.name} would move above something that may override it.`;
  if (isExported(first)) return 'Scripts read these declarations by name.';
  const mayBeDropped = ({ name, value }: Declaration) => isForSomeBrowsers(value.bare) || isInvalid(name, value.bare);
  if (prefixOf(first.name) || group.some(mayBeDropped)) {
    return 'A browser that rejects one of these longhands would drop the whole shorthand.';
  }
  return undefined;
}

/** Writes the shorthand in place of the first longhand, and removes the others. */
export function merging(group: readonly Declaration[], shorthand: Shorthand, { sheet, root }: RuleContext): Offer {
  const [first, ...rest] = group;
  if (!first || !isPlainDeclaration(first)) return {};
  if (group.some((each) => !isRewritable(each, sheet) || readsLaterVariable(first, each))) return {};
  const values = new Map(shorthand.longhands.map((longhand) => [longhand, '']));
  for (const each of group) values.set(unprefixed(each.name), each.value.text);
  const value = composeShorthand(shorthand.name, values);
  if (value === undefined || isInvalid(shorthand.name, value)) return {};
  const name = prefixOf(first.name) + shorthand.name;
  const mayDivide = root.language === 'less' && value.includes('/');
  return {
    fix: [replace(first.property, name), replace(first.value, value), ...removeDeclarations(rest, sheet)],
    unsafe: mayDivide ? 'Less may read the slash as a division.' : riskOfMerging(group, first, shorthand.name),
  };
}

/** These tell their values apart by type, so a lone value goes to the longhand that accepts it. */
const BY_TYPE = /^(?:background|border(?:-\w+){0,2}|column-rule|flex-flow|list-style|outline|text-\w+)$/;

/** A lone value that fits several longhands goes to these. */
const FIRST_SERVED = /^(?:(?:animation|transition)-duration|flex-grow|grid-(?:row|column)-start|align-\w+)$/;

/** Whether the shorthand, which has the same value, gives that value to the longhand. */
function givesValueTo(shorthand: Declaration, longhand: Declaration): boolean {
  const [name, longName] = [unprefixed(shorthand.name), unprefixed(longhand.name)];
  if (longhand.value.parsed.nodes.length !== 1 || isUnknown(longhand) || prefixOf(shorthand.name)) return false;
  if (isInvalid(name, shorthand.value.bare)) return false;
  if (FIRST_SERVED.test(longName)) return name !== 'grid-area' || longName === 'grid-row-start';
  return REPEATING_SHORTHANDS.has(name) || (BY_TYPE.test(name) && longName !== 'background-size');
}

/** Removes a longhand that has the value of its shorthand. `previous` is the last earlier declaration of the longhand. */
export function removal(
  longhand: Declaration,
  shorthand: Declaration,
  previous: Declaration | undefined,
  { sheet }: RuleContext,
): Offer {
  const { name, value, important } = longhand;
  // It may raise the importance, undo another longhand, or be the factor that `flex: 0` leaves at 1.
  if (!isRewritable(longhand, sheet) || isHack(shorthand) || (important && !shorthand.important)) return {};
  if (previous && previous.start > shorthand.start && !haveSameValue(previous, longhand)) return {};
  if (unprefixed(name) === 'flex-shrink' && value.bare !== '1') return {};
  const fix = removeDeclarations([longhand], sheet);
  if (!givesValueTo(shorthand, longhand))
    return { fix, unsafe: `${shorthand.name} may not give this value to ${name}.` };
  if (maySetBetween(shorthand, longhand, name)) return { fix, unsafe: `Something between the two may set ${name}.` };
  return { fix };
}
