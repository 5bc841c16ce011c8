import { enabled, toggle } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { setsProperty, setsPropertyInSass } from '../../css/at-rules.js';
import { mayBeComputed } from '../../css/computed-values.js';
import { isExportOrImport, usesValueName, valueNamesIn } from '../../css/css-modules.js';
import { isCustomProperty, isPlainDeclaration, isPlainProperty, isPlainValue } from '../../css/dialect.js';
import type { Subject } from '../../css/grammar/css-tree.js';
import type { Grammar } from '../../css/grammar/grammar.js';
import { calculationsIn, mixedSumIn } from '../../css/grammar/math.js';
import { mismatchIn, valueChecker } from '../../css/grammar/mismatch.js';
import { CustomProperties, customPropertiesOf, usesVariables, Variables } from '../../css/grammar/variables.js';
import { hasSubstitution } from '../../css/grammar/substitution.js';
import { malformedAt } from '../../css/grammar/well-formed.js';
import { isInLessMixin, isLessMapEntry } from '../../css/less-maps.js';
import { fullNameOf } from '../../css/nested-properties.js';
import { mayBeRecentValue, needsAdditions } from '../../css/recent.js';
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
    ignoreInheritedVariables: toggle(
      'Follow a `var()` only if its property is set in the same block or on the root element, or is registered. Stylelint lacks this option.',
    ),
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
      options: [true, { ignoreInheritedVariables: true }],
      bad: ':root { --gap: red }\na { top: var(--gap) }',
      good: 'b { --gap: red }\na { top: var(--gap) }',
    },
    {
      syntax: 'postcss-scss',
      options: [true, { checkSassBlocks: true }],
      bad: '@mixin row { display: flexx }',
      good: '@mixin row { display: flex }',
    },
  ],
  only: { atRule: ['property'] },
  create(context) {
    const { options, report, references, sheet, root, follows, tolerate } = context;
    const grammar = grammarOf(context);
    const fits = valueChecker(grammar);
    const checksSass = options.checkSassBlocks && root.language === 'sass';
    const resolvesVariables = !follows('variables-unresolved-in-values');
    const checksSyntax = follows('malformed-values-are-unknown');
    const knowsFewer = follows('recent-names-unknown');
    const hasDisables = sheet.text.includes(`${sheet.directivePrefix}-disable`);
    const own = new CustomProperties();
    const variables = new Variables(grammar, [...references.map(customPropertiesOf), own]);
    // These are checked at the end, when all custom properties are known.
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
      if (options.ignoreInheritedVariables && !variables.areSetFor(declaration, text)) return;
      if (isBeyondGrammar(declaration)) tolerate(value.locate(mismatch.at));
      else reportMismatch(report, declaration, name, { ...mismatch, syntax });
    }

    /** Whether the browser or a tool replaces a part of the value, or the declaration sets no property. */
    const isBeyondGrammar = (declaration: Declaration): boolean =>
      hasSubstitution(grammar, declaration.value.uncommented) ||
      usesValueName(declaration.value.uncommented, valueNamesIn(root)) ||
      (root.host !== 'file' && declaration.value.text.includes('v-bind(')) ||
      isExportOrImport(declaration) ||
      isLessMapEntry(declaration) ||
      isInFontFaceMixin(grammar, declaration);

    /** Stylelint may mark any line of a value. */
    const tolerateAll = ({ value }: Declaration) =>
      (value.text.includes('\n') ? value.parsed.all : [value]).forEach(tolerate);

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
      atRule: (atRule) => own.add(atRule),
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
          if (hasDisables && isPlainValue(value.bare)) tolerateAll(declaration);
        } else if (usesVariables(text)) {
          if (resolvesVariables) pending.push([declaration, name]);
        } else if (!fits(name, text)) pending.push([declaration, name]);
        else {
          if (checksSyntax) checkSyntax(declaration);
          if (hasDisables && (needsAdditions(name, text) || (knowsFewer && mayBeRecentValue(text))))
            tolerateAll(declaration);
        }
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
  (!setsProperty(declaration) || isInLessMixin(declaration)) &&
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
