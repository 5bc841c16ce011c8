import { enabled, toggle } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { setsProperty, setsPropertyInSass } from '../../css/at-rules.js';
import { mayBeComputed } from '../../css/computed-values.js';
import { isExportOrImport, usesValueName, valueNamesIn } from '../../css/css-modules.js';
import { isCustomProperty, isPlainDeclaration, isPlainProperty, isPlainValue } from '../../css/dialect.js';
import type { Grammar } from '../../css/grammar/grammar.js';
import { mixedSumIn } from '../../css/grammar/math.js';
import { valueChecker } from '../../css/grammar/mismatch.js';
import { usesVariables } from '../../css/grammar/variables.js';
import { hasSubstitution } from '../../css/grammar/substitution.js';
import { malformedAt } from '../../css/grammar/well-formed.js';
import { isInLessMixin, isLessMapEntry } from '../../css/less-maps.js';
import { fullNameOf } from '../../css/nested-properties.js';
import { mayBeRecentValue, needsAdditions } from '../../css/recent.js';
import { mayHaveDisables } from '../../syntax/directive.js';
import { part } from '../../syntax/span.js';
import { type ChildNode, type Declaration } from '../../syntax/tree.js';
import { isAcceptedByOlderStylelint, wasCheckedInMixins } from './older-values.js';
import {
  grammarOf,
  isIgnored,
  optionExamples,
  reportMismatch,
  sharedOptions,
  type Mismatch,
} from './unknown-values.js';
import { findMismatch, verdictsFor, type Verdicts } from './verdicts.js';

interface Pending {
  readonly declaration: Declaration;
  /** The full name of its property. */
  readonly name: string;
  /** The same for declarations that get the same verdict. */
  readonly key: string;
}

export default defineRule({
  name: 'declaration-property-value-no-unknown',
  summary: 'Give each property a value that it takes, also through custom properties.',
  why: 'A browser drops a declaration whose value does not fit the property, without a warning. Values that Sass or Less compute are not checked.',
  reads: 'project',
  perBlock: true,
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
    const { options, report, references, sheet, root, follows, tolerate, collect } = context;
    const grammar = grammarOf(context);
    const fits = valueChecker(grammar);
    const checksSass = options.checkSassBlocks && root.language === 'sass';
    const resolvesVariables = !follows('variables-unresolved-in-values');
    const checksSyntax = follows('malformed-values-are-unknown');
    const knowsFewer = follows('recent-names-unknown');
    const hasDisables = mayHaveDisables(sheet);
    const definitions = collect<ChildNode>();
    // These are checked at the end, when all custom properties are known.
    const pending = collect<Pending>();

    /** The property that the declaration sets, if that is known before compiling. */
    function propertyOf(declaration: Declaration): string | undefined {
      if (!(checksSass ? setsPropertyInSass(declaration) : setsProperty(declaration))) return undefined;
      const name = checksSass ? fullNameOf(declaration) : declaration.name;
      return isPlainProperty(name) && (name === declaration.name || isPlainProperty(declaration.name))
        ? name
        : undefined;
    }

    const isChecked = (declaration: Declaration, name: string): boolean =>
      isPlainValue(declaration.value.bare) &&
      !isIgnored(context, declaration) &&
      (name !== declaration.name || isPlainDeclaration(declaration));

    function postpone(declaration: Declaration, name: string) {
      if (isChecked(declaration, name))
        pending.add({ declaration, name, key: `${name}:${declaration.value.uncommented}` });
    }

    function checkRegistered(declaration: Declaration, verdicts: Verdicts) {
      const { name, property, value } = declaration;
      const syntax = verdicts.variables.registrationOf(property.text)?.syntax;
      if (!syntax || propertyOf(declaration) !== name || !isChecked(declaration, name)) return;
      if (resolvesVariables || !usesVariables(value.uncommented))
        check({ declaration, name, key: `${syntax}:${value.uncommented}` }, verdicts, syntax);
    }

    function check({ declaration, name, key }: Pending, { variables, results }: Verdicts, syntax?: string) {
      const known = results.get(key);
      if (known === null) return;
      const { value } = declaration;
      const text = value.uncommented;
      const mismatch = known ?? findMismatch(grammar, variables, syntax ? { syntax } : { property: name }, text);
      results.set(key, mismatch ?? null);
      if (!mismatch) return;
      if (options.ignoreInheritedVariables && !variables.areSetFor(declaration, text)) return;
      const isAccepted = isAcceptedByOlderStylelint(follows, grammar, declaration, mismatch.at);
      if (isAccepted || isBeyondGrammar(declaration, mismatch)) tolerate(value.locate(mismatch.at));
      else reportMismatch(report, declaration, name, { ...mismatch, syntax });
    }

    const isReplaced = (text: string): boolean =>
      hasSubstitution(grammar, text) ||
      usesValueName(text, valueNamesIn(root)) ||
      (root.host !== 'file' && text.includes('v-bind('));

    /** Whether the browser or a tool replaces a part of the value, or the declaration sets no property. */
    const isBeyondGrammar = (declaration: Declaration, { substitutions = [] }: Mismatch): boolean =>
      isReplaced(declaration.value.uncommented) ||
      substitutions.some(({ text }) => isReplaced(text) || TAILWIND_CALL.test(text)) ||
      isExportOrImport(declaration) ||
      isLessMapEntry(declaration) ||
      isInFontFaceMixin(grammar, declaration);

    /** Stylelint may mark any line of a value. */
    const tolerateAll = ({ value }: Declaration) =>
      (value.text.includes('\n') ? value.parsed.all : [value]).forEach(tolerate);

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
      atRule: (atRule) => definitions.add(atRule),
      declaration(declaration) {
        if (isCustomProperty(declaration.name)) return definitions.add(declaration);
        const name = propertyOf(declaration);
        if (name === undefined) {
          if (hasDisables && knowsFewer && wasCheckedInMixins(declaration, root.language)) tolerateAll(declaration);
          return;
        }
        const { value } = declaration;
        const text = value.uncommented;
        if (mayBeComputed(text, root.language)) {
          if (hasDisables && (knowsFewer || isPlainValue(value.bare))) tolerateAll(declaration);
        } else if (usesVariables(text)) {
          if (resolvesVariables) postpone(declaration, name);
        } else if (!fits(name, text)) postpone(declaration, name);
        else {
          if (checksSyntax) checkSyntax(declaration);
          if (hasDisables && (needsAdditions(name, text) || (knowsFewer && mayBeRecentValue(text))))
            tolerateAll(declaration);
        }
      },
      end() {
        const mayBeRegistered = references.length > 0 || definitions.all.some(({ type }) => type === 'at-rule');
        if (!pending.all.length && !mayBeRegistered) return;
        const verdicts = verdictsFor(definitions.all, grammar, references);
        pending.all.forEach((each) => check(each, verdicts));
        if (mayBeRegistered)
          for (const node of definitions.all) if (node.type === 'declaration') checkRegistered(node, verdicts);
      },
    };
  },
});

/** `ignoreProperties` cannot allow it where it comes from a variable. */
const TAILWIND_CALL = /\btheme\(/;

/** A mixin may be included in `@font-face`, where `font-weight: 100 900` is right. */
const isInFontFaceMixin = (grammar: Grammar, declaration: Declaration): boolean =>
  (!setsProperty(declaration) || isInLessMixin(declaration)) &&
  grammar.match({ atRule: 'font-face', descriptor: declaration.name }, declaration.value.uncommented) === 'fits';
