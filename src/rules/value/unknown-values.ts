// What `declaration-property-value-no-unknown` shares with its Sass version: the options, and the report of a mismatch.
import { abridge } from '../../core/abridge.js';
import { byName, checked, isPlainObject, names, prepared } from '../../core/options.js';
import type { Example, OptionValues, Report, RuleContext } from '../../core/rule.js';
import { quote } from '../quoted-code.js';
import { didYouMean } from '../../core/suggest.js';
import type { Extension } from '../../css/grammar/definitions.js';
import { cssGrammar, type Grammar } from '../../css/grammar/grammar.js';
import { rewrite } from '../../css/grammar/rewrite.js';
import { keywordsFor } from '../../css/grammar/shapes.js';
import { span, type Part, type Span, type TextPart } from '../../syntax/span.js';
import type { Declaration } from '../../syntax/tree.js';

const definitions = (key: 'properties' | 'types', about: string) =>
  prepared(
    checked(
      'an object that maps names to syntax definitions',
      { type: 'object', additionalProperties: { type: 'string' } },
      (value): value is Record<string, string> =>
        isPlainObject(value) && Object.values(value).every((each) => typeof each === 'string'),
      about,
    ),
    (table): Extension => ({ [key]: table }),
  );

export const sharedOptions = {
  ignoreProperties: byName(names(), 'The values to allow, by property.'),
  propertiesSyntax: definitions('properties', 'The older form of `languageOptions.syntax.properties`.'),
  typesSyntax: definitions('types', 'The older form of `languageOptions.syntax.types`.'),
};

export const optionExamples: Example[] = [
  {
    options: [true, { ignoreProperties: { '/^margin/': ['gutter'] } }],
    bad: 'a { top: gutter }',
    good: 'a { margin-top: gutter }',
  },
  {
    options: [true, { propertiesSyntax: { top: '| <step>' }, typesSyntax: { step: 'small | large' } }],
    bad: 'a { top: huge }',
    good: 'a { top: large }',
  },
];

type Context = RuleContext<true, OptionValues<typeof sharedOptions>>;

export const grammarOf = ({ languageOptions, options }: Context): Grammar =>
  cssGrammar.with(languageOptions.syntax).with(options.propertiesSyntax).with(options.typesSyntax);

export const isIgnored = ({ options }: Context, { property, value }: Declaration): boolean =>
  options.ignoreProperties(property.text).some((ignores) => ignores(value.bare));

export interface Mismatch {
  /** Empty if the value stops too soon. */
  readonly at: Part;
  /** The values that its `var()` functions were given. */
  readonly substitutions?: readonly TextPart[];
  /** The syntax of a registered custom property. */
  readonly syntax?: string | undefined;
  readonly stylelintAt?: Span | undefined;
}

/** `name` is the full name of the property, which differs from that of a nested one. */
export function reportMismatch(report: Report, declaration: Declaration, name: string, mismatch: Mismatch): void {
  const { at, substitutions = [], syntax = '', stylelintAt } = mismatch;
  const { value, important, semicolon, end } = declaration;
  const property = name === declaration.name ? declaration.property.text : name;
  const used = substitutions.filter(({ from, to }) => from >= at.from && to <= at.to);
  const variables = used.map(({ from, to }) => value.text.slice(from, to));
  const unknown = rewrite(
    value.text,
    used.map((each) => ({ ...each, text: each.text.trim() })),
    at,
  );
  const message = () => {
    if (!unknown) return `The value of "${property}" is ${value.text ? 'incomplete' : 'missing'}`;
    const source = variables.length ? ` (from ${variables.join(', ')})` : '';
    const hint = syntax ? `, which is registered as "${syntax}"` : hintFor(unknown, name);
    return `Unknown value ${quote(abridge(unknown))}${source} for "${property}"${hint}`;
  };
  const stop = semicolon && !important ? end - 1 : value.end;
  const args = [property, unknown, variables, syntax];
  report(unknown ? value.locate(at) : span(stop, stop), message, { args, stylelintAt });
}

function hintFor(unknown: string, property: string): string {
  const keywords = keywordsFor(property);
  const word = unknown.toLowerCase();
  if (/^["']/.test(word)) return keywords.includes(word.slice(1, -1)) ? '; remove the quotes' : '';
  return didYouMean(word, keywords);
}
