// The rules that check names against a user's list of those that are allowed, or of those that are not. There is either
// one list, or one for each of several keys, such as properties. A member only finds its names.
import type { Target } from '../../core/edit.js';
import { createMatcher, type Matcher } from '../../core/matcher.js';
import { byName, names, prepared } from '../../core/options.js';
import {
  defineRule,
  type Example,
  type OptionValues,
  type Rule,
  type RuleContext,
  type SecondaryOptions,
  type Visitor,
} from '../../core/rule.js';
import { unprefixed } from '../../css/vendor.js';
import type { Fragment } from '../../syntax/fragment.js';
import { memoize } from '../../syntax/memo.js';
import { stylelintPlace } from '../selector/places.js';
import { quote } from '../quoted-code.js';

type ListName = `${string}-${'allowed' | 'disallowed'}-list`;

interface Found {
  /** How to quote the name, where lists spell it without its sign or in lower case. */
  readonly written?: string;
  /** The value or selector list that it is a part of, if Stylelint may mark another place in that. */
  readonly within?: Fragment;
  /** Whether it is only tolerated, because not every release of the project's Stylelint checks it. */
  readonly tolerated?: boolean;
}

export type CheckName = (at: Target, name: string, found?: Found) => void;

export type IsListed = (list: Matcher, name: string) => boolean;

const asWritten: IsListed = (list, name) => list(name);
export const withoutPrefix: IsListed = (list, name) => list(unprefixed(name));
export const withOrWithoutPrefix: IsListed = (list, name) => list(name) || withoutPrefix(list, name);

interface Member<Check, Secondary extends SecondaryOptions> {
  readonly why: string;
  readonly noun: string;
  readonly plural: string;
  /** How a list spells its entries, if that is not obvious: `without "@"`. */
  readonly spelling?: string;
  /** How the versions of Stylelint that ignore prefixes look a name up. */
  readonly ignoringPrefixes?: IsListed;
  readonly secondary?: Secondary;
  /** A configuration, code that it lists, and code that it does not. */
  readonly example: Pick<Example, 'options' | 'syntax'> & { readonly listed: string; readonly unlisted: string };
  readonly secondaryExamples?: readonly Example[];
  readonly find: (check: Check, context: RuleContext<unknown, OptionValues<Secondary>>) => Visitor;
}

export type ListMember<Secondary extends SecondaryOptions = Record<never, never>> = Member<CheckName, Secondary>;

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
  /** Whether the versions of Stylelint that ignore prefixes ignore that of a key. */
  readonly keyMayLosePrefix?: boolean;
}

const allows = (name: ListName): boolean => name.endsWith('-allowed-list');

export function defineList<Secondary extends SecondaryOptions>(name: ListName, member: ListMember<Secondary>): Rule {
  return defineRule({
    ...declaration(name, member, ''),
    messageArgs: [`the ${member.noun}`],
    primary: names(`The ${entries(name, member)}.`),
    create: (context) => member.find(checker(allows(name), member, context.primary, context), context),
  });
}

export function defineKeyedList<Secondary extends SecondaryOptions>(
  name: ListName,
  member: KeyedListMember<Secondary>,
): Rule {
  const { key: keyNoun, noun, matching, keyLast, keyMayLosePrefix } = member;
  const isAllowedList = allows(name);
  const overlap = `If several keys match, ${matching === 'all' ? 'their lists add up' : 'the first one counts'}.`;
  return defineRule({
    ...declaration(name, member, ` for a ${keyNoun}`),
    messageArgs: (keyLast ? [noun, keyNoun] : [keyNoun, noun]).map((each) => `the ${each}`),
    primary: prepared(byName(names(), `For each ${keyNoun}, the ${entries(name, member)}. ${overlap}`), (lookup) =>
      memoize((key) => {
        const lists = lookup(key);
        return matching === 'all' && lists.length > 1
          ? createMatcher(lists.flatMap((list) => list.patterns))
          : lists[0];
      }),
    ),
    create(context) {
      const dropsPrefix = keyMayLosePrefix && context.follows('lists-ignore-prefixes');
      return member.find((key) => {
        const list = context.primary(dropsPrefix ? unprefixed(key) : key);
        return list && checker(isAllowedList, member, list, context, key);
      }, context);
    },
  });
}

export const defineBothLists = (allowed: ListName, disallowed: ListName, member: ListMember): Rule[] => [
  defineList(allowed, member),
  defineList(disallowed, member),
];

const entries = (name: ListName, { plural, spelling }: { plural: string; spelling?: string }): string =>
  `${plural} to ${allows(name) ? 'allow' : 'report'}${spelling ? `, ${spelling}` : ''}`;

function declaration<Secondary extends SecondaryOptions>(
  name: ListName,
  member: Member<never, Secondary>,
  scope: string,
) {
  const { why, plural, secondary, example, secondaryExamples = [] } = member;
  const { listed, unlisted, ...setting } = example;
  const [good, bad] = allows(name) ? [listed, unlisted] : [unlisted, listed];
  return {
    name,
    summary: `Use ${allows(name) ? 'only' : 'none of'} the ${plural} that are listed${scope}.`,
    why,
    reads: 'node' as const,
    secondary,
    examples: [{ ...setting, bad, good }, ...secondaryExamples],
  };
}

function checker(
  isAllowedList: boolean,
  { noun, keyLast, ignoringPrefixes }: { noun: string; keyLast?: boolean; ignoringPrefixes?: IsListed },
  list: Matcher,
  { report, tolerate, follows }: RuleContext,
  key?: string,
): CheckName {
  const isListed = ignoringPrefixes && follows('lists-ignore-prefixes') ? ignoringPrefixes : asWritten;
  return (at, name, found) => {
    if (isListed(list, name) === isAllowedList) return;
    const { written = name, within, tolerated } = found ?? {};
    if (tolerated) return tolerate(at);
    const where = key === undefined ? '' : ` in "${key}"`;
    report(at, () => `The ${noun} ${quote(written)} is not allowed${where}; ${remedy(isAllowedList, list)}`, {
      args: key === undefined ? [written] : keyLast ? [written, key] : [key, written],
      stylelintAt: within && 'from' in at ? stylelintPlace(within, at, follows) : undefined,
    });
  };
}

/** Never quotes the list: a plugin that searches the message for a name would find it there. */
function remedy(isAllowedList: boolean, { patterns }: Matcher): string {
  if (!isAllowedList) return 'replace or remove it';
  return patterns.length ? 'use one from the allowed list' : 'remove it';
}
