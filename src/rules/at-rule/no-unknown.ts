import { enabled, names } from '../../core/options.js';
import { defineRule, type Rule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { knownAtRules, sassAtRules } from '../../css/at-rules.js';
import { isPlainAtRule } from '../../css/dialect.js';
import { isRecentName } from '../../css/recent.js';
import { prefixOf } from '../../css/vendor.js';
import { keywordOf } from '../marks.js';

/** `added` are the at-rules of the language beyond those of CSS. */
const noUnknown = (added: ReadonlySet<string>, about: Required<Pick<Rule, 'name' | 'summary' | 'why' | 'examples'>>) =>
  defineRule({
    ...about,
    reads: 'node',
    messageArgs: ['the at-rule'],
    primary: enabled,
    secondary: { ignoreAtRules: names('The at-rules to allow, without `@`.') },
    only: { atRule: (name) => !knownAtRules.has(name) || isRecentName(`@${name}`, true) },
    create: ({ options, report, languageOptions, follows, tolerate }) => ({
      atRule(atRule) {
        const { name, head } = atRule;
        if (isRecentName(`@${name}`, follows('recent-names-unknown'))) tolerate(head);
        if (knownAtRules.has(name) || added.has(head.text) || prefixOf(name) || !isPlainAtRule(atRule)) return;
        if (options.ignoreAtRules(head.text) || Object.hasOwn(languageOptions.syntax?.atRules ?? {}, head.text)) return;
        const keyword = keywordOf(atRule);
        const hint = () =>
          added.has(name) ? '; write it in lower case' : didYouMean(name, [...knownAtRules, ...added], '@');
        report(keyword, () => `Unknown at-rule "${keyword.text}"${hint()}`, { args: [keyword.text] });
      },
    }),
  });

export default [
  noUnknown(new Set(), {
    name: 'at-rule-no-unknown',
    summary: 'Use only at-rules that exist.',
    why: 'A browser drops an at-rule that it does not know, with every rule inside it.',
    examples: [
      { bad: '@meida print {}', good: '@media print {}' },
      { options: [true, { ignoreAtRules: ['tailwind'] }], bad: '@tailwnd base;', good: '@tailwind base;' },
    ],
  }),
  noUnknown(sassAtRules, {
    name: 'scss/at-rule-no-unknown',
    summary: 'Use only at-rules that CSS or Sass has.',
    why: 'Sass copies an at-rule that it does not know into its output, so a mistyped `@include` compiles and does nothing. Use this rule in place of `at-rule-no-unknown`.',
    examples: [
      { syntax: 'postcss-scss', bad: 'a { @inculde button; }', good: 'a { @include button; }' },
      {
        syntax: 'postcss-scss',
        options: [true, { ignoreAtRules: ['tailwind'] }],
        bad: '@tailwnd base;',
        good: '@tailwind base;',
      },
    ],
  }),
];
