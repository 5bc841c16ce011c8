import { describe, expect, test } from 'vitest';
import { check, less, scss, tolerated } from '../harness.js';

describe('scss/at-root-no-redundant', () => {
  const rule = 'scss/at-root-no-redundant';

  test.each([
    ['.a { «@at-root» .b & { top: 0 } }', { fixed: '.a { .b & { top: 0 } }' }],
    ['.a { «@at-root» &-b, .c & { top: 0 } }', { fixed: '.a { &-b, .c & { top: 0 } }' }],
    ['@keyframes a { «@at-root» to { top: 0 } }', { fixed: '@keyframes a { to { top: 0 } }' }],
    ['«@at-root» .a { top: 0 }', { unsafe: '.a { top: 0 }' }],
    ['«@at-root» { .a { top: 0 } }', {}],
    ['.a { @at-root .b, .c & { top: 0 } @at-root #{&}-d { top: 0 } }', {}],
  ])('%s', (marked, fixes) => check(rule, true, marked, { ...scss, ...fixes }));

  test('a query may leave an animation', async () => {
    expect(await tolerated(rule, true, '@keyframes a { @at-root (without: all) {} }', scss)).toEqual(['@at-root']);
  });
});

describe('scss/block-no-redundant-nesting', () => {
  test.each([
    ['.a { «.b { top: 0 }» }', { fixed: '.a .b { top: 0 }' }],
    ['.a { «&-b { top: 0 }» }', { fixed: '.a-b { top: 0 }' }],
    ['.a { «.b & { top: 0 }» }', { fixed: '.b .a { top: 0 }' }],
    ['#{$a} { «> b { top: 0 }» }', { unsafe: '#{$a} > b { top: 0 }' }],
    ['.a /* why */ { «.b { top: 0 }» }', {}],
    ['.c { top: 0; .a { «.b & { top: 0 }» } }', {}],
    ['.a { top: 0; .b { top: 0 } } .a, .b { .c { top: 0 } } .a { .b, .c { top: 0 } } a { font: { size: 0 } }', {}],
  ])('%s', (marked, fixes) => check('scss/block-no-redundant-nesting', true, marked, { ...scss, ...fixes }));
});

test.each([
  ['always', '.a« > »b {} .a«.b» {} a«:hover» {} a«[b]» {}'],
  ['always', '.a { > b {} &.c {} &:hover {} } a, b {} @keyframes a { 12.5% {} }'],
  ['always', 'ul.list-#{$a} {} #{$b}«.c» {} .#{m.$d} {} a« ».#{$e} {}'],
  ['never', '.a { «b», «&.c» {} }'],
  ['never', '.a b { font: { size: 0 } } @media print { .a > b {} }'],
])('scss/selector-nest-combinators %s: %s', (setting, marked) =>
  check('scss/selector-nest-combinators', setting, marked, scss),
);

test.each([
  [true, 'a { «&» b, «&» > i {} «&» #{$c} {} }', scss],
  [true, 'a { &.b, &-c, & + &, b &, & {} @at-root { & b {} } }', scss],
  [[true, { ignoreKeywords: ['when'] }], 'a { & when (@b) {} «&» b {} }', less],
  [[true, { ignoreKeywords: ['/^wh/'] }], 'a { & when not (@b) {} «&» .when {} }', less],
])('scss/selector-no-redundant-nesting-selector %j: %s', (setting, marked, syntax) =>
  check('scss/selector-no-redundant-nesting-selector', setting, marked, syntax),
);

test.each(['.a { «&-b» {} «&__c» {} «&d» {} }', '.a { &.b, &:hover, & c {} } a { &-b {} } #a { &-b {} }'])(
  'scss/selector-no-union-class-name: %s',
  (marked) => check('scss/selector-no-union-class-name', true, marked, scss),
);

test.each([
  '@mixin a { .b { «.c & {}» «&.d, e & {}» } }',
  '@mixin a { .b & {} .c { & .d, &:hover {} } } .e { .f { .g & {} } }',
])('scss/at-mixin-no-risky-nesting-selector: %s', (marked) =>
  check('scss/at-mixin-no-risky-nesting-selector', true, marked, scss),
);

describe('nesting-selector-no-missing-scoping-root in the block of a mixin', () => {
  test.each([
    '@mixin page { body { @content } } @include page { & b {} }',
    '@include page_body(1) { & b {} } @mixin page-body($a) { @include other { @content } }',
    '@mixin wide { @media print { @content } } @include wide { «&» b {} }',
    '@include from-another-file { «&» b {} }',
  ])('%s', (marked) => check('nesting-selector-no-missing-scoping-root', true, marked, scss));
});
