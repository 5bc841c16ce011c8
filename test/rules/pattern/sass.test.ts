import { test } from 'vitest';
import { check, scss } from '../harness.js';

test.each([
  ['scss/at-function-pattern', '^ok', '@function «bad»($a) {} @function ok-a ($b) {} @mixin bad {}'],
  ['scss/at-function-pattern', /^[a-z-]+$/, '@function «toRem»() {} @function --Native() {}'],
  ['scss/at-mixin-pattern', '^ok', '@mixin «bad» {} @mixin ok($a) {} @include bad; @function bad() {}'],
  ['scss/at-mixin-pattern', /^[a-z-]+$/, '@mixin «a_b» ($c: 1) {} @mixin a-b {}'],
  ['scss/dollar-variable-pattern', '^ok', '«$a»: 0; $ok: $b; c { «$d»: 0; top: $e }'],
  ['scss/dollar-variable-pattern', ['^ok', { ignore: 'local' }], '«$a»: 0; b { $c: 0 } @mixin d { $e: 0 }'],
  ['scss/dollar-variable-pattern', ['^ok', { ignore: 'global' }], '$a: 0; b { «$c»: 0 } @if $a { «$d»: 0 }'],
  ['scss/percent-placeholder-pattern', '^ok', '«%a», %ok {} b «%c» {} d { @extend %e; }'],
  ['scss/percent-placeholder-pattern', '^[a-z-]+$', '%a { &-b {} «&_c {}» } %#{$d} {}'],
  ['scss/selector-class-pattern', '^[a-z]+$', '.a, «.B» { &_c {} }'],
  ['scss/selector-class-pattern', ['^[a-z-]+$', { resolveNestedSelectors: true }], '.a { &-b {} «&_c» {} }'],
  [
    'scss/selector-class-pattern',
    ['^[a-z-]+$', { resolveNestedSelectors: true }],
    '.a { &-b { «&C» {} } } .#{$d} { &_e {} }',
  ],
])('%s %s: %s', (rule, setting, marked) => check(rule, setting, marked, scss));
