import { describe, expect, test } from 'vitest';
import { scssRule } from './scss.js';

describe('scss/operator-no-unspaced', () => {
  const { check, tolerated } = scssRule('operator-no-unspaced');

  test.each([
    '$a««*»»2',
    '$a «*»2',
    '$a«*» 2',
    '$a  «*» 2',
    '$a «*»\t2',
    '"a"««+»»$b',
    '1 «+»$a',
    '(1 «+»1)',
    '2px««-»»1px',
    '0 «-»$a',
    '0 «-»(1)',
    'f()«-» 1',
    '#0f0«-» 1',
    '$a««/»»2',
    '2««/»»f()',
    '(1««/»»2)',
    'f(1««/»»2, 3)',
    '1 + 2««/»»3',
    'calc(var(--a)««/»»2)',
    '$a1«%» 2',
    '3 «%»2',
    '$a««==»»1',
    '$a «<=»-1',
    '"#{1««+»»1}"',
    'url(a-#{$i «-»1}.svg)',
    'url(a-#{$i«-» 1}.svg)',
  ])('reports %s', (value) => check(true, `a { b: ${value}; }`));

  test.each([
    '$a * -$b',
    '$a\n  + 1',
    '$a + // c\n  1',
    '0 +1px -1px -a -#{$b} (-$c)',
    '$a-1 a-b 1px- 1',
    '1em/1.5 #{$a}/2 $a/b',
    'rgb(0 0 0/50%) rgb(0 0 0/$a)',
    'var(--a)/var(--b)',
    '10% 2 #{$a}%',
    '(a: -$b) f($c: -$d) not -$e',
    'U+0025-00FF 1e+3 url(a+b/c) "1+1"',
  ])('passes %s', (value) => check(true, `a { b: ${value}; }`));

  test('a variable is computed where a property is not', () => check(true, '$a: 1««/»»2; $b: 1 «+»1; c { d: 1/2; }'));

  test('at-rules of Sass', () =>
    check(true, '@if $a««<»»1 {} @else if -$a {} @for $i from -$a through $b««*»»2 {} @include m(1 «+»1, -$a);'));

  test('queries', () => check(true, '@media (width>=1px) and (aspect-ratio: 16/9) and (height: $a««+»»1) {}'));

  test('elsewhere only interpolation is computed', () =>
    check(
      true,
      'a+b#{1 «+»1} { c#{1«+» 1}: d; --e: 1+1 #{2 «*»2}; @extend f+g; @apply *:h; } /* #{1 «+»1} */ // #{1+1}',
    ));

  test('tolerates the signs that Stylelint takes for operators', async () => {
    expect(await tolerated(true, '$a: (b: -$c, d: U+26);')).toEqual(['-', 'U+26']);
  });
});

describe('scss/operator-no-newline-after', () => {
  const { check } = scssRule('operator-no-newline-after');

  test('reports operators', () => check(true, '$a: 1 «+»\n2 «*» \r\n3 «-» // b\n4; @if $a «==»\n1 {}'));

  test('passes separators and names', () => check(true, 'a { grid: "a" /\n1fr; b: 10%\n2 c-\nd; } @if $a and\n$b {}'));
});

describe('scss/operator-no-newline-before', () => {
  const { check } = scssRule('operator-no-newline-before');

  test('reports operators', () => check(true, '$a: 1\n  «+» 2 // b\n«*» 3; @if $a\n«!=» 1 {}'));

  test('passes separators and signs', () => check(true, 'a { grid: "a"\n/ 1fr; b: 1\n-1px,\n-$c; d: 1 +\n2; }'));
});
