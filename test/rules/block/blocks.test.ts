import { describe, test } from 'vitest';
import { check, scss } from '../harness.js';

describe('block-no-empty', () => {
  const rule = 'block-no-empty';

  test('reports blocks with nothing for a reader', () =>
    check(rule, true, '@media a { p «{\n}» } b { /* later */ } i «{ /* stylelint-disable other */ }» @layer a;'));

  test('can count comments as nothing', () =>
    check(rule, [true, { ignore: 'comments' }], 'p «{\n// later\n}» b { /* a */ top: 0 }', scss));
});

test('declaration-block-single-line-max-declarations counts the declarations of one line', () =>
  check(
    'declaration-block-single-line-max-declarations',
    1,
    'p,\nb «{ top: 0; left: 0 }» i { top: 0; /* a */ u {} } s { top: 0;\nleft: 0 }',
  ));

describe('max-nesting-depth', () => {
  const rule = 'max-nesting-depth';

  test('counts from the first rule, past an at-rule at the top level', () =>
    check(rule, 1, '@media a { p { b { «@media c { «i {}» }» @apply d; } } }'));

  test.each([
    [{ ignore: 'blockless-at-rules' }, 0, 'p { @media a { «b {}» } «@media c { top: 0 }» }'],
    [{ ignore: 'pseudo-classes' }, 0, 'p { &:hover, &:focus {} «&::before {}» «&:hover, b {}» }'],
    [{ ignorePseudoClasses: 'hover' }, 0, 'p { &:hover {} «&:focus {}» }'],
    [{ ignoreAtRules: '/^inc/' }, 0, 'p { @include a { b { i {} } } «@media c {}» }'],
    [{ ignoreRules: '.dark &' }, 1, 'p { .dark & { b { «i { .dark & {} }» } } }'],
  ])('takes %o', (options, max, marked) => check(rule, [max, options], marked));

  test('ignores nested properties', () => check(rule, 0, 'p { font: { size: 1em } margin: 0 { top: 1px } }', scss));
});
