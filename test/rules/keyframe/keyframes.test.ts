import { describe, expect, test } from 'vitest';
import { check, scss } from '../harness.js';

describe('keyframe-block-no-duplicate-selectors', () => {
  const rule = 'keyframe-block-no-duplicate-selectors';

  test.each([
    '@keyframes a { to {} 5%, «TO» {} «5%» {} }',
    '@-webkit-keyframes a { entry 5% {} exit 5% {} /* again */ «entry 5%» {} }',
    '@keyframes a { from {} 0% {} } @keyframes b { from {} }',
  ])('%s', (code) => check(rule, true, code));

  test('ignores interpolation', () => check(rule, true, '@keyframes a { #{$at} {} #{$at} {} }', scss));

  test('points to the first use', async () => {
    const [problem] = await check(rule, true, '@keyframes a {\n  to {}\n  «to» {}\n}');
    expect(problem.related).toMatchObject({ line: 2, column: 3 });
  });
});

test('keyframe-declaration-no-important reports only inside keyframes', () =>
  check(
    'keyframe-declaration-no-important',
    true,
    'a { top: 0 !important } @-moz-keyframes b { to { top: 0 «! IMPORTANT»; content: "!important" } }',
  ));

describe('keyframe-selector-notation', () => {
  const rule = 'keyframe-selector-notation';
  const mixed = 'percentage-unless-within-keyword-only-block';

  test.each([
    ['keyword', '«0%», 10% {} exit 100%, «100%» {}', 'from, 10% {} exit 100%, to {}'],
    ['percentage', '«FROM» /* a, to */, «to» {}', '0% /* a, to */, 100% {}'],
    [mixed, '«from» {} 50%,\n«to» {}', '0% {} 50%,\n100% {}'],
    [mixed, 'from {} TO {}', 'from {} TO {}'],
  ])('%s: %s', (option, steps, fixed) =>
    check(rule, option, `@keyframes a { ${steps} }`, { fixed: `@keyframes a { ${fixed} }` }),
  );

  test('leaves interpolation and line comments whole', () =>
    check(rule, mixed, '@keyframes a { «from», // to\n #{f(1, to, 2)} {} }', {
      ...scss,
      fixed: '@keyframes a { 0%, // to\n #{f(1, to, 2)} {} }',
    }));
});
