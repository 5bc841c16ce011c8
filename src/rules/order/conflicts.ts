// Whether two neighboring statements can change places without changing the result.
import { mayOverlap } from '../../css/overlap.js';
import { unprefixed } from '../../css/vendor.js';
import type { ChildNode, Declaration } from '../../syntax/tree.js';
import { uses, type Effects } from './effects.js';

export interface Conflict {
  /** Why the order matters, as a sentence. */
  readonly reason: string;
  /** Whether the code may no longer compile in the other order, so that no fix may swap the two. */
  readonly breaks?: boolean;
}

/** `first` stands before `second` in the source. */
export function conflictBetween(first: Effects, second: Effects): Conflict | undefined {
  if (first.fixed || second.fixed) return { reason: 'The statement must stay where it is.', breaks: true };
  return (
    (first.defines.length || second.defines.length ? nameConflict(first, second) : undefined) ??
    cascadeConflict(first, second)
  );
}

const calls = ({ opaque, code }: Effects): boolean => opaque || code.some((text) => text.includes('('));

/** A mixin can assign global variables, which the value of a local one may then read. */
const copiesVariable = ({ defines, code, declarations }: Effects): boolean =>
  defines[0]?.[0] === '$' && !declarations.length && code.some((text) => text.includes('$'));

function nameConflict(first: Effects, second: Effects): Conflict | undefined {
  const needed = first.defines.find((name) => uses(second, name));
  if (needed !== undefined) return { reason: `${needed} must be defined before it is used.`, breaks: true };
  const changed = second.defines.find((name) => first.defines.includes(name) || uses(first, name));
  if (changed !== undefined) return { reason: `Sorting changes which value of ${changed} is used.` };
  const sharesGlobal = (a: Effects, b: Effects) => (a.definesGlobal && calls(b)) || (copiesVariable(a) && b.opaque);
  if (!sharesGlobal(first, second) && !sharesGlobal(second, first)) return undefined;
  return { reason: 'Sorting moves a variable past a mixin or function that may use or set a global one.' };
}

function cascadeConflict(first: Effects, second: Effects): Conflict | undefined {
  const sets = ({ opaque, declarations }: Effects) => opaque || declarations.length > 0;
  if ((first.opaque && sets(second)) || (second.opaque && sets(first)))
    return { reason: 'Sorting moves code past a mixin or another statement that may set the same properties.' };
  for (const a of first.declarations) {
    const b = second.declarations.find((each) => compete(a, each));
    if (b) return { reason: `Sorting changes whether ${a.property.text} or ${b.property.text} wins.` };
  }
  return undefined;
}

/** Without the `+` or `+_` by which Less joins values. */
const nameOf = ({ name, property }: Declaration): string =>
  name.startsWith('--') ? property.text : name.includes('+') ? name.slice(0, name.indexOf('+')) : name;

/** An interpolated name of a custom property may turn out to be any other. */
const mayBeSameCustom = ({ name: a }: Declaration, { name: b }: Declaration): boolean =>
  a.startsWith('--') && b.startsWith('--') && (a.includes('{') || b.includes('{'));

function compete(a: Declaration, b: Declaration): boolean {
  if (!mayOverlap(nameOf(a), nameOf(b)) && !mayBeSameCustom(a, b)) return false;
  if (a.name.includes('+') || b.name.includes('+')) return true;
  return !a.important === !b.important && !agree(a, b) && !outranks(a, b) && !outranks(b, a);
}

/** Under these names, a prefixed property reads the same value in another way. */
const OTHER_GRAMMAR = new Set(['border-radius', 'background-size', 'border-image']);

/** Whether they say the same, perhaps under different prefixes. */
const agree = (a: Declaration, b: Declaration): boolean =>
  a.parent === b.parent &&
  a.value.text === b.value.text &&
  unprefixed(a.name) === unprefixed(b.name) &&
  (!OTHER_GRAMMAR.has(unprefixed(a.name)) || (/^[\d.]+[a-z%]*$/.test(a.value.text) && !a.name.endsWith('size')));

/** One selector that adds a class, a type or the like to its parent's. `&-suffix`, `*` and `:where()` add nothing. */
const MORE_SPECIFIC = /^(?:&[.:[]|(?:&?\s*[>+~]\s*|&\s+)?[.a-z])[-\w.:[\]="'\s>+~]*$/i;

/** Whether the first is in a rule that is nested beside the second, and is more specific wherever it stands. */
function outranks(nested: Declaration, { parent }: Declaration): boolean {
  let rule: ChildNode | undefined = nested;
  while (rule && rule.parent !== parent) rule = rule.parent.type === 'root' ? undefined : rule.parent;
  if (rule?.type !== 'rule' || nested.parent !== rule || !MORE_SPECIFIC.test(rule.selector.text)) return false;
  // Sass repeats the nested selector for each one of a list, and those may differ in specificity.
  for (let outer = parent; outer.type !== 'root'; outer = outer.parent) {
    if (outer.type === 'rule' && outer.selector.text.includes(',')) return false;
  }
  return true;
}
