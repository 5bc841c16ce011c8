import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { isCustomProperty, isPlainValue } from '../../css/dialect.js';
import { calleeOf, knownFunctions } from '../../css/functions.js';
import { prefixOf } from '../../css/vendor.js';
import { memoize } from '../../syntax/memo.js';
import type { ValueNode } from '../../syntax/value.js';
import { inBareText } from '../marks.js';

const hint = memoize((name) => didYouMean(name, knownFunctions()));

/** Functions of Sass modules, and those that Stylelint learned during versions 14 to 16. */
const ONCE_UNKNOWN =
  /\.|^(?:scroll|-webkit-gradient|color-stop|from|to|light-dark|linear|xywh|anchor(?:-size)?|palette-mix|running|contrast-color|sibling-\w+|if)$/;

const wasUnknown = ({ type, name }: ValueNode): boolean => type === 'function' && ONCE_UNKNOWN.test(name);

export default defineRule({
  name: 'function-no-unknown',
  summary: 'Use only functions that CSS has.',
  why: 'Browsers drop a declaration that calls an unknown function. It is usually a typo, or a function of a preprocessor that did not run.',
  messageArgs: ['the name of the function'],
  reads: 'node',
  primary: enabled,
  secondary: { ignoreFunctions: names('Functions that count as known.') },
  examples: [
    { bad: 'a { transform: rotat(1turn) }', good: 'a { transform: rotate(1turn) }' },
    { options: [true, { ignoreFunctions: ['theme'] }], bad: 'a { top: them(gap) }', good: 'a { top: theme(gap) }' },
  ],
  create: ({ options, report, tolerate, follows }) => ({
    declaration({ value }) {
      if (!value.text.includes('(')) return;
      if (follows('valid-values-reported')) value.parsed.all.filter(wasUnknown).forEach((node) => tolerate(node));
      if (!isPlainValue(value.bare)) return;
      const known = knownFunctions();
      for (const node of value.parsed.all) {
        if (node.type !== 'function' || known.has(node.name)) continue;
        const callee = calleeOf(node);
        const name = callee.text.toLowerCase();
        if (!name || known.has(name) || isCustomProperty(name) || prefixOf(name)) continue;
        if (options.ignoreFunctions(callee.text)) continue;
        const message = () => `Unknown function "${callee.text}"${hint(name)}`;
        report(callee, message, { args: [callee.text], stylelintAt: inBareText(value, callee) });
      }
    },
  }),
});
