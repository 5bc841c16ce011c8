import { describe, expect, test } from 'vitest';
import { check, html, less, scss } from '../harness.js';

describe('property-no-unknown', () => {
  const rule = 'property-no-unknown';

  test('knows old and new properties, but no descriptors', () =>
    check(
      rule,
      true,
      'a { TOP: 0; --a: 0; *zoom: 1; scrollbar-face-color: red; -x-y: 0; «src»: a } @font-face { b: 0 }',
    ));

  test('suggests the nearest name', async () =>
    expect((await check(rule, true, 'a { «widht»: 0 }'))[0].text).toContain('did you mean "width"?'));

  test.each([
    [{ checkPrefixed: true }, 'a { -o-top: 0; «-o-tpo»: 0 }'],
    [{ ignoreProperties: ['/^mso-/'] }, 'a { mso-b: 0; «c»: 0 }'],
    [{ ignoreSelectors: [':export'] }, ':export { a: 0; b { «c»: 0 } }'],
    [{ ignoreAtRules: ['supports'] }, '@supports (a: 0) { b { a: 0 } } @media print { b { «a»: 0 } }'],
  ])('%j', (options, code) => check(rule, [true, options], code));

  test('follows languageOptions', () =>
    check(rule, true, 'a { b: 0; «c»: 0 }', { languageOptions: { syntax: { properties: { b: '<number>' } } } }));

  test('leaves what preprocessors add alone', async () => {
    await check(rule, true, 'a { $b: 0; #{$c}-top: 0; font: { family: d } }', scss);
    await check(rule, true, 'a { @{b}: 0; transform+: c }', less);
  });
});

describe('property-no-deprecated', () => {
  const rule = 'property-no-deprecated';

  test('writes the successor, and the keyword that it needs', () =>
    check(rule, true, 'a { «GRID-GAP»: 0; «page-break-after»: /* b */ always; «clip»: auto }', {
      fixed: 'a { gap: 0; break-after: /* b */ page; clip: auto }',
    }));

  test('allows what clamping lines needs', () =>
    check(rule, true, 'a { -webkit-box-orient: vertical; «-webkit-box-orient»: horizontal }'));

  test('ignoreProperties', () =>
    check(rule, [true, { ignoreProperties: 'clip' }], 'a { clip: auto; «ime-mode»: auto }'));
});

describe('no-invalid-position-declaration', () => {
  const rule = 'no-invalid-position-declaration';

  test.each([
    '«--a: 0;» @layer { @media print { «top: 0» } }',
    'a { @media print { top: 0 } } @scope (b) { top: 0 } @font-face { src: url(c) }',
  ])('%s', (code) => check(rule, true, code));

  test('allows variables and the bodies of mixins', () =>
    check(rule, true, '$a: 0; @mixin b { @media print { top: 0 } }', scss));

  test('allows a style attribute', () => check(rule, true, '<a style="top: 0"></a><style>«top: 0;»</style>', html));

  test('ignoreAtRules', () =>
    check(rule, [true, { ignoreAtRules: ['utility'] }], '@utility a { @media print { top: 0 } }'));
});
