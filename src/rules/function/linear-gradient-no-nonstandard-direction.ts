import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { mayBeComputed } from '../../css/computed-values.js';
import { isPlainValue } from '../../css/dialect.js';
import { part } from '../../syntax/span.js';
import { splitAtCommas } from '../../syntax/value.js';
import { driftedPlace } from '../marks.js';

const GRADIENTS = new Set(['', '-webkit-', '-moz-', '-ms-', '-o-'].map((prefix) => `${prefix}linear-gradient`));

const ANGLE = /^[\d.]+(?:deg|grad|rad|turn)$/;
const SIDE = /top|right|bottom|left/;
const SIDE_OR_CORNER = /^(to )?(top|right|bottom|left)(?: (?!\2)(?:top|right|bottom|left))?$/;

/** Whether a gradient's first argument is a direction that browsers refuse. Prefixed gradients take no `to`. */
function isNonstandard(argument: string, prefixed: boolean): boolean {
  if (!isPlainValue(argument) || /^var\(|(?:^| )in /.test(argument)) return false;
  if (/^[\d.]/.test(argument)) return !ANGLE.test(argument);
  return SIDE.test(argument) && (!SIDE_OR_CORNER.test(argument) || argument.startsWith('to ') === prefixed);
}

export default defineRule({
  name: 'function-linear-gradient-no-nonstandard-direction',
  summary: 'Give linear gradients a direction that browsers accept.',
  why: 'The standard gradient needs `to` before a side, and the prefixed ones do not take it. With the wrong form, or an angle without a unit, browsers drop the declaration.',
  reads: 'node',
  primary: enabled,
  examples: [
    {
      bad: 'a { background: linear-gradient(top, #fff, #000) }',
      good: 'a { background: linear-gradient(to bottom, #fff, #000) }',
    },
  ],
  only: { valueFunction: GRADIENTS },
  create: ({ root, report, tolerate, follows }) => ({
    valueFunction({ name, head, children }, { value }) {
      const [argument = []] = splitAtCommas(children);
      const last = argument.at(-1);
      const prefixed = name[0] === '-';
      if (!last) return;
      const at = part(head.to + 1, last.to);
      const direction = argument.map(({ text }) => text.toLowerCase()).join(' ');
      if (!isNonstandard(direction, prefixed)) {
        const isUnusual = () => /\n|\sin\s|var\(/.test(value.text.slice(argument[0]?.from, last.to));
        if (follows('valid-names-and-directions-reported') && SIDE.test(direction) && isUnusual()) tolerate(at);
        return;
      }
      if (root.language === 'sass' && mayBeComputed(direction, 'sass')) return tolerate(at);
      const example = prefixed ? 'top left' : 'to top left';
      report(at, `Write the direction as an angle with a unit, or like "${example}"`, {
        stylelintAt: driftedPlace(value, at),
      });
    },
  }),
});
