// Declares whitespace rules. A family describes a token; the end of a rule's name gives the whitespace and its side.
// Options, documentation, examples and messages all follow from those.
import { oneOf, prepared } from '../../core/options.js';
import {
  defineRule,
  type Example,
  type Rule,
  type RuleContext,
  type NameFilters,
  type OptionValues,
  type SecondaryOptions,
  type Visitor,
} from '../../core/rule.js';
import { SpacingCheck, type Requirement } from './check.js';
import { exampleOf, type Place, type Samples } from './examples.js';
import type { Side } from './gaps.js';
import { adjacentSpace, lineBreak, lineEnd, oneSpace, type Kind } from './kinds.js';

type Keyword = `${'always' | 'never'}${'' | '-single-line' | '-multi-line'}` | 'at-least-one-space';

/** Finds the gaps, and hands each to the check. */
export type Visit<Options = unknown> = (check: SpacingCheck, context: RuleContext<unknown, Options>) => Visitor;

interface Family extends Samples {
  /** The token in a message: `comma`. */
  readonly token: string;
  /** The tokens in a summary: `the commas of a selector list`. */
  readonly tokens: string;
  /** What `single-line` and `multi-line` speak of, if its rules have such options. */
  readonly construct?: string;
  /** What the whitespace at this token does for a reader. */
  readonly why: string;
  readonly only?: NameFilters;
  readonly visit?: Visit;
}

/** What sets a rule apart from its family, and from what its name implies. */
interface Member<Secondary extends SecondaryOptions> {
  readonly keywords?: readonly Keyword[];
  readonly kind?: Kind;
  readonly reads?: Rule['reads'];
  readonly secondary?: Secondary;
  /** Those of the secondary options. */
  readonly examples?: readonly Example[];
  /** Where else no fix is offered. */
  readonly fixSafety?: string;
  readonly visit?: Visit<OptionValues<Secondary>>;
}

const PLAIN: readonly Keyword[] = ['always', 'never'];
const FOR_SPACES: readonly Keyword[] = [...PLAIN, 'always-single-line', 'never-single-line'];
const FOR_NEWLINES: readonly Keyword[] = ['always', 'always-multi-line', 'never-multi-line'];
export const ALL_KEYWORDS: readonly Keyword[] = [...FOR_SPACES, 'always-multi-line', 'never-multi-line'];

const WHY_SPACES = 'With one style for it, a search finds every case and no diff is only about spacing.';
const WHY_NEWLINES = 'With line breaks in the same places everywhere, a diff shows only the part that changed.';
const FIX_SAFETY = 'No fix is offered where the whitespace ends a `//` comment, is escaped or is part of a string.';

/** Returns the function that declares the family's members. */
export const family = (shared: Family) =>
  function member<Secondary extends SecondaryOptions = Record<never, never>>(
    name: `${string}-${'space' | 'newline' | 'whitespace'}-${Place}`,
    own: Member<Secondary> = {},
  ): Rule {
    const [what, place] = name.split('-').slice(-2) as [string, Place];
    const newline = what === 'newline';
    const {
      keywords = newline ? FOR_NEWLINES : shared.construct ? FOR_SPACES : PLAIN,
      kind = newline ? (place === 'after' ? lineEnd : lineBreak) : oneSpace,
      visit = shared.visit,
    } = own;
    const requirement = (keyword: Keyword) =>
      keyword === 'at-least-one-space'
        ? requirementOf('always', adjacentSpace, place, shared)
        : requirementOf(keyword, kind, place, shared);
    const meanings = Object.fromEntries(keywords.map((keyword) => [keyword, meaningOf(requirement(keyword), shared)]));
    const forbids = keywords.some((keyword) => keyword.startsWith('never'));
    const syntax: Example['syntax'] = name.startsWith('scss/') ? 'postcss-scss' : undefined;
    return {
      ...defineRule({
        name,
        summary: `Require ${forbids ? 'or forbid ' : ''}${kind.noun} ${place} ${shared.tokens}.`,
        why: `${shared.why} ${newline ? WHY_NEWLINES : WHY_SPACES}`,
        reads: own.reads ?? 'node',
        perBlock: own.reads === 'file',
        fixable: true,
        fixSafety: `${FIX_SAFETY}${own.fixSafety ? ` ${own.fixSafety}` : ''}`,
        primary: prepared(oneOf<Keyword>(meanings as Record<Keyword, string>), requirement),
        secondary: own.secondary,
        only: shared.only,
        examples: [],
        create: (context) => visit?.(new SpacingCheck(context.primary, context.sheet, context.report), context) ?? {},
      }),
      // Only the docs read them, so they are not made at start-up.
      get examples() {
        return [
          ...keywords.map((options) => ({
            options,
            syntax,
            ...exampleOf(requirement(options), place, newline, shared),
          })),
          ...(own.examples ?? []),
        ];
      },
    };
  };

function requirementOf(keyword: Keyword, kind: Kind, place: Place, { token, construct }: Family): Requirement {
  const wanted = keyword.startsWith('always');
  const lines = (['single-line', 'multi-line'] as const).find((each) => keyword.endsWith(each));
  function message(side: Side): string {
    const which = place !== 'inside' ? '' : side === 'after' ? 'opening ' : 'closing ';
    const where = `${side} the ${which}${token}${lines ? ` in a ${lines} ${construct}` : ''}`;
    return wanted ? `Write ${kind.noun} ${where}` : `Remove the whitespace ${where}`;
  }
  return { kind, side: place === 'before' ? 'before' : 'after', wanted, lines, message };
}

function meaningOf({ kind, wanted, lines }: Requirement, { construct }: Family): string {
  return `${wanted ? `Require ${kind.noun}` : 'Forbid whitespace'}${lines ? ` in a ${lines} ${construct}` : ''}.`;
}
