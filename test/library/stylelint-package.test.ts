import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot, project } from '../support.js';

const config = { rules: { 'block-no-empty': true, 'color-hex-length': 'short' } };

function installed(files, links = { hemline: '.', postcss: 'node_modules/postcss' }) {
  const p = project({ '.stylelintrc.json': config, 'a.css': 'a {}', ...files });
  fs.cpSync(path.join(packageRoot, 'packages/stylelint'), p.path('node_modules/stylelint'), { recursive: true });
  for (const [name, target] of Object.entries(links))
    fs.symlinkSync(path.join(packageRoot, target), p.path(`node_modules/${name}`), 'junction');
  return (...args) => spawnSync(process.execPath, args, { cwd: p.root, env: p.env, encoding: 'utf8' });
}

test('the stylelint command is Hemline’s', () => {
  const { status, stdout } = installed()('node_modules/stylelint/cli.cjs', 'a.css', '-f', 'unix');
  expect([status, stdout]).toEqual([2, expect.stringMatching(/a\.css:1:3: .*block-no-empty/)]);
});

test('without Hemline, the command says what is missing', () => {
  const { status, stderr } = installed({}, {})('node_modules/stylelint/cli.cjs', 'a.css');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^stylelint: .* Add hemline to the project\n$/)]);
});

test.each([
  ['use.mjs', "import { lint, formatters } from 'stylelint';"],
  ['use.cjs', "const { lint, formatters } = require('stylelint');"],
])('%s can call a formatter, or await it', (file, start) => {
  const code = `${start}
    lint({ files: 'a.css' }).then(async ({ results }) =>
      console.log(JSON.stringify([formatters.compact(results), (await formatters.compact)(results)])));`;
  const line = expect.stringMatching(/a\.css: line 1, col 3, error - .*block-no-empty/);
  expect(JSON.parse(installed({ [file]: code })(file).stdout)).toEqual([line, line]);
});

test('a plugin can be tested through it', () => {
  const code = `import stylelint from 'stylelint';
    const plugin = stylelint.createPlugin('team/no-red', () => (root, result) => root.walkDecls((node) => {
      stylelint.utils.report({ ruleName: 'team/no-red', result, node, message: 'No red', fix: () => node.remove() });
    }));
    const options = { code: 'a { color: red }', config: { plugins: [plugin], rules: { 'team/no-red': true } } };
    console.log((await stylelint.lint(options)).results[0].warnings[0].text);
    console.log((await stylelint.lint({ ...options, fix: true })).results[0]._postcssResult.root.toString());`;
  expect(installed({ 'use.mjs': code })('use.mjs').stdout).toBe('No red (team/no-red)\na { }\n');
});

test('its default export is a PostCSS plugin', () => {
  const code = `import postcss from 'postcss';
    import stylelint from 'stylelint';
    for (const plugin of [stylelint, stylelint({ rules: { 'color-no-hex': true } })]) {
      const result = await postcss([plugin]).process('a {}\\nb { color: #fff }', { from: 'b.css' });
      for (const { plugin, line, column, rule, severity } of result.warnings()) console.log(plugin, line, column, rule, severity);
    }`;
  expect(installed({ 'use.mjs': code })('use.mjs').stdout).toBe(
    'stylelint 1 3 block-no-empty error\nstylelint 2 12 color-no-hex error\n',
  );
});
