import { checked, flags } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { arithmeticAt } from '../../css/sass/arithmetic.js';
import { unprefixed } from '../../css/vendor.js';
import type { ValueNode, ValueNumber } from '../../syntax/value.js';

const TIMED = /^(?:animation|transition)(?:-(delay|duration))?$/;

const isTime = (node: ValueNode): node is ValueNumber =>
  node.type === 'number' && (node.name === 's' || node.name === 'ms');

/** In a shorthand, each animation's duration comes before its delay. Like Stylelint, look only at its first number. */
function durationsIn(nodes: readonly ValueNode[]): ValueNumber[] {
  const durations: ValueNumber[] = [];
  let found = false;
  for (const node of nodes) {
    if (node.text === ',' && !node.parent) found = false;
    if (found || node.type !== 'number') continue;
    if (isTime(node)) durations.push(node);
    found = true;
  }
  return durations;
}

export default defineRule({
  name: 'time-min-milliseconds',
  summary: 'Do not give animations and transitions times that are too short to notice.',
  why: 'People do not see a change of less than about 100 ms as motion. So short a time is often a slip, such as `ms` for `s`.',
  messageArgs: ['the shortest time, in milliseconds'],
  reads: 'node',
  primary: checked(
    'a number, 0 or more',
    { type: 'number', minimum: 0 },
    (value): value is number => typeof value === 'number' && value >= 0,
    'The shortest time, in milliseconds. Zero and negative times are always allowed.',
  ),
  secondary: { ignore: flags({ delay: 'Delays.' }) },
  examples: [
    { options: 100, bad: 'a { transition: color 0.05s }', good: 'a { transition: color 0.1s }' },
    {
      options: [100, { ignore: ['delay'] }],
      bad: 'a { transition-duration: 50ms }',
      good: 'a { transition-delay: 50ms }',
    },
  ],
  only: { declaration: (name) => TIMED.test(unprefixed(name)) },
  create: ({ primary, options, root, report, tolerate }) => ({
    declaration(declaration) {
      const { name, value } = declaration;
      const longhand = TIMED.exec(unprefixed(name))?.[1];
      const ignoresDelay = options.ignore.has('delay');
      if (ignoresDelay && longhand === 'delay') return;
      const { all } = value.parsed;
      for (const time of ignoresDelay && !longhand ? durationsIn(all) : all.filter(isTime)) {
        const amount = Number(time.digits);
        if (amount <= 0 || amount >= (time.name === 's' ? primary / 1000 : primary)) continue;
        const at = longhand ? value : time;
        if (arithmeticAt(declaration, time, root)) tolerate(at);
        else report(at, `${time.text} is too short; write at least ${primary}ms`, { args: [primary] });
      }
    },
  }),
});
