import { expect, test } from 'vitest';
import { check, scss } from '../harness.js';
import { lint } from '../../../src/index.js';

test.each([
  ['selector-max-class', 0, '%a { «.b» {} }', 15],
  ['selector-max-class', 0, '%a { .b {} }', 16],
  ['selector-max-type', 0, '%a { p {} &:not(hr) {} } .#{$b} { p {} } @mixin c { «p» {} }', 15],
  ['selector-max-class', 1, '.a { «.b» {} }', 16],
  ['selector-max-class', 1, '.a { .b {} }', 17],
  ['selector-max-class', 1, '.a:is(.b, .c) {}', 16],
  ['selector-max-class', 1, '«.a:is(.b, .c)» {}', 17],
  ['selector-max-combinators', 0, ':is(a > b) {}', 15],
  ['selector-max-combinators', 0, '«:is(a > b)» {}', 16],
  ['no-duplicate-selectors', true, '.a.b {} .b.a {}', 17],
  ['no-duplicate-selectors', true, '.a.b {} «.b.a» {}', 18],
  ['selector-no-qualifying-type', true, 'a:not(.b) {}', 16],
  ['selector-no-qualifying-type', true, '«a»:not(.b) {}', 17],
])('%s %j: %s in Stylelint %i', (rule, setting, marked, version) => check(rule, setting, marked, { ...scss, version }));

test.each([
  ['scss/selector-nest-combinators', 'always', 'a:hover,\nb:hover {}'],
  ['scss/function-no-unknown', true, '$a: (\n  b: unknown(1),\n);'],
])('%s is disabled on the line that its plugin marks', async (rule, setting, code) => {
  const found = async (text) =>
    (await lint({ code: text, codeFilename: 'a.scss', config: { rules: { [rule]: setting } } })).results[0].warnings;
  expect((await found(code)).at(-1).line).toBe(2);
  expect(await found(`// stylelint-disable-next-line ${rule}\n${code}`)).toEqual([]);
});
