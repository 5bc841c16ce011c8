import { expect, test } from 'vitest';
import { check, scss } from '../harness.js';

const rule = 'scss/at-rule-no-unknown';

test('knows the at-rules of CSS and of Sass', () =>
  check(rule, true, '@use "a"; @mixin b { @if $c { @content (1); } @else { @warn "d"; } } @media print {}', scss));

test('suggests an at-rule of Sass', async () => {
  const [problem] = await check(rule, true, 'a { «@inculde» b; }', scss);
  expect(problem.text).toContain('did you mean "@include"?');
});

test('wants those of Sass in lower case', async () => {
  const [problem] = await check(rule, true, '@MEDIA print { «@Include» a; }', scss);
  expect(problem.text).toContain('write it in lower case');
});

test('ignoreAtRules', () => check(rule, [true, { ignoreAtRules: ['/^my-/'] }], '@my-a b; «@your-a» b;', scss));
