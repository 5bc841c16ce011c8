import { test } from 'vitest';
import { check } from '../harness.js';

const rule = 'declaration-property-max-values';

test('counts the top level, by the first key that matches', () =>
  check(
    rule,
    { margin: 2, '/^margin/': 1 },
    'a { margin: 0 calc(1px + 2px); «margin-block: 0 /* why */ 1px;» padding: 0 0 0 }',
  ));
