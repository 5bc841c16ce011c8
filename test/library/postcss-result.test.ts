import { expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { project } from '../support.js';

const config = { rules: { 'color-hex-length': 'short' } };
const written = ({ root, opts }) => root.toString(opts.syntax);

test('_postcssResult holds the tree of the fixed code, in its syntax', async () => {
  const code = '// b\na { color: #ffffff }';
  const { results, output } = await lint({ code, config, customSyntax: 'postcss-scss', fix: true });
  expect([written(results[0]._postcssResult), output]).toEqual(Array(2).fill('// b\na { color: #fff }'));
  expect(results[0]._postcssResult.root.first.type).toBe('comment');
});

test('_postcssResult has the warnings, and stays out of the report', async () => {
  const { results, report, output } = await lint({ code: 'a { color: #ffffff }', config });
  expect(results[0]._postcssResult.warnings()).toMatchObject([{ line: 1, column: 12, rule: 'color-hex-length' }]);
  expect([Object.keys(JSON.parse(report)[0]).includes('_postcssResult'), output]).toEqual([false, report]);
});

test('a file is parsed by its extension, or by the syntax that its configuration names', async () => {
  const p = project({
    '.stylelintrc.json': { ...config, overrides: [{ files: ['*.style'], customSyntax: 'postcss-less' }] },
    'a.vue': '<style>a { top: 0 }</style>',
    'b.style': '.b { .c(); }',
    'c.css': 'a {',
  });
  const { results } = await lint({ cwd: p.root, files: ['a.vue', 'b.style', 'c.css'], cache: false });
  const [a, b, c] = results.map((result) => result._postcssResult);
  expect([a.root.type, written(a), b.root.first.first.mixin, c]).toEqual([
    'document',
    p.read('a.vue'),
    true,
    undefined,
  ]);
});
