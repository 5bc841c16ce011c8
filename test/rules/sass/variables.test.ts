import { describe, expect, test } from 'vitest';
import { scssRule } from './scss.js';

describe('scss/dollar-variable-default', () => {
  const { check } = scssRule('dollar-variable-default');

  test('true', () => check(true, '$a: 1!default; «$b: 1 /* !default */;» m.$c: 1; a { «$d: 1» }'));

  test('ignore: local', async () => {
    await check([true, { ignore: 'local' }], '«$a: 1;» a { $b: 1; }');
    await check([true, { ignore: ['local'] }], '@if $a { $b: 1; }');
  });
});

describe('scss/dollar-variable-no-namespaced-assignment', () => {
  const { check } = scssRule('dollar-variable-no-namespaced-assignment');

  test('reports assignments', () => check(true, '«m.$a: 1;» a { «my-m.$b: 1 !default;» }'));

  test('passes reads', () => check(true, 'a { $b: m.$c; --#{m.$d}-e: 1; #{m.$f}: 1; }'));
});

describe('scss/no-dollar-variables', () => {
  const { check } = scssRule('no-dollar-variables');

  test('reports declarations', () => check(true, '«$a»: 1; @mixin b { «$C»: 1; }'));

  test('passes reads and parameters', () => check(true, '@mixin a($b: 1) { top: $b; --c: 1; }'));
});

describe('scss/dollar-variable-first-in-block', () => {
  const { check } = scssRule('dollar-variable-first-in-block');

  test('reports the first of each late run', () =>
    check(true, '$a: 1; $b: 1; a { top: 0; «$c: 1;» $d: 1; /* e */ «$f: 1;» } «$g: 1;»'));

  test('ignore: comments', async () => {
    await check([true, { ignore: 'comments' }], '// a\n$a: 1; /* b */ $b: 1; @use "c"; /* d */ «$c: 1;»');
    await check([true, { ignore: 'comments' }], 'a { /* b */ $b: 1; }');
  });

  test('ignore: imports', async () => {
    await check([true, { ignore: 'imports' }], '@use "a"; @forward "b"; @import "c"; $a: 1; /* d */ «$b: 1;»');
    await check([true, { ignore: 'imports' }], 'a { top: 0; @import "b"; «$b: 1;» }');
  });

  const blocks = {
    function: ['@function f()'],
    mixin: ['@mixin m'],
    'if-else': ['@if $a', '@else'],
    loops: ['@each $a in b', '@for $i from 1 to 2', '@while $a'],
    other: ['@media print'],
  };
  test.each([...Object.keys(blocks).slice(0, -1), 'at-rule', 'root'])('except: %s', (except) => {
    const late = (isExcepted) => (isExcepted ? '@debug 1; $v: 1;' : '@debug 1; «$v: 1;»');
    const code = Object.entries(blocks).flatMap(([kind, headers]) =>
      headers.map((header) => `${header} { ${late(except === kind || except === 'at-rule')} a { ${late(false)} } }`),
    );
    return check([true, { except }], `${code.join('\n')} ${late(except === 'root')}`);
  });
});

describe('scss/no-duplicate-dollar-variables', () => {
  const { check } = scssRule('no-duplicate-dollar-variables');

  test('reports repeats and shadows', async () => {
    const [problem] = await check(true, '$a: 1; «$a»: 2; b { c { «$a»: 3; } $d: 1; } e { $d: 2; } $d: 3;');
    expect(problem.text).toContain('$a is set already');
  });

  test('allows one default beside one plain assignment', () =>
    check(true, '$a: 1 !default; $a: 2; «$a»: 3 !default; «$a»: 4;'));

  test('ignoreDefaults', async () => {
    await check([true, { ignoreDefaults: true }], '$a: 1 !default; $a: 2 !default; $a: 3; «$a»: 4;');
    await check([true, { ignoreDefaults: false }], '$a: 1 !default; «$a»: 2; $b: 1; «$b»: 2 !default;');
  });

  test('ignoreInside', async () => {
    await check([true, { ignoreInside: 'at-rule' }], '$a: 1; @mixin m { $a: 2; b { «$a»: 3; @if $c { $a: 4; } } }');
    await check([true, { ignoreInside: ['nested-at-rule'] }], '$a: 1; @mixin m { «$a»: 2; @if $c { $a: 3; } }');
  });

  test('ignoreInsideAtRules', async () => {
    await check([true, { ignoreInsideAtRules: ['if'] }], '$a: 1; @if $b { $a: 2; } @else { «$a»: 3; }');
    await check([true, { ignoreInsideAtRules: ['mixin'] }], '@mixin m { $a: 1; $a: 2; }');
  });
});

describe('scss/dollar-variable-no-missing-interpolation', () => {
  const { check, tolerated } = scssRule('dollar-variable-no-missing-interpolation');

  test('strings where a name is expected', () =>
    check(true, '$a: "x"; $b: y; a { animation: «$a» 1s, $b 2s, $a 3s; content: $a; will-change: $b; }', {
      unsafe: '$a: "x"; $b: y; a { animation: #{$a} 1s, $b 2s, #{$a} 3s; content: $a; will-change: $b; }',
    }));

  test('at-rules', () =>
    check(true, '$a: x; $b: "y"; @keyframes «$a» {} @counter-style «$b» {} @supports (counter-reset: «$b») {}', {
      unsafe: '$a: x; $b: "y"; @keyframes #{$a} {} @counter-style #{$b} {} @supports (counter-reset: #{$b}) {}',
    }));

  test('custom properties, where a Sass function is interpolated whole', () =>
    check(true, 'a { --a: calc(«m.$a» + $b); --b: rgba(m.f(g(«$a»), $c: $d), 1); --c: #{f($a)} "$b"; }', {
      unsafe: 'a { --a: calc(#{m.$a} + #{$b}); --b: rgba(#{m.f(g($a), $c: $d)}, 1); --c: #{f($a)} "$b"; }',
    }));

  test('passes a string that is right as it is', async () => {
    const code = '$a: "x"; a { animation: unquote($a); } @supports (content: $a) {}';
    await check(true, code);
    expect(await tolerated(true, code)).toEqual(['$a', '$a']);
  });

  test('checks less beside older versions of Stylelint', async () => {
    await check(true, '$a: 1; a { --a: $a; }', { version: 16 });
    await check(true, '$a: 1; a { --a: «$a»; --b: $b; --c: #{$a} $a; }', {
      version: 17,
      unsafe: '$a: 1; a { --a: #{$a}; --b: $b; --c: #{$a} $a; }',
    });
  });
});
