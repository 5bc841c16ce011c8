import { describe, test } from 'vitest';
import { check, less, scss } from '../harness.js';

test.each(['p { «& { top: 0 }» &:hover {} &, i {} && {} }', 'p { @supports (top: 0) { «& /* self */ {}» } }', '& {}'])(
  'block-no-redundant-nested-style-rules: %s',
  (code) => check('block-no-redundant-nested-style-rules', true, code),
);

describe('nesting-selector-no-missing-scoping-root', () => {
  const rule = 'nesting-selector-no-missing-scoping-root';

  test.each([
    '«&» p, :has(> «&») { & i {} }',
    '@layer base { «&»:hover {} }',
    '@scope (p) { & {} @scope (&) {} }',
    '@scope ([title="&"] /* & */ «&») to (.a\\&) {}',
    '[title="&"], .a\\& {}',
  ])('%s', (code) => check(rule, true, code));

  test('ignoreAtRules reaches through other at-rules', () =>
    check(rule, [true, { ignoreAtRules: ['mixin'] }], '@mixin a { @if $b { & {} } } @if $b { «&» {} }', scss));

  test('ignores Less guards and mixins', () => check(rule, true, '& when (@a) {} .b() { & {} }', less));
});

describe('relative-selector-nesting-notation', () => {
  const rule = 'relative-selector-nesting-notation';

  test.each([
    ['explicit', 'p { «i»,«+ b» {} :not(&) {} }', 'p { & i,& + b {} :not(&) {} }'],
    ['explicit', 'p { @media print { «~ &» {} } }', 'p { @media print { & ~ & {} } }'],
    ['explicit', 'p { @keyframes a { to {} } }', undefined],
    ['implicit', 'p { «&\n  i» {} «&>b» {} &.a {} & {} }', 'p { i {} >b {} &.a {} & {} }'],
    ['implicit', 'p { «& /* why */ i» {} }', 'p { /* why */ i {} }'],
    ['implicit', 'p { & i & {} }', undefined],
    ['implicit', '& i {}', undefined],
  ])('%s: %s', (option, code, fixed) => check(rule, option, code, { fixed }));

  test('does not undo @at-root', () => check(rule, 'explicit', 'p { @at-root { «i» {} } }', scss));
});
