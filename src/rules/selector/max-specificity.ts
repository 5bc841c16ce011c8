import { checked, names, prepared } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { eachResolved } from '../../css/nesting.js';
import { formatSpecificity, specificity, specificityOf } from '../../css/specificity.js';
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
  reads: 'node',
  primary: limit,
  secondary: { ignoreSelectors: names('Accepted for older configurations. It has no effect, as in Stylelint 18.') },
  examples: [{ options: '0,2,0', bad: '.a .b { & .c {} }', good: '.a .b :where(.c) {}' }],
  create: ({ primary, report }) => ({
    selector(rule) {
      eachResolved(rule, (resolved, written) => {
        const found = specificityOf(resolved);
        if (found <= primary.value) return;
        const message = `${quoted(written.text)} has a specificity of ${formatSpecificity(found)}; the limit is ${primary.written}`;
        report(written, message, { args: [written.text, primary.written, resolvedText(written, resolved)] });
      });
    },
  }),
});
