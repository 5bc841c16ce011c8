import { byName, listOf, names, prepared, text } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { setsProperty } from '../../css/at-rules.js';
import { isCustomProperty, isPlainDeclaration, isPlainValue } from '../../css/dialect.js';
import { cssGrammar } from '../../css/grammar/grammar.js';
import { originOf, rewrite } from '../../css/grammar/rewrite.js';
import { createTypedPartFinder, type TypedPart, type TypedPartFinder } from '../../css/grammar/typed-parts.js';
import { CustomProperties, customPropertiesOf, Variables } from '../../css/grammar/variables.js';
import type { LanguageOptions } from '../../css/language-options.js';
import { memoizeByObject } from '../../syntax/object-memo.js';
import type { Part } from '../../syntax/span.js';
import type { Declaration } from '../../syntax/tree.js';
import type { ValueNode } from '../../syntax/value.js';

/** One finder, and so one lexer, serves all files of a configuration. */
const finderFor = (types: readonly string[]) =>
  memoizeByObject(({ syntax }: LanguageOptions) => createTypedPartFinder([...new Set(types)], syntax));

/** The typed parts that hold no `var()`, under the first substitution of its variables that fits the property. */
function literalsOf({ name, value }: Declaration, find: TypedPartFinder, variables: Variables): TypedPart[] {
  const written = value.uncommented;
  for (const substitution of variables.substitutionsFor(written)) {
    const parts = find(name, rewrite(written, substitution));
    if (!parts) continue;
    return parts
      .map((part) => ({ ...part, ...originOf(part, substitution) }))
      .filter(({ from, to }) => !substitution.some((variable) => variable.from < to && from < variable.to));
  }
  return [];
}

const covers = (outer: Part, inner: Part): boolean => outer.from <= inner.from && inner.to <= outer.to;

export default defineRule({
  name: 'value-type-custom-property-required-list',
  summary: 'Take values of the listed types from custom properties.',
  why: 'A color or length that is written out does not follow the theme, and is missed when the design changes. This rule finds such values by their type, in shorthands and functions too.',
  reads: 'project',
  messageArgs: ['the value', 'its type'],
  primary: prepared(listOf(text(), 'The types, without angle brackets, such as "color" and "length".'), finderFor),
  secondary: {
    ignoreValues: names('Values that may be written out.'),
    ignoreFunctions: byName(names(), 'For each type, the functions in which it may be written out.'),
    ignoreProperties: byName(names(), 'For each type, the properties in which it may be written out.'),
  },
  examples: [
    { options: ['color'], bad: 'a { color: #06c }', good: 'a { color: var(--link) }' },
    {
      options: [['color'], { ignoreValues: ['transparent'] }],
      bad: 'a { color: white }',
      good: 'a { color: transparent }',
    },
    {
      options: [['length'], { ignoreFunctions: { length: ['blur'] } }],
      bad: 'a { top: 2px }',
      good: 'a { filter: blur(2px) }',
    },
    {
      options: [['length'], { ignoreProperties: { length: ['/^border/'] } }],
      bad: 'a { top: 1px }',
      good: 'a { border-width: 1px }',
    },
  ],
  create({ primary, options, report, references, languageOptions }) {
    const find = primary(languageOptions);
    const own = new CustomProperties();
    const variables = new Variables(cssGrammar.with(languageOptions.syntax), [
      ...references.map(customPropertiesOf),
      own,
    ]);
    // They wait until all custom properties are known.
    const waiting: Declaration[] = [];

    function isInIgnoredPlace(literal: TypedPart, { property, value }: Declaration): boolean {
      const functions = options.ignoreFunctions(literal.type);
      const isIgnoredFunction = (node: ValueNode) =>
        node.type === 'function' && covers(node, literal) && functions.some((ignores) => ignores(node.head.text));
      return (
        options.ignoreProperties(literal.type).some((ignores) => ignores(property.text)) ||
        (functions.length > 0 && value.parsed.all.some(isIgnoredFunction))
      );
    }

    function check(declaration: Declaration): void {
      const { value } = declaration;
      const textOf = ({ from, to }: Part) => value.text.slice(from, to);
      const literals = literalsOf(declaration, find, variables);
      const ignored = literals.filter((literal) => options.ignoreValues(textOf(literal)));
      for (const literal of literals) {
        const { type } = literal;
        // What is inside an ignored value is ignored too, and so is a color that is mixed from an ignored one.
        if (ignored.some((each) => covers(each, literal) || (each.type === type && covers(literal, each)))) continue;
        if (isInIgnoredPlace(literal, declaration)) continue;
        const written = textOf(literal);
        report(value.locate(literal), `Take the ${type} "${written}" from a custom property`, {
          args: [written, type],
        });
      }
    }

    return {
      atRule: (atRule) => own.add(atRule),
      declaration(declaration) {
        const { name, value } = declaration;
        if (isCustomProperty(name)) return own.add(declaration);
        if (setsProperty(declaration) && isPlainDeclaration(declaration) && isPlainValue(value.bare))
          waiting.push(declaration);
      },
      end: () => waiting.forEach(check),
    };
  },
});
