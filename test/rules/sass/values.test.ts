import { describe, expect, test } from 'vitest';
import { scssRule } from './scss.js';

describe('scss/dimension-no-non-numeric-values', () => {
  const { check } = scssRule('dimension-no-non-numeric-values');

  test('reports each interpolated dimension', async () => {
    const problems = await check(true, 'a { margin: «#{$a}px» calc(«#{$a + 1}em» + 1px); $b: «#{$c}Hz»; }');
    expect(problems[1].text).toContain('write ($a + 1) * 1em');
  });

  test('passes strings and other words', () => check(true, 'a { b: "#{$a}px" #{$a}pxl a#{$a}px #{$a} $a * 1px; }'));
});

describe('scss/function-calculation-no-interpolation', () => {
  const { check } = scssRule('function-calculation-no-interpolation');

  test('reports the first in each calculation', () =>
    check(true, 'a { b: calc(1px*«#{$a}» + #{$b}) clamp(1px, max(«-#{$a}»), «#{f($a)}»); }'));

  test('passes other functions and custom properties', () =>
    check(true, 'a { b: calc(var(--#{$a})) f(#{$a}) math.min(#{$a}) calc($a); --c: calc(#{$a}); }'));
});

describe('scss/function-color-channel', () => {
  const { check } = scssRule('function-color-channel');

  test('reports global and namespaced functions', () =>
    check(true, '$a: «red»($c) f(«color.whiteness»($c)) «opacity»(#fff) color.channel($c, "red");'));

  test('passes the functions of CSS', () =>
    check(true, 'a { filter: opacity($a); backdrop-filter: opacity($a); $b: opacity(50%) alpha(opacity=50); }'));
});

describe('scss/function-color-relative', () => {
  const { check } = scssRule('function-color-relative');

  test('reports fixed changes', () =>
    check(true, 'a { color: «darken»(«fade-in»($c, 0.1), 5%); filter: drop-shadow(0 0 «saturate»($c, 5%)); }'));

  test('passes the filter', () => check(true, 'a { filter: saturate(5%); backdrop-filter: saturate($a); }'));
});

describe('scss/no-global-function-names', () => {
  const { check } = scssRule('no-global-function-names');

  test('reports each call, and names its replacement', async () => {
    const problems = await check(true, '$a: «map-get»(«nth»($b, 1), #{«str-length»($c)}); @if «unitless»($a) {}');
    expect(problems[0].text).toContain('map.get() of "sass:map"');
    expect(problems[3].text).toContain('math.is-unitless()');
  });

  test('passes modules, CSS and the names of mixins', () =>
    check(true, '$a: map.get($b, c) min(1px, 1vw) random(1px, 2px); @mixin mix($a) {} @include index(«length»($a));'));

  test('leaves at-rules alone beside Stylelint 16', () =>
    check(true, '@if unitless($a) { top: «nth»($a, 1); }', { version: 16 }));
});

describe('scss/function-quote-no-quoted-strings-inside', () => {
  const { check } = scssRule('function-quote-no-quoted-strings-inside');

  test('removes the call', () =>
    check(true, `a { b: «quote»( "c" ) f(«quote»('d' + $e)) quote(g) quote(); }`, {
      fixed: `a { b: "c" f('d' + $e) quote(g) quote(); }`,
    }));

  test('a variable makes the fix unsafe', () =>
    check(true, '$a: "b"; a { c: «quote»($a); }', { unsafe: '$a: "b"; a { c: $a; }' }));

  test('passes a variable that may have no quotes', () =>
    check(true, '$a: "x" !default; $b: x; $b: "x"; $c: "x"; @mixin m($c) { d: quote($a) quote($b) quote($c); }'));

  test('offers no fix that would regroup a sum or lose a comment', () =>
    check(true, 'a { b: c + «quote»("d" + e); f: «quote»(/* g */ "h"); }'));
});

describe('scss/function-unquote-no-unquoted-strings-inside', () => {
  const { check, tolerated } = scssRule('function-unquote-no-unquoted-strings-inside');

  test('removes the call', () =>
    check(true, '$a: b; a { c: «unquote»(d) «unquote»(#{$e}) «unquote»($a); }', {
      fixed: '$a: b; a { c: d #{$e} unquote($a); }',
      unsafe: '$a: b; a { c: d #{$e} $a; }',
    }));

  test('passes what may have quotes', async () => {
    const code = '$a: x; @each $a in $b { c: unquote($a) unquote(f(d)) unquote(m.$e); --f: unquote(g); }';
    await check(true, code);
    expect(await tolerated(true, code)).toHaveLength(4);
  });
});

describe('scss/map-keys-quotes', () => {
  const { check } = scssRule('map-keys-quotes');

  test('reports names at any depth', () =>
    check('always', '$a: («b»: 1 2, "c": f((«red»: 1, «2xl»: 2)), // d\n «#{$e}»: 1) !default; $f: («g»: 1,);'));

  test('passes keys that are no names', () =>
    check('always', '$a: (1: a, $b: c, f(d): e, null: g); $h: f($i: 1, $j: 2);'));

  test('leaves maps of lists alone beside Stylelint 17', () =>
    check('always', '$a: (b: 1 2, c: 3) (g: $h * 2, i: 1); $d: («e»: 1, «f»: 2);', { version: 17 }));
});

describe('scss/media-feature-value-dollar-variable', () => {
  const { check } = scssRule('media-feature-value-dollar-variable');

  test('always', async () => {
    await check('always', '@media (a: «1px») and (b: «$b + 1»), ((c: «#{$c + 1}») or (d: «fine»)) {}');
    await check('always', '@media (a: $a) and (b: #{ m.$b }) and (color) and #{f($c: 1)} {}');
  });

  test('never', () => check('never', '@media (a: «m.$a») and (b: «1px + #{$b}») and (#{$c}: 1px) and #{$d} {}'));

  test('leaves a value of one character alone beside Stylelint 17', () =>
    check('always', '@media (a: 0) and (b: «10») {}', { version: 17 }));

  test('ignore: keywords', async () => {
    await check(['always', { ignore: 'keywords' }], '@media (a: no-preference) and (b: rec2020) and (c: «0») {}');
    await check(['never', { ignore: ['keywords'] }], '@media (a: dark) and (b: «$b») {}');
  });
});

describe.each(['postcss-scss', 'postcss'])('nested properties in %s', (syntax) => {
  const { check } = scssRule('declaration-nested-properties');
  const groups = scssRule('declaration-nested-properties-no-divided-groups');

  test('always', () =>
    check('always', 'a { «font-size»: 1px; margin: { top: 0; } -moz-a: 1; --b-c: 1; $d-e: 1; top: 0; }', { syntax }));

  test('never', () =>
    check('never', 'a { «font»: { size: 1px; } «margin»: 0 { top: 0; } a:hover { top: 0; } b :c {} }', { syntax }));

  test('except: only-of-namespace', async () => {
    const setting = ['always', { except: ['only-of-namespace'] }];
    await check(setting, 'a { font-size: 1px; «margin-top»: 0; «margin-left»: 0; «flex»: { grow: 1; } }', { syntax });
    await check(setting, 'a { font: bold { size: 1px; family: b; } «font-style»: c; }', { syntax });
  });

  test('divided groups', () =>
    groups.check(true, 'a { «font»: { a: 1; } margin: { a: 1; } «font»: b { c: 1; } d { font: { e: 1; } } }', {
      syntax,
    }));
});

test('a group with a value does not count beside Stylelint 17', () =>
  scssRule('declaration-nested-properties').check('never', 'a { margin: 0 { top: 0; } }', { version: 17 }));
