// The rules that hold names to a user's list, of those that are allowed or of those that are not. There is either one
// list, or one for each of several keys, such as properties. A member only finds its names.
import type { Target } from '../../core/edit.js';
import { createMatcher, type Matcher } from '../../core/matcher.js';
import { alternatives, byName, names, prepared } from '../../core/options.js';
import {
  defineRule,
  type OptionValues,
  type Report,
  type Rule,
  type RuleContext,
  type SecondaryOptions,
  type Visitor,
} from '../../core/rule.js';
import { memoize } from '../../syntax/memo.js';

type Kind = 'allowed' | 'disallowed';

/** Tests a name. `written` is how to quote it, where lists spell it without its sign or in lower case. */
export type CheckName = (at: Target, name: string, written?: string) => void;

interface Member<Check, Secondary extends SecondaryOptions> {
  /** The rule's name, up to `-allowed-list` or `-disallowed-list`. */
  readonly subject: string;
  readonly noun: string;
  readonly plural: string;
  /** How a list spells its entries, if that is not plain: `without "@"`. */
  readonly spelling?: string;
  readonly secondary?: Secondary;
  /** A configuration, code that it lists, and code that it does not. */
  readonly example: { readonly options: unknown; readonly listed: string; readonly unlisted: string };
  readonly find: (check: Check, context: RuleContext<unknown, OptionValues<Secondary>>) => Visitor;
}

type ListMember<Secondary extends SecondaryOptions = Record<never, never>> = Member<CheckName, Secondary>;

/** Its `find` gets the check for a key, or nothing if the key has no list. */
export interface KeyedListMember<Secondary extends SecondaryOptions = Record<never, never>> extends Member<
  (key: string) => CheckName | undefined,
  Secondary
> {
  /** What the keys are, in the singular. */
  readonly key: string;
  /** Which lists count when several keys match. */
  readonly matching: 'first' | 'all';
  /** Whether a custom message takes the key after the name, not before it. */
  readonly keyLast?: boolean;
}

export function defineList<Secondary extends SecondaryOptions>(kind: Kind, member: ListMember<Secondary>): Rule {
  return defineRule({
    ...declaration(kind, member, ''),
    primary: names(`The ${entries(kind, member)}.`),
    create: (context) => member.find(checker(kind, member, context.primary, context.report), context),
  });
}

export function defineKeyedList<Secondary extends SecondaryOptions>(
  kind: Kind,
  member: KeyedListMember<Secondary>,
): Rule {
  const { key: noun, matching } = member;
  const overlap = `If several keys match, ${matching === 'all' ? 'their lists add up' : 'the first one counts'}.`;
  return defineRule({
    ...declaration(kind, member, ` for a ${noun}`),
    primary: prepared(byName(names(), `For each ${noun}, the ${entries(kind, member)}. ${overlap}`), (lookup) =>
      memoize((key) => {
        const lists = lookup(key);
        return matching === 'all' && lists.length > 1
          ? createMatcher(lists.flatMap((list) => list.patterns))
          : lists[0];
      }),
    ),
    create: (context) =>
      member.find((key) => {
        const list = context.primary(key);
        return list && checker(kind, member, list, context.report, key);
      }, context),
  });
}

export const defineBothLists = (member: ListMember): Rule[] => [
  defineList('allowed', member),
  defineList('disallowed', member),
];

const entries = (kind: Kind, { plural, spelling }: { plural: string; spelling?: string }): string =>
  `${plural} to ${kind === 'allowed' ? 'allow' : 'report'}${spelling ? `, ${spelling}` : ''}`;

function declaration<Secondary extends SecondaryOptions>(kind: Kind, member: Member<never, Secondary>, scope: string) {
  const { subject, plural, secondary, example } = member;
  const { options, listed, unlisted } = example;
  const [good, bad] = kind === 'allowed' ? [listed, unlisted] : [unlisted, listed];
  return {
    name: `${subject}-${kind}-list`,
    summary: `Use ${kind === 'allowed' ? 'only' : 'none of'} the ${plural} that are listed${scope}.`,
    reads: 'node' as const,
    secondary,
    examples: [{ options, bad, good }],
  };
}

function checker(
  kind: Kind,
  { noun, keyLast }: { noun: string; keyLast?: boolean },
  list: Matcher,
  report: Report,
  key?: string,
): CheckName {
  return (at, name, written = name) => {
    if (list(name) === (kind === 'allowed')) return;
    const where = key === undefined ? '' : ` in "${key}"`;
    const args = key === undefined ? [written] : keyLast ? [written, key] : [key, written];
    report(at, () => `The ${noun} "${written}" is not allowed${where}; ${remedy(kind, list)}`, { args });
  };
}

const MAX_QUOTED_ENTRIES = 6;

function remedy(kind: Kind, { patterns }: Matcher): string {
  if (kind === 'disallowed') return 'replace or remove it';
  if (!patterns.length) return 'remove it';
  if (patterns.length > MAX_QUOTED_ENTRIES) return 'use one from the allowed list';
  return `use ${alternatives(patterns.map((entry) => `"${String(entry)}"`))}`;
}
