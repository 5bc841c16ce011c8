import { expect, test } from 'vitest';
import { afterClosing } from '../../src/syntax/scan.js';

test.each([
  ['(a (b) c)', ' d)'],
  ['[a="]" \']\']', ']'],
  ['{ /* } */ a: b/c; \\} }', '}'],
  ['(a ] } [)', ']'],
  ['(a (b)', ''],
  ['(a "b)', ''],
  ['(a\\', ''],
])('the bracket that opens %j closes before %j', (inside, rest) => {
  expect(afterClosing(`x${inside}${rest}`, 1)).toBe(1 + inside.length);
});
