import { expect, test } from 'vitest';
import { repository } from '../support.js';

/** Reports what `found.json` lists, and like the real one fixes files and deletes its cache unless told otherwise. */
const STYLELINT = `
const fs = require('node:fs');
const path = require('node:path');
const args = process.argv.slice(2);
if (!args.includes('--no-fix') || args.includes('--fix')) fs.writeFileSync('a.css', '');
if (!args.includes('--cache-location')) fs.rmSync('.stylelintcache', { force: true });
const results = Object.entries(JSON.parse(fs.readFileSync('found.json'))).map(([file, found]) => ({
  source: path.resolve(file),
  warnings: found.map(([line, rule]) => ({ line, rule, severity: 'error', text: 'Theirs (' + rule + ')' })),
  parseErrors: [],
  invalidOptionWarnings: [],
}));
fs.writeFileSync(args[args.indexOf('--output-file') + 1], JSON.stringify(results));
process.exitCode = results.some(({ warnings }) => warnings.length) ? 2 : 0;`;

const withStylelint = (files = {}) =>
  repository({
    'node_modules/stylelint/package.json': { name: 'stylelint', version: '15.11.0', bin: { stylelint: 'bin.js' } },
    'node_modules/stylelint/bin.js': STYLELINT,
    'package.json':
      '{\n\t"scripts": {\n\t\t"lint": "stylelint \\"*.css\\" --cache",\n\t\t"fix": "stylelint \\"*.css\\" --fix"\n\t}\n}\n',
    '.stylelintrc.json': { rules: { 'block-no-empty': true, 'color-hex-length': 'short' } },
    '.stylelintcache': 'theirs',
    'a.css': 'a {}\nb { color: #ffffff }\n',
    'found.json': { 'a.css': [] },
    ...files,
  });

const suppressionsOf = (p) => JSON.parse(p.read('stylelint-suppressions.json'));

test('shows both times and the differences by rule, and writes nothing', () => {
  const p = withStylelint({
    'b.css': 'a {}',
    'found.json': {
      'a.css': [
        [1, 'color-hex-length'],
        [2, 'unit-no-unknown'],
      ],
    },
  });
  const { status, stdout } = p.run(['migrate', '*.css', '--fix', '--cache', '-o', 'report.txt', '-q']);
  expect(stdout.replace(/ +\d+\.\d\d s/g, ' TIME').replace(/(\.css:\d) .*/g, '$1')).toBe(
    [
      'Comparing: "*.css" --quiet',
      '  Stylelint 15.11.0  fails TIME  2 problems in 1 file',
      '  Hemline            fails TIME  3 problems in 2 files',
      '',
      'Only Hemline reports:',
      '  block-no-empty: 2',
      '    Reason: Stylelint does not lint the file.',
      '    a.css:1',
      '    b.css:1',
      '',
      'Only Stylelint reports:',
      '  unit-no-unknown: 1',
      '    Reason: Hemline knows newer CSS, and does not judge preprocessor code as CSS.',
      '    a.css:2',
      '',
      'On another line than in Stylelint:',
      '  color-hex-length: 1',
      '    a.css:2',
      '',
      'Nothing was written. To switch to Hemline, add --write.\n',
    ].join('\n'),
  );
  expect([status, p.git('status', '--porcelain', '--ignored')]).toEqual([0, '']);
});

test('--write leaves a green project green, also once Stylelint is gone', () => {
  const p = withStylelint();
  const { status, stdout } = p.run(['migrate', '--write']);
  expect([status, stdout.match(/Comparing.*/g)]).toEqual([0, ['Comparing: "*.css"']]);
  expect(p.read('package.json')).toBe(
    '{\n\t"scripts": {\n\t\t"lint": "hemline \\"*.css\\" --cache",\n\t\t"fix": "hemline \\"*.css\\" --fix"\n\t}\n}\n',
  );
  expect(suppressionsOf(p)).toEqual({ 'a.css': { 'block-no-empty': { count: 1 }, 'color-hex-length': { count: 1 } } });
  p.write({ node_modules: null });
  expect(JSON.parse(p.run(['--print-config', 'a.css']).stdout).stylelintVersion).toBe(15);
  expect(p.problems(['*.css'])).toEqual([]);
});

test('what both report is not suppressed, and a second run changes nothing', () => {
  const p = withStylelint({
    'a.css': 'a {}\nb {}\nc { color: #ffffff }',
    'found.json': {
      'a.css': [
        [1, 'block-no-empty'],
        [3, 'color-hex-length'],
      ],
    },
    'stylelint-suppressions.json': { 'other.css': { 'block-no-empty': { count: 4 } } },
  });
  p.run(['migrate', '--write', '*.css']);
  expect(suppressionsOf(p)).toEqual({
    'a.css': { 'block-no-empty': { count: 1 } },
    'other.css': { 'block-no-empty': { count: 4 } },
  });
  p.commit();
  expect([p.run(['migrate', '--write', '*.css']).status, p.git('status', '--porcelain')]).toEqual([0, '']);
});

test('warnings are suppressed too, so that --max-warnings holds', () => {
  const p = withStylelint({ '.stylelintrc.json': { defaultSeverity: 'warning', rules: { 'block-no-empty': true } } });
  expect(p.run(['migrate', '--write', '*.css', '--max-warnings', '0']).status).toBe(0);
  p.run(['*.css', '--suppress']);
  expect(suppressionsOf(p)).toEqual({ 'a.css': { 'block-no-empty': { count: 0, warnings: 1 } } });
  expect(p.run(['*.css', '--max-warnings', '0']).status).toBe(0);
  p.write({ 'a.css': 'a {}\nb {}' });
  expect(p.problems(['*.css'])).toHaveLength(2);
});

test('records the version in each configuration in use, and restores one that the edit breaks', () => {
  const promised = 'module.exports = Promise.resolve().then(() => ({ rules: {} }));';
  const p = withStylelint({
    'b/.stylelintrc.yml': 'rules: {}\n',
    'b/b.css': '',
    'c/stylelint.config.cjs': `const text = \`\nmodule.exports = {\n\`;\n${promised}`,
    'c/c.css': '',
    'unused/.stylelintrc.json': '{}',
  });
  const { stdout } = p.run(['migrate', '--write', '**/*.css']);
  expect(p.git('diff', '--name-only').split('\n')).toEqual(['.stylelintrc.json', 'b/.stylelintrc.yml', 'package.json']);
  expect(stdout).toContain(
    'Left c/stylelint.config.cjs alone. Before you uninstall Stylelint, set "stylelintVersion": 15',
  );
});

test.each([
  ['a file does not parse', { 'a.css': 'a {' }, /a\.css:1: Unclosed block/],
  ['a plugin does not load', { '.stylelintrc.json': { plugins: ['missing'], rules: {} } }, /missing/],
  ['an option is wrong', { '.stylelintrc.json': { rules: { 'color-hex-length': 'wide' } } }, /color-hex-length/],
])('writes nothing if only for Hemline %s', (_, files, cause) => {
  const p = withStylelint(files);
  const { status, stdout } = p.run(['migrate', '--write']);
  expect(stdout.split('Hemline cannot pass until these are fixed:')[1]).toMatch(cause);
  expect([status, p.git('status', '--porcelain')]).toEqual([1, '']);
});

test('leaves a script alone that has a flag which Hemline refuses', () => {
  const p = withStylelint({ 'package.json': { scripts: { old: 'stylelint a.css --syntax scss' } } });
  expect(p.run(['migrate', '--write', 'a.css']).stdout).toContain('Left the script "old" alone: Unknown flag --syntax');
  expect(p.read('package.json')).toContain('stylelint a.css');
});

test.each([
  [{ node_modules: null }, 1, /^hemline: Stylelint is not installed for /],
  [{ 'found.json': '{' }, 1, /^hemline: Stylelint 15\.11\.0 failed, so there is nothing to compare with:\n/],
  [{ 'package.json': {} }, 64, /^hemline: No script of package\.json runs stylelint on files/],
])('says why it cannot compare: %j', (files, code, message) => {
  const p = withStylelint();
  p.write(files);
  const { status, stderr } = p.run(['migrate']);
  expect([status, stderr]).toEqual([code, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});
