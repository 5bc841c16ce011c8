import { expect, test } from 'vitest';
import { check, scss } from '../harness.js';

const rule = 'unit-no-unknown';

test('finds units between operators', () =>
  check(rule, true, '@media (width>1«pz») { a { top: calc(1px*2«pz») 1PX 1kHz 1px\\9 #1pz url(1pz) } }'));

test('allows x only as a resolution', () =>
  check(rule, true, '@media (resolution: 2x) { a { top: 2«x»; mask: image-set("a.svg" 2x) } }'));

test('knows ranges of code points', () => check(rule, true, '@font-face { unicode-range: U+0-7F }'));

test('leaves computed values alone', () => check(rule, true, 'a { $a: 1pz; top: $a + 1pz }', scss));

test('can learn units and ignore functions', () =>
  check(rule, [true, { ignoreUnits: ['rpx'], ignoreFunctions: ['own'] }], 'a { top: 1rpx own(calc(1pz)) }'));

test('knows the units of the language options', () =>
  check(rule, true, 'a { top: 1RPX }', { languageOptions: { syntax: { units: { length: ['rpx'] } } } }));

test('suggests the nearest unit', async () => {
  const [problem] = await check(rule, true, 'a { top: 1«remm» }');
  expect(problem.text).toContain('did you mean "rem"?');
});
