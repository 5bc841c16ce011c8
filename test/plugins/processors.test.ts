import { expect, test } from 'vitest';
import { project } from '../support.js';

const PROCESSOR = `module.exports = ({ fence = '~~~' } = {}) => ({
  code: (text) => text.split(fence + '\\n')[1],
  result: (result) => ({ ...result, warnings: result.warnings.map((each) => ({ ...each, line: each.line + 2 })) }),
});`;

const withProcessor = (processors, files, stylelintVersion = 14) =>
  project({
    '.stylelintrc.json': { stylelintVersion, processors, rules: { 'color-hex-length': 'short' } },
    'fences.cjs': PROCESSOR,
    ...files,
  });

test('a processor of Stylelint 14 extracts the styles, and the file is not fixed', () => {
  const text = 'Title {\n~~~\na { color: #ffffff }\n~~~\n';
  const p = withProcessor(['./fences.cjs'], { 'a.txt': text, 'b.html': text });
  const [a, b] = JSON.parse(p.run(['a.txt', 'b.html', '--fix', '--compute-edit-info', '-f', 'json']).stdout);
  const warning = { line: 3, column: 12, endLine: 3, endColumn: 13, rule: 'color-hex-length', severity: 'error' };
  expect(a.warnings).toEqual([{ ...warning, text: expect.any(String) }]);
  expect([b.warnings, p.read('a.txt')]).toEqual([a.warnings, text]);
});

test('it gets its options', () => {
  const p = withProcessor([['./fences.cjs', { fence: '+++' }]], { 'a.txt': '~~~\n+++\na { color: #ffffff }\n' });
  expect(p.problems(['a.txt'])).toEqual(['a.txt:3:12 color-hex-length']);
});

test('from Stylelint 16 on it is refused', () => {
  const { status, stderr } = withProcessor(['./fences.cjs'], { 'a.txt': '' }, 16).run(['a.txt']);
  expect([status, stderr]).toEqual([78, expect.stringContaining('to extract styles, use "customSyntax"')]);
});
