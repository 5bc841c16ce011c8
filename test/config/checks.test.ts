import { expect, test } from 'vitest';
import { folderConfiguredBy } from '../../src/config/search.js';
import { configured } from '../linter/harness.js';

test('each folder gets the syntax globs of its own configuration, and none from a broken one', async () => {
  const { linter, path, root } = configured({
    '.stylelintrc': { rules: {} },
    'docs/.stylelintrc': { overrides: [{ files: '**/*.tpl', customSyntax: 'postcss-scss' }] },
    'broken/.stylelintrc.json': '{',
  });
  expect(await linter().syntaxGlobs(['src', 'docs/deep', 'broken'].map(path))).toEqual([
    { acrossFiles: [], globs: [], folder: root },
    { acrossFiles: [], globs: ['**/*.tpl'], folder: path('docs') },
    { acrossFiles: [], globs: [], folder: path('broken') },
  ]);
});

test('a changed configuration is checked with no stylesheet, overrides included', async () => {
  const { linter, path } = configured({
    '.stylelintrc': { extends: './base.json' },
    'base.json': { rules: {}, overrides: [{ files: '*.scss', rules: { 'color-named': 'nevr' } }] },
  });
  const check = (file) => linter().checkConfigs({ folders: [], changed: [path(file)] });
  expect(await check('base.json')).toEqual([expect.stringContaining('base.json: the rule "color-named"')]);
  expect(await check('unrelated.json')).toEqual([]);
});

test('a local plugin is loaded only if a script changed', async () => {
  const { linter, path } = configured({
    '.stylelintrc': { plugins: ['./plugin.cjs'], rules: {} },
    'plugin.cjs': 'require("./helper.cjs")',
    'helper.cjs': 'throw new Error("broken")',
  });
  const check = (file) => linter().checkConfigs({ folders: [], changed: [path(file)] });
  expect(await check('README.md')).toEqual([]);
  await expect(check('helper.cjs')).rejects.toThrow('the plugin "./plugin.cjs" did not load: broken');
});

test('a configuration file is known by its name', () => {
  const files = ['/p/.stylelintrc.json', '/p/.config/stylelintrc.yml', '/p/package.json', '/p/stylelintrc.yml'];
  expect(files.map(folderConfiguredBy)).toEqual(['/p', '/p', '/p', undefined]);
});

test('a property that is close to a real one gets a note', async () => {
  const config = { rules: {}, overides: [], ignorefiles: [], $schema: '', overrides: [{ name: 'x', files: '*.css' }] };
  const { plans } = await configured({ '.stylelintrc': config }).plan('a.css');
  expect(plans[0].notes).toEqual([
    '.stylelintrc: "overides" is not a known property, and is ignored; did you mean "overrides"?',
    '.stylelintrc: "ignorefiles" is not a known property, and is ignored; did you mean "ignoreFiles"?',
  ]);
});

test('a configuration in Windows-1252 keeps its letters', async () => {
  const text = '{ "rules": { "block-no-empty": [true, { "message": "Ung\xfcltig \x80" }] } }';
  for (const [name, code] of [
    ['.stylelintrc', text],
    ['.stylelintrc.cjs', `module.exports = ${text}`],
  ]) {
    const rules = await configured({ [name]: Buffer.from(code, 'latin1') }).rulesOf();
    expect(rules['block-no-empty'][1].message).toBe('Ungültig €');
  }
});
