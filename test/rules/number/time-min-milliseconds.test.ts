import { test } from 'vitest';
import { check } from '../harness.js';

const rule = 'time-min-milliseconds';

test('compares seconds and milliseconds', () =>
  check(
    rule,
    70,
    'a { -webkit-transition: top «69ms», left 0.07s «.01S»; animation-delay: «5ms»; animation-delay: -5ms; animation-duration: 0s }',
  ));

test('can ignore delays', () =>
  check(rule, [70, { ignore: ['delay'] }], 'a { animation: a «1ms» 2ms, b 1s 2ms, 2 c 1ms; transition-delay: 1ms }'));
