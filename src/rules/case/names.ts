// Letter case in the names of at-rules, media features and properties.
import { names } from '../../core/options.js';
import { isCustomProperty, isPlainAtRule, isPlainProperty } from '../../css/dialect.js';
import { textPartOf } from '../../syntax/span.js';
import { keywordOf } from '../marks.js';
import { caseRule } from './letter-case.js';

/**
 * The name in `(name)`, `(name: value)` or `(value < name)`. The media query parser is of no use here, since it gives
 * up on a feature whose value is a preprocessor's variable. As in Stylelint, a range that starts with a Sass
 * variable is left alone.
 */
const FEATURE_NAME = /(?<=^|[\s,(]|\b(?:and|or|not))\(\s*(?!\s)(?:[^():<>=$]+[<>=]+\s*)??(-?[a-z][\w-]*)\s*[:)<>=]/dgi;

export default [
  caseRule({
    name: 'at-rule-name-case',
    words: 'the names of at-rules',
    example: ['@', 'media', ' print {}'],
    visit({ primary, root, check }) {
      // Sass and Less know their at-rules only in lower case.
      const fixable = primary === 'lower' || root.language === 'css';
      return { atRule: (atRule) => isPlainAtRule(atRule) && check(keywordOf(atRule), undefined, fixable) };
    },
  }),
  caseRule({
    name: 'media-feature-name-case',
    words: 'the names of media features',
    example: ['@media (', 'min-width', ': 40em) {}'],
    visit: ({ check }) => ({
      atRule({ name, prelude }) {
        if (name !== 'media') return;
        for (const { indices } of prelude.uncommented.matchAll(FEATURE_NAME)) {
          if (indices?.[1]) check(textPartOf(prelude.text, ...indices[1]));
        }
      },
    }),
  }),
  caseRule({
    name: 'property-case',
    words: 'properties',
    example: ['a { ', 'width', ': 0 }'],
    secondary: { ignoreSelectors: names('The selectors whose declarations to leave alone, such as ":export".') },
    visit: ({ check, convert, options }) => ({
      declaration({ name, property, parent }) {
        if (convert(property.text) === property.text || isCustomProperty(name) || !isPlainProperty(name)) return;
        if (parent.type !== 'rule' || !options.ignoreSelectors(parent.selector.bare)) check(property);
      },
    }),
  }),
];
