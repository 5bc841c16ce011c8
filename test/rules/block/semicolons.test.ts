import { describe, test } from 'vitest';
import { check, less, scss } from '../harness.js';

describe('declaration-block-trailing-semicolon', () => {
  const rule = 'declaration-block-trailing-semicolon';

  test('adds it after declarations and at-rules', () =>
    check(rule, 'always', 'p { top: 0 !importan«t» } b { @include «a» // why\n} i { u {} }', {
      ...scss,
      fixed: 'p { top: 0 !important; } b { @include a; // why\n} i { u {} }',
    }));

  test('keeps the space that is a custom property’s whole value', () =>
    check(rule, 'always', 'p { --on«:» }', { fixed: 'p { --on: ; }' }));

  test('keeps the one that Less needs', () => check(rule, 'never', 'p { &:extend(.a«)»; }', less));

  test('removes it', () => check(rule, 'never', 'p { top: 0; left: «0»; }', { fixed: 'p { top: 0; left: 0 }' }));

  test('can ignore a lone declaration', () =>
    check(rule, ['always', { ignore: 'single-declaration' }], 'p { top: 0 } b { top: 0; left: «0» }', {
      fixed: 'p { top: 0 } b { top: 0; left: 0; }',
    }));
});

describe('no-extra-semicolons', () => {
  const rule = 'no-extra-semicolons';

  test('removes those that end nothing', () =>
    check(rule, true, '«;»@import "a;;";«;» p {«;» top: 0;«;»«;» /* ; */ }«;»\n«;»', {
      fixed: ';@import "a;;";; p { top: 0; /* ; */ }\n',
      unsafe: '@import "a;;"; p { top: 0; /* ; */ }\n',
    }));

  test('leaves those around mixins alone', () => check(rule, true, '.mixin() {}; p { .mixin();; }', less));
});
