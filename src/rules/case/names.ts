// Letter case in the names of at-rules, media features and properties.
import { names } from '../../core/options.js';
import { isCustomProperty, isPlainAtRule, isPlainProperty } from '../../css/dialect.js';
import { isKnownProperty } from '../../css/properties.js';
import { textPartOf } from '../../syntax/span.js';
import type { AtRule, Root } from '../../syntax/tree.js';
import { isExported } from '../compiled.js';
import { keywordOf } from '../marks.js';
import { caseRule } from './letter-case.js';

/**
 * The name in `(name)`, `(name: value)` or `(value < name)`. The media query parser is of no use here, since it gives
 * up on a feature whose value is a preprocessor's variable. As in Stylelint, a range that starts with a Sass
 * variable is left alone.
 */
const FEATURE_NAME = /(?<=^|[\s,(]|\b(?:and|or|not))\(\s*(?!\s)(?:[^():<>=$]+[<>=]+\s*)??(-?[a-z][\w-]*)\s*[:)<>=]/dgi;

/** These mean the same in any case. Bundlers may resolve only `@import`, and `@charset` is matched byte by byte. */
const PLAIN_AT_RULES =
  /^(?:-\w+-)?(?:container|counter-style|font-[-\w]+|keyframes|layer|media|namespace|page|position-try|property|scope|starting-style|supports|view-transition)$/;

function riskOfRenaming({ name, parent }: AtRule, { language }: Root): string | undefined {
  // A preprocessor moves a nested at-rule out of its rule only if it knows the name.
  const isSafe = PLAIN_AT_RULES.test(name) && (language === 'css' || parent.type === 'root');
  return isSafe ? undefined : 'The tool that reads this at-rule may know only one spelling of it.';
}

export default [
  caseRule({
    name: 'at-rule-name-case',
    words: 'the names of at-rules',
    why: 'Browsers ignore the case of an at-rule, but searches and preprocessors do not. One spelling finds every use.',
    fixSafety:
      'Unsafe for an at-rule that is not CSS, since the tool that reads it may know only one spelling. Sass and Less get no fix to upper case.',
    example: ['@', 'media', ' print {}'],
    visit({ primary, root, check, convert }) {
      // Sass and Less know their at-rules only in lower case.
      const fixable = primary === 'lower' || root.language === 'css';
      return {
        atRule(atRule) {
          if (convert(atRule.head.text) === atRule.head.text || !isPlainAtRule(atRule)) return;
          check(keywordOf(atRule), undefined, fixable && riskOfRenaming(atRule, root));
        },
      };
    },
  }),
  caseRule({
    name: 'media-feature-name-case',
    words: 'the names of media features',
    why: 'Browsers ignore the case of a media feature. One spelling makes breakpoints easy to find and to compare.',
    example: ['@media (', 'min-width', ': 40em) {}'],
    only: { atRule: ['media'] },
    visit: ({ check }) => ({
      atRule({ prelude }) {
        for (const { indices } of prelude.uncommented.matchAll(FEATURE_NAME)) {
          if (indices?.[1]) check(textPartOf(prelude.text, ...indices[1]));
        }
      },
    }),
  }),
  caseRule({
    name: 'property-case',
    words: 'properties',
    why: 'Browsers ignore the case of a property, so mixed spellings only make the code harder to read and to search.',
    fixSafety:
      'Unsafe for an unknown property, in `:export`, and for one that Less looks up, since a tool or a script may read the name.',
    example: ['a { ', 'width', ': 0 }'],
    optionExamples: [
      {
        options: ['lower', { ignoreSelectors: [':export'] }],
        bad: 'a { Width: 0 }',
        good: ':export { mainColor: red }',
      },
    ],
    secondary: { ignoreSelectors: names('The selectors whose declarations to leave alone, such as ":export".') },
    visit: ({ check, convert, options, root, sheet }) => ({
      declaration(declaration) {
        const { name, property, parent } = declaration;
        if (convert(property.text) === property.text || isCustomProperty(name) || !isPlainProperty(name)) return;
        if (parent.type === 'rule' && options.ignoreSelectors(parent.selector.bare)) return;
        // Less reads a property by its exact name, as `$top` or `.mixin()[top]`.
        const isLookedUp =
          root.language === 'less' && ['$', '['].some((sign) => sheet.text.includes(sign + property.text));
        const isCss = isKnownProperty(name) && name !== 'composes' && !isExported(declaration) && !isLookedUp;
        check(property, undefined, isCss ? undefined : 'A tool or a script may read this name as it is written.');
      },
    }),
  }),
];
