import { compileString } from 'sass';
import { describe, expect, test } from 'vitest';
import { checker, checkFix, scss } from '../harness.js';
import { scssRule } from './scss.js';

describe('scss/at-each-key-value-single-line', () => {
  const { check } = scssRule('at-each-key-value-single-line');

  test('reports a loop once, however deep the lookups are', () =>
    check(true, '@each «$k in map-keys($m)» { a { $v: 1 + map-get($m,$k); $w: map-get($m, $k); } }'));

  test('follows the namespace of the module', async () => {
    await check(true, '@use "sass:map" as m; @each «$k in m.keys(t.$m)» { $v: m.get(t.$m, $k); }');
    await check(true, '@use "sass:map" as *; @each «$k in keys($m)» { $v: get($m, $k); }');
    await check(true, '@each $k in keys($m) { $v: get($m, $k); }');
  });

  test('passes other lookups', () =>
    check(true, '@each $k in map.keys($m) { $a: map.get($n, $k); $b: map.get($m, $j); $c: map.get($m, $k, deep); }'));
});

describe('scss/at-function-named-arguments', () => {
  const { check, tolerated } = scssRule('at-function-named-arguments');

  test('always', async () => {
    await check('always', 'a { b: f(«1», «g(«(c: 1)»)», $d: 1 2) m.f(«"a,b"») #{if(«$a», «1», «2»)} add(«1»); }');
    await check(
      'always',
      'a { b: rgba(0, 0, 0, 1) translateX(1px) color-contrast($c) -webkit-calc(1px) #{$f}(1) "#{f(1)}" f(); }',
    );
  });

  test('never', () => check('never', '$a: f(1, «$b : 2», «$c:g(«$d: 1»)», (e: 1));'));

  test('a rest argument cannot have a name', async () => {
    await check('always', '$a: f($list...);');
    expect(await tolerated('always', '$a: f($list...);')).toEqual(['$list...']);
  });

  test('ignore: single-argument', async () => {
    await check(['always', { ignore: 'single-argument' }], '$a: f(1) f(«1», «2»);');
    await check(['never', { ignore: ['single-argument'] }], '$a: f($b: 1) f(1, «$b: 2»);');
  });

  test('ignoreFunctions', async () => {
    await check(['always', { ignoreFunctions: ['map.get', 'div'] }], '$a: map.get($m, f(«1»)) math.div(«1», «2»);');
    await check(['never', { ignoreFunctions: '/^my-/i' }], '$a: #{MY-f($b: 1)} f(«$b: 1»);');
  });
});

describe('scss/at-mixin-named-arguments', () => {
  const { check } = scssRule('at-mixin-named-arguments');

  test('always', () => check('always', '@include m.a(«f(1, 2)», $b: 1, $c...); @include a(«1»,) using ($x) {}'));

  test('never', () => check('never', '@include a(f($b: 1), (c: 1), «$d: (e: 1, f: 2)»); @mixin a($b: 1) {}'));

  test('ignore: single-argument', async () => {
    await check(['always', { ignore: 'single-argument' }], '@include a(1); @include a(«1», $b: 2);');
    await check(['never', { ignore: 'single-argument' }], '@include a($b: 1); @include a(1, «$b: 2»);');
  });
});

test.each([
  ['scss/at-mixin-named-arguments', '@include a(\n  1\n);'],
  ['scss/at-function-named-arguments', '$a: f(\n  1\n);'],
  ['scss/map-keys-quotes', '$a: (\n  key: 1,\n);'],
])('beside Stylelint 15, a comment for the first line of a statement disables %s', async (rule, statement) => {
  const count = async (version) =>
    (await checker(rule, 'always', { ...scss, version }))(`// stylelint-disable-next-line\n${statement}`).length;
  expect([await count(15), await count(18)]).toEqual([0, 1]);
});

describe('scss/at-if-no-null', () => {
  const { check } = scssRule('at-if-no-null');

  test('reports comparisons anywhere in the condition', () =>
    check(true, '@if «$a == null» {} @if «$b or (f($a) != null)» /* c */ {}'));

  test('passes guards and other words', () =>
    check(true, '@if $a != null and $a > 0 {} @if $a == nullable {} @if $a == " == null" {} @if not $a {}'));
});

describe('scss/at-mixin-argumentless-call-parentheses', () => {
  const { check } = scssRule('at-mixin-argumentless-call-parentheses');

  test('always', () =>
    check('always', '@include «m.a»; @include «b» /* c */ {} @include «c» using ($x) {} @include d (1);', {
      fixed: '@include m.a(); @include b() /* c */ {} @include c() using ($x) {} @include d (1);',
    }));

  test('never', async () => {
    await check('never', '@include «a» (\n); @include «b»()using($x) {} @include «c» /* d */ ();', {
      fixed: '@include a; @include b using($x) {} @include c /* d */ ;',
    });
    await check('never', '@include a(f()); @include b(()); @include c(/* d */); @include e("()");');
  });

  test('leaves `using` alone beside Stylelint 16', () => check('always', '@include a using ($x) {}', { version: 16 }));
});

describe('scss/at-rule-conditional-no-parentheses', () => {
  const { check, tolerated } = scssRule('at-rule-conditional-no-parentheses');

  test('removes parentheses around the condition', () =>
    check(true, '@if«($a)»{} @else if« ( $b )» {} @else if«(($c))» {} @while «($d > 0 /* e */)» {}', {
      fixed: '@if $a{} @else if $b {} @else if $c {} @while $d > 0 /* e */ {}',
    }));

  test('keeps those that group', async () => {
    await check(true, '@if «($a or $b) and ($c)» {}', { fixed: '@if ($a or $b) and $c {}' });
    await check(true, '@if «($a)and not ($b == 1)» {}', { fixed: '@if $a and not ($b == 1) {}' });
    await check(true, '@if «($a + 1) == (2)» {}', { fixed: '@if $a + 1 == 2 {}' });
  });

  test('passes a condition that needs them all', async () => {
    const code = '@if ($a or $b) and ($c or $d) {} @if ($a + 1) * ($b + 1) {} @if () {} @if ($a) or $b {}';
    await check(true, code);
    expect(await tolerated(true, code)).toEqual(['($a or $b) and ($c or $d)', '($a + 1) * ($b + 1)', '()']);
  });

  test('leaves a widely spaced `@else if` alone beside Stylelint 17', () =>
    check(true, '@if $a {} @else if  ($b) {}', { version: 17 }));

  test('no fix changes the value of a condition', async () => {
    const rule = 'scss/at-rule-conditional-no-parentheses';
    const lint = await checker(rule, true, scss);
    const operands = ['$a', 'not $b', '$b or $c', '$a and $c', '$a == $b', '$c != $a', '($b)', 'not ($a or $c)'];
    const conditions = operands.flatMap((left) =>
      operands.flatMap((right) => ['and', 'or', '==', 'and not'].map((sign) => `(${left}) ${sign} (${right})`)),
    );
    const body = conditions.map((condition, index) => `@if ${condition} { p${index}: 1; }`).join('\n');
    const code = `@each $a in true, false { @each $b in true, false { @each $c in true, false { a {\n${body}\n} } } }`;
    const fixed = await checkFix(rule, lint, code, scss.syntax);
    expect(fixed).not.toBe(code);
    expect(compileString(fixed).css).toBe(compileString(code).css);
  });
});

describe('scss/no-duplicate-mixins', () => {
  const { check } = scssRule('no-duplicate-mixins');

  test('reports a second definition in the block', () =>
    check(true, 'a { @mixin m {} @mixin «m»($a) {} @mixin n {} }'));

  test('reports one that hides a global mixin, or is hidden', async () => {
    await check(true, '@mixin m {} a { @mixin «m» {} }');
    await check(true, 'a { @mixin m {} } @mixin «m» {}');
  });

  test('passes separate blocks', () => check(true, 'a { @mixin m {} } b { @mixin m {} }'));
});

describe('scss/no-unused-private-members', () => {
  const { check } = scssRule('no-unused-private-members');

  test('reports each kind', () =>
    check(true, '«$-a: 1;» «@function _b() {}» «@mixin -c($d) {}» «%_e a {}» a { «$_f: 1;» top: $_fg; }'));

  test('finds uses anywhere, under either spelling', () =>
    check(
      true,
      `$_a-b: 1; $_c: 1; $_d: 1; @function _e() {} @function _f() {} @mixin _g {} %_h {}
       a#{$-a_b} { #{$_c}: "#{-$_d}" 1+_e() get-function("_f"); @include -g; @extend %-h !optional; }`,
    ));

  test('passes a function whose name is part of another, as stylelint-scss does', () =>
    check(true, '@function _size() {} a { top: font-size(1); }'));

  test('marks the rule that is only the placeholder', () => check(true, '%-a:hover {} «%-a {}» b %-a {}'));

  test('passes public members, the variables of mixins, and files that import', async () => {
    await check(true, '$a: 1; @mixin b { $_c: 1; } @function --d() {} %_e-#{$a} {}');
    await check(true, '$_a: 1; @import "b";');
  });
});
