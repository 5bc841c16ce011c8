import { abridge } from '../../core/abridge.js';
import { byName, checked, enabled, isPlainObject, names, prepared } from '../../core/options.js';
import { defineRule, type Report } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { setsProperty } from '../../css/at-rules.js';
import { isCustomProperty, isPlainDeclaration, isPlainProperty, isPlainValue } from '../../css/dialect.js';
import type { Subject } from '../../css/grammar/css-tree.js';
import type { Extension } from '../../css/grammar/definitions.js';
import { cssGrammar, type Grammar } from '../../css/grammar/grammar.js';
import { mismatchIn, valueChecker } from '../../css/grammar/mismatch.js';
import { rewrite } from '../../css/grammar/rewrite.js';
import { keywordsFor } from '../../css/grammar/shapes.js';
import { CustomProperties, customPropertiesOf, usesVariables, Variables } from '../../css/grammar/variables.js';
import { span, type Part, type TextPart } from '../../syntax/span.js';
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

export default defineRule({
  name: 'declaration-property-value-no-unknown',
  summary: 'Give each property a value that it takes, also by way of custom properties.',
  reads: 'project',
  primary: enabled,
  secondary: {
    ignoreProperties: byName(names(), 'The values to let pass, by property.'),
    propertiesSyntax: definitions('properties', 'The older form of `languageOptions.syntax.properties`.'),
    typesSyntax: definitions('types', 'The older form of `languageOptions.syntax.types`.'),
  },
  examples: [
    { bad: 'a { width: 10 }', good: 'a { width: 10px }' },
    { bad: 'a { --gap: red; top: var(--gap) }', good: 'a { --gap: 1em; top: var(--gap) }' },
    {
      bad: '@property --gap { syntax: "<length>" }\na { --gap: red }',
      good: '@property --gap { syntax: "<length>" }\na { --gap: 1em }',
    },
  ],
  create({ options, report, languageOptions, references }) {
    const grammar = cssGrammar.with(languageOptions.syntax).with(options.propertiesSyntax).with(options.typesSyntax);
    const fits = valueChecker(grammar);
    const own = new CustomProperties();
    const variables = new Variables(grammar, [...references.map(customPropertiesOf), own]);
    // Those that depend on custom properties wait until all are known.
    const waiting: Declaration[] = [];
    // A value with variables may have many readings, so one that repeats is not judged again.
    const judged = new Map<string, Mismatch | undefined>();

    function check(declaration: Declaration) {
      const { name, property, value } = declaration;
      const syntax = isCustomProperty(name) ? (variables.registrationOf(property.text)?.syntax ?? '') : undefined;
      if (syntax === '') return;
      const key = `${property.text}:${value.text}`;
      const subject = syntax ? { syntax } : { property: name };
      if (!judged.has(key)) judged.set(key, findMismatch(grammar, variables, subject, value.uncommented));
      const mismatch = judged.get(key);
      if (!mismatch || !isJudged(declaration)) return;
      if (options.ignoreProperties(property.text).some((ignores) => ignores(value.bare))) return;
      reportMismatch(report, declaration, mismatch, syntax);
    }

    return {
      atRule: (atRule) => own.add(atRule),
      declaration(declaration) {
        const { name, value } = declaration;
        own.add(declaration);
        if (!setsProperty(declaration)) return;
        if (isCustomProperty(name) || usesVariables(value.text)) waiting.push(declaration);
        else if (isPlainProperty(name) && !fits(name, value.uncommented)) check(declaration);
      },
      end: () => waiting.forEach(check),
    };
  },
});

const isJudged = (declaration: Declaration) =>
  isPlainProperty(declaration.name) && isPlainDeclaration(declaration) && isPlainValue(declaration.value.bare);

interface Mismatch {
  readonly at: Part;
  readonly reading: readonly TextPart[];
}

/** A value is wrong only if no reading of its variables fits. The last reading then shows why. */
function findMismatch(grammar: Grammar, variables: Variables, subject: Subject, text: string): Mismatch | undefined {
  let mismatch: Mismatch | undefined;
  for (const reading of variables.readingsOf(text)) {
    const at = mismatchIn(grammar, subject, text, reading);
    if (!at) return undefined;
    mismatch = { at, reading };
  }
  return mismatch;
}

function reportMismatch(report: Report, declaration: Declaration, { at, reading }: Mismatch, syntax = ''): void {
  const { name, property, value, important, semicolon, end } = declaration;
  const used = reading.filter(({ from, to }) => from >= at.from && to <= at.to);
  const via = used.map(({ from, to }) => value.text.slice(from, to));
  const unknown = rewrite(
    value.text,
    used.map((each) => ({ ...each, text: each.text.trim() })),
    at,
  );
  const message = () => {
    if (!unknown) return `The value of "${property.text}" is ${value.text ? 'incomplete' : 'missing'}`;
    const source = via.length ? ` (from ${via.join(', ')})` : '';
    const hint = syntax ? `, which is registered as "${syntax}"` : didYouMean(unknown.toLowerCase(), keywordsFor(name));
    return `Unknown value "${abridge(unknown)}"${source} for "${property.text}"${hint}`;
  };
  const stop = semicolon && !important ? end - 1 : value.end;
  report(unknown ? value.locate(at) : span(stop, stop), message, { args: [property.text, unknown, via, syntax] });
}
