// Declares whitespace rules. A family names a token; a member, such as `space-after`, names the whitespace and its side.
// Options, documentation, examples and messages all follow from those.
import { oneOf, prepared } from '../../core/options.js';
import {
  defineRule,
  type Example,
  type Rule,
  type RuleContext,
  type OptionValues,
  type SecondaryOptions,
  type Visitor,
} from '../../core/rule.js';
import { SpacingCheck, type Demand } from './check.js';
import type { Side } from './gaps.js';
import { lineBreak, lineEnd, oneSpace, type Kind } from './kinds.js';

type Place = Side | 'inside';
type Keyword = `${'always' | 'never'}${'' | '-single-line' | '-multi-line'}`;

/** Finds the gaps, and hands each to the check. */
export type Visit<Options = unknown> = (check: SpacingCheck, context: RuleContext<unknown, Options>) => Visitor;

interface Family {
  /** How the names of its rules begin. */
  readonly name: string;
  /** The token in a message: `comma`. */
  readonly token: string;
  /** The tokens in a summary: `the commas of a selector list`. */
  readonly tokens: string;
  /** What `single-line` and `multi-line` speak of, if its rules have such options. */
  readonly construct?: string;
  /** Well-formatted code, with «marks» around the token or around what the brackets hold. */
  readonly sample: string;
  readonly visit?: Visit;
}

/** What sets a rule apart from its family, and from what its name implies. */
interface Member<Secondary extends SecondaryOptions> {
  readonly keywords?: readonly Keyword[];
  readonly kind?: Kind;
  readonly reads?: Rule['reads'];
  readonly sample?: string;
  readonly secondary?: Secondary;
  readonly visit?: Visit<OptionValues<Secondary>>;
}

const PLAIN: readonly Keyword[] = ['always', 'never'];
const FOR_SPACES: readonly Keyword[] = [...PLAIN, 'always-single-line', 'never-single-line'];
const FOR_NEWLINES: readonly Keyword[] = ['always', 'always-multi-line', 'never-multi-line'];
export const ALL_KEYWORDS: readonly Keyword[] = [...FOR_SPACES, 'always-multi-line', 'never-multi-line'];

/** Returns the function that declares the family's members. */
export const family = (shared: Family) =>
  function member<Secondary extends SecondaryOptions = Record<never, never>>(
    suffix: `${'space' | 'newline' | 'whitespace'}-${Place}`,
    own: Member<Secondary> = {},
  ): Rule {
    const [what, place] = suffix.split('-') as [string, Place];
    const newline = what === 'newline';
    const {
      keywords = newline ? FOR_NEWLINES : shared.construct ? FOR_SPACES : PLAIN,
      kind = newline ? (place === 'after' ? lineEnd : lineBreak) : oneSpace,
      sample = shared.sample,
      visit = shared.visit,
    } = own;
    const demand = (keyword: Keyword) => demandOf(keyword, kind, place, shared);
    const meanings = Object.fromEntries(keywords.map((keyword) => [keyword, meaningOf(demand(keyword), shared)]));
    const forbids = keywords.some((keyword) => keyword.startsWith('never'));
    return defineRule({
      name: `${shared.name}-${suffix}`,
      summary: `Require ${forbids ? 'or forbid ' : ''}${kind.noun} ${place} ${shared.tokens}.`,
      reads: own.reads ?? 'node',
      fixable: true,
      primary: prepared(oneOf<Keyword>(meanings as Record<Keyword, string>), demand),
      secondary: own.secondary,
      examples: examplesOf(sample, place, newline, keywords.includes('never')),
      create: (context) => visit?.(new SpacingCheck(context.primary, context.sheet, context.report), context) ?? {},
    });
  };

function demandOf(keyword: Keyword, kind: Kind, place: Place, { token, construct }: Family): Demand {
  const wanted = keyword.startsWith('always');
  const lines = (['single-line', 'multi-line'] as const).find((each) => keyword.endsWith(each));
  function message(side: Side): string {
    const which = place !== 'inside' ? '' : side === 'after' ? 'opening ' : 'closing ';
    const where = `${side} the ${which}${token}${lines ? ` in a ${lines} ${construct}` : ''}`;
    return wanted ? `Write ${kind.noun} ${where}` : `Remove the whitespace ${where}`;
  }
  return { kind, side: place === 'before' ? 'before' : 'after', wanted, lines, message };
}

function meaningOf({ kind, wanted, lines }: Demand, { construct }: Family): string {
  return `${wanted ? `Require ${kind.noun}` : 'Forbid whitespace'}${lines ? ` in a ${lines} ${construct}` : ''}.`;
}

const MARKED_GAPS = { before: /\s*«/, after: /»\s*/, inside: /«\s*|\s*»/g };

function examplesOf(sample: string, place: Place, newline: boolean, hasNever: boolean): Example[] {
  const fill = (gap: (written: string) => string) => sample.replace(MARKED_GAPS[place], gap).replace(/[«»]/g, '');
  const spaced = fill(() => ' ');
  if (newline) return [{ options: 'always', bad: spaced, good: fill((gap) => (gap.includes('\n') ? gap : '\n')) }];
  const tight = fill(() => '');
  const always = { options: 'always', bad: tight, good: spaced };
  return hasNever ? [always, { options: 'never', bad: spaced, good: tight }] : [always];
}
