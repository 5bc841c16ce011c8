import { checked, names, prepared } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import type { Link } from '../../css/nesting.js';
import { headOf } from '../../css/selector-text.js';
import { formatSpecificity, specificity, specificityOf, specificityWithout } from '../../css/specificity.js';
import { stylelintPlace } from './places.js';
import { resolverFor } from './resolver.js';
import { quoted, resolvedText } from './wording.js';

const FORMAT = /^\d+,\d+,\d+$/;

const limit = prepared(
  checked(
    'three numbers as in "0,2,0", for IDs, classes and types',
    { type: 'string', pattern: FORMAT.source },
    (value): value is string => typeof value === 'string' && FORMAT.test(value),
  ),
  (written) => {
    const [ids = 0, classes = 0, types = 0] = written.split(',').map(Number);
    return { written, value: specificity(ids, classes, types) };
  },
);

export default defineRule({
  name: 'selector-max-specificity',
  summary: 'Limit the specificity of selectors, with nesting resolved.',
  why: 'A very specific selector can be overridden only by a still more specific one, or by `!important`. With a ceiling, the order of the rules is enough to settle most conflicts.',
  reads: 'node',
  messageArgs: ['the selector', 'the limit', 'the selector with nesting resolved, if it is nested'],
  primary: limit,
  secondary: {
    ignoreSelectors: names('Simple selectors that do not count, such as ":host". Only for Stylelint 17 and older.'),
  },
  examples: [
    { options: '0,2,0', bad: '.a .b { & .c {} }', good: '.a .b :where(.c) {}' },
    { options: ['0,1,0', { ignoreSelectors: [':host'] }], bad: ':host .a .b {}', good: '.a {}' },
  ],
  create({ primary, options: { ignoreSelectors }, report, follows }) {
    const eachResolved = resolverFor(follows);
    const ignoresSome = ignoreSelectors.patterns.length > 0 && follows('specificity-ignores-selectors');
    const isIgnored = (link: Link) => ignoreSelectors(headOf(link));
    return {
      selector(rule) {
        eachResolved(rule, (resolved, written) => {
          const found = ignoresSome ? specificityWithout(resolved, isIgnored) : specificityOf(resolved);
          if (found <= primary.value) return;
          const message = `${quoted(written.text)} has a specificity of ${formatSpecificity(found)}; the limit is ${primary.written}`;
          report(written, message, {
            args: [written.text, primary.written, resolvedText(written, resolved)],
            stylelintAt: stylelintPlace(rule.selector, written, follows),
          });
        });
      },
    };
  },
});
