import { describe, expect, test } from 'vitest';
import { check, less } from '../harness.js';

describe('at-rule-no-unknown', () => {
  const rule = 'at-rule-no-unknown';

  test('knows at-rules in any case, with any prefix, and inside others', () =>
    check(rule, true, '@MEDIA print {} @-x-thing a; @page { @left-top {} } «@include» a;'));

  test('suggests the nearest name', async () => {
    const [problem] = await check(rule, true, '«@suports» (top: 0) {}');
    expect(problem.text).toContain('did you mean "@supports"?');
  });

  test('takes names from the option and from languageOptions', () =>
    check(rule, [true, { ignoreAtRules: ['/^tail/'] }], '@tailwind base; @theme a; «@screen» a;', {
      languageOptions: { syntax: { atRules: { theme: {} } } },
    }));

  test('leaves the variables and mixins of Less alone', () => check(rule, true, '@gap: 1px; a { .b(); @c(); }', less));
});

describe('at-rule-no-deprecated', () => {
  const rule = 'at-rule-no-deprecated';

  test('turns @nest into a nested rule, and keeps its comments', () =>
    check(rule, true, 'a { «@nest» /* b */ .c & { top: 0; } }', { unsafe: 'a { /* b */ .c & { top: 0; } }' }));

  test('has no fix for the others, nor for a @nest that is no rule', () =>
    check(rule, true, '«@document» url(a) {} «@Viewport» {} a { «@nest» b; }'));

  test('ignoreAtRules', () => check(rule, [true, { ignoreAtRules: 'viewport' }], '@viewport {} «@document» a {}'));
});
