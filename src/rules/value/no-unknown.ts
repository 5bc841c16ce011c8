import { enabled, toggle } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { setsProperty, setsPropertyInSass } from '../../css/at-rules.js';
import { mayBeComputed } from '../../css/computed-values.js';
import { isExportOrImport, usesValueName, valueNamesDefinedBy } from '../../css/css-modules.js';
import { isCustomProperty, isPlainDeclaration, isPlainProperty, isPlainValue } from '../../css/dialect.js';
import type { Subject } from '../../css/grammar/css-tree.js';
import type { Grammar } from '../../css/grammar/grammar.js';
import { calculationsIn, mixedSumIn } from '../../css/grammar/math.js';
import { mismatchIn, valueChecker } from '../../css/grammar/mismatch.js';
import { CustomProperties, customPropertiesOf, usesVariables, Variables } from '../../css/grammar/variables.js';
import { malformedAt } from '../../css/grammar/well-formed.js';
import { fullNameOf } from '../../css/nested-properties.js';
import { part } from '../../syntax/span.js';
import { closest, type Container, type Declaration } from '../../syntax/tree.js';
import {
  grammarOf,
  isIgnored,
  optionExamples,
  reportMismatch,
  sharedOptions,
  type Mismatch,
} from './unknown-values.js';

export default defineRule({
  name: 'declaration-property-value-no-unknown',
  summary: 'Give each property a value that it takes, also through custom properties.',
  why: 'A browser drops a declaration whose value does not fit the property, without a warning. Values that Sass or Less compute are not checked.',
  reads: 'project',
  messageArgs: [
    'the property',
    'the unknown value',
    'the `var()` functions that it came from',
    'the syntax of a registered custom property',
  ],
  primary: enabled,
  secondary: {
    ...sharedOptions,
    checkSassBlocks: toggle(
      "Check nested properties too, and the blocks of Sass's at-rules, such as `@mixin`. Stylelint lacks this option.",
    ),
  },
  examples: [
    { bad: 'a { width: 10 }', good: 'a { width: 10px }' },
    { bad: 'a { --gap: red; top: var(--gap) }', good: 'a { --gap: 1em; top: var(--gap) }' },
    {
      bad: '@property --gap { syntax: "<length>" }\na { --gap: red }',
      good: '@property --gap { syntax: "<length>" }\na { --gap: 1em }',
    },
    ...optionExamples,
    {
      syntax: 'postcss-scss',
      options: [true, { checkSassBlocks: true }],
      bad: '@mixin row { display: flexx }',
      good: '@mixin row { display: flex }',
    },
  ],
  create(context) {
    const { options, report, references, root, follows, tolerate } = context;
    const grammar = grammarOf(context);
    const fits = valueChecker(grammar);
    const checksSass = options.checkSassBlocks && root.language === 'sass';
    const resolvesVariables = !follows('variables-unresolved-in-values');
    const checksSyntax = follows('malformed-values-are-unknown');
    const own = new CustomProperties();
    const variables = new Variables(grammar, [...references.map(customPropertiesOf), own]);
    const valueNames = new Set<string>();
    // These are checked at the end, when all custom properties and `@value` names are known.
    const pending: [Declaration, name: string][] = [];
    // A value with variables may have many substitutions, so one that repeats is checked once.
    const results = new Map<string, Mismatch | undefined>();

    function check(declaration: Declaration, name: string) {
      const { property, value } = declaration;
      const syntax = isCustomProperty(name) ? (variables.registrationOf(property.text)?.syntax ?? '') : undefined;
      if (syntax === '' || !isPlainValue(value.bare) || isIgnored(context, declaration)) return;
      if (name === declaration.name && !isPlainDeclaration(declaration)) return;
      const text = value.uncommented;
      const key = `${syntax ?? name}:${text}`;
      if (!results.has(key))
        results.set(key, findMismatch(grammar, variables, syntax ? { syntax } : { property: name }, text));
      const mismatch = results.get(key);
      if (!mismatch || isUncheckedByOlderStylelint(declaration, mismatch)) return;
      if (isExportOrImport(declaration) || usesValueName(text, valueNames) || isInFontFaceMixin(grammar, declaration))
        return tolerate(value.locate(mismatch.at));
      reportMismatch(report, declaration, name, { ...mismatch, syntax });
    }

    function isUncheckedByOlderStylelint(declaration: Declaration, { at }: Mismatch): boolean {
      if (follows('values-unchecked-in-keyframes') && closest(declaration, isKeyframes)) return true;
      if (!checksSyntax) return false;
      const calculations = calculationsIn(declaration.value.uncommented);
      if (calculations.some(({ name }) => name !== 'calc')) return true;
      return follows('calculations-unsolved') && calculations.some(({ from }) => from === at.from);
    }

    /** What Stylelint 18 leaves to `value-no-invalid`. */
    function checkSyntax(declaration: Declaration) {
      const { name, value } = declaration;
      const text = value.uncommented;
      const isMalformed = malformedAt(text) !== undefined;
      const at = isMalformed ? part(0, text.length) : follows('calculations-unsolved') ? undefined : mixedSumIn(text);
      if (!at || !isPlainDeclaration(declaration) || !isPlainValue(value.bare) || isIgnored(context, declaration))
        return;
      // The parser refuses valid uses of these functions, and of Internet Explorer's filters.
      if (/(?:if|attr|alpha|expression|--[\w-]+)\(|progid:|[$@]/i.test(text)) tolerate(at);
      else reportMismatch(report, declaration, name, { at });
    }

    return {
      atRule(atRule) {
        own.add(atRule);
        for (const name of valueNamesDefinedBy(atRule)) valueNames.add(name);
      },
      declaration(declaration) {
        own.add(declaration);
        if (!(checksSass ? setsPropertyInSass(declaration) : setsProperty(declaration))) return;
        const { value } = declaration;
        const name = checksSass ? fullNameOf(declaration) : declaration.name;
        if (!isPlainProperty(name) || (name !== declaration.name && !isPlainProperty(declaration.name))) return;
        const text = value.uncommented;
        if (isCustomProperty(name)) {
          if (resolvesVariables || !usesVariables(text)) pending.push([declaration, name]);
        } else if (mayBeComputed(text, root.language)) {
          // Stylelint may mark any line of it.
          if (isPlainValue(value.bare)) (text.includes('\n') ? value.parsed.all : [value]).forEach(tolerate);
        } else if (usesVariables(text)) {
          if (resolvesVariables) pending.push([declaration, name]);
        } else if (!fits(name, text)) pending.push([declaration, name]);
        else if (checksSyntax) checkSyntax(declaration);
      },
      end() {
        for (const [declaration, name] of pending) check(declaration, name);
      },
    };
  },
});

const isKeyframes = (node: Container): boolean => node.type === 'at-rule' && node.name.endsWith('keyframes');

/** A mixin may be included in `@font-face`, where `font-weight: 100 900` is right. */
const isInFontFaceMixin = (grammar: Grammar, declaration: Declaration): boolean =>
  !setsProperty(declaration) &&
  grammar.match({ atRule: 'font-face', descriptor: declaration.name }, declaration.value.uncommented) === 'fits';

/** A value is wrong only if no substitution of its variables fits. The last one then shows why. */
function findMismatch(grammar: Grammar, variables: Variables, subject: Subject, text: string): Mismatch | undefined {
  let mismatch: Mismatch | undefined;
  for (const substitutions of variables.substitutionsFor(text)) {
    const at = mismatchIn(grammar, subject, text, substitutions);
    if (!at) return undefined;
    mismatch = { at, substitutions };
  }
  return mismatch;
}
