import { test } from 'vitest';
import { check } from '../harness.js';

const rule = 'block-closing-brace-empty-line-before';

test('forbids the empty line, except in a block that holds nothing', () =>
  check(rule, 'never', 'p {\n  top: 0;\n\n  «}»\nb {\n\n}', { fixed: 'p {\n  top: 0;\n  }\nb {\n\n}' }));

test('requires it in blocks of several lines', () =>
  check(rule, 'always-multi-line', 'p { top: 0 }\nb {\n  top: 0;«}»', { fixed: 'p { top: 0 }\nb {\n  top: 0;\n\n}' }));

test('adds it after stray semicolons', () =>
  check(rule, 'always-multi-line', 'p {\n  top: 0;\n;«}»', { fixed: 'p {\n  top: 0;\n;\n\n}' }));

test('leaves the line break that the file starts with, where kinds are mixed', () =>
  check(rule, 'never', 'p {\n  top: 0;\r\n\r\n«}»', { fixed: 'p {\n  top: 0;\n}' }));

test('expects the opposite in an at-rule that only wraps rules', async () => {
  const except = ['after-closing-brace'];
  await check(rule, ['never', { except }], '@media a {\np {}\n«}»\n@page {\ntop: 0;\n}', {
    fixed: '@media a {\np {}\n\n}\n@page {\ntop: 0;\n}',
  });
  await check(rule, ['always-multi-line', { except }], '@media a {\np {}\n\n«}»', { fixed: '@media a {\np {}\n}' });
});
