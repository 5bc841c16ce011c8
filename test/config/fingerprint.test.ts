import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { configured } from '../linter/harness.js';
import { packageRoot, project } from '../support.js';

afterEach(() => vi.unstubAllEnvs());

const FILES = {
  '.stylelintrc.cjs': `
    const words = require('./lint/words.cjs');
    const limit = require('node:fs').readFileSync(__dirname + '/limit.txt', 'utf8');
    const name = ['TEAM', 'STYLE'].join('_');
    const style = process.env[name];
    module.exports = {
      extends: 'shared',
      plugins: ['./lint/plugin.mjs', 'packaged'],
      rules: {
        'selector-class-pattern': [/^a/, { message: () => words + limit + style }],
        'team/tokens': [true, { importFrom: __dirname + '/tokens.css' }],
      },
    };`,
  'limit.txt': '1',
  'tokens.css': ':root {}',
  '.prettierrc': '{}',
  'lint/words.cjs': 'module.exports = require(["./", "deep"].join("") + ".cjs")',
  'lint/deep.cjs': 'module.exports = "a"',
  'lint/plugin.mjs': `import './part.mjs'; process.env.TEAM_LEVEL; read('./data.json'); import(\`./rules/\${name}.mjs\`);
    throw new Error('planning must not run a plugin');`,
  'lint/part.mjs': 'export * from "./leaf.mjs"',
  'lint/leaf.mjs': '',
  'lint/data.json': '1',
  'lint/rules/one.mjs': '',
  'node_modules/shared/package.json': { name: 'shared', version: '1.0.0' },
  'node_modules/shared/index.js': 'module.exports = {}',
  'node_modules/packaged/package.json': { name: 'packaged', version: '1.0.0', peerDependencies: { prettier: '3' } },
  'node_modules/packaged/index.js': '',
  'node_modules/prettier/package.json': { name: 'prettier', version: '3.0.0' },
};

test.each([
  ['.stylelintrc.cjs', FILES['.stylelintrc.cjs'].replace('/^a/', '/^a/i')],
  ['lint/deep.cjs', 'module.exports = "b"'],
  ['limit.txt', '2'],
  ['lint/leaf.mjs', 'export {}'],
  ['lint/data.json', '2'],
  ['lint/rules/one.mjs', 'export {}'],
  ['tokens.css', ':root { --a: 1 }'],
  ['.prettierrc', '{ "useTabs": true }'],
  ['node_modules/shared/package.json', { name: 'shared', version: '1.0.1' }],
  ['node_modules/prettier/package.json', { name: 'prettier', version: '3.0.1' }],
  ['.stylelintrc', { rules: {} }],
  ['src/stylelint.config.js', 'module.exports = { rules: {} }'],
])('%s is a dependency, and changing it changes the fingerprint', async (file, content) => {
  const { plan, fingerprint, write, path } = configured(FILES);
  const { plans, dependencies } = await plan('src/a.css');
  expect(dependencies.files).toContain(path(file));
  expect(await fingerprint('src/a.css')).toBe(plans[0].fingerprint);
  write({ [file]: content });
  expect(await fingerprint('src/a.css')).not.toBe(plans[0].fingerprint);
});

test.each(['TEAM_STYLE', 'TEAM_LEVEL'])('so is the variable %s', async (name) => {
  const { plan, fingerprint } = configured(FILES);
  const { plans, dependencies } = await plan('a.css');
  expect(dependencies.env.toSorted()).toEqual(['TEAM_LEVEL', 'TEAM_STYLE']);
  vi.stubEnv(name, 'other');
  expect(await fingerprint()).not.toBe(plans[0].fingerprint);
});

test('a clone at another path has the same fingerprint', async () => {
  expect(await configured(FILES).fingerprint()).toBe(await configured(FILES).fingerprint());
});

test('a package that would shadow the one in use is looked for', async () => {
  const { plan, path } = configured({ ...FILES, 'a/.stylelintrc': { extends: 'shared', rules: {} } });
  expect((await plan('a/a.css')).dependencies.files).toContain(path('a/node_modules/shared/package.json'));
});

test('plans are one object when files are linted alike, and differ by syntax, override and flag', async () => {
  const files = { '.stylelintrc': { rules: {}, overrides: [{ files: 'old/**', defaultSeverity: 'warning' }] } };
  const { plans } = await configured(files).plan(
    'a.css',
    'x/B.CSS',
    'a.pcss',
    'a.scss',
    'a.vue',
    'a.svelte',
    'old/a.css',
  );
  expect(plans.map((plan) => plans.indexOf(plan))).toEqual([0, 0, 0, 3, 4, 5, 6]);
  expect(plans[0]).toMatchObject({ runsProjectCode: false, usesDefaults: false, references: [] });
  expect(await configured(files, { ignoreDisables: true }).fingerprint()).not.toBe(plans[0].fingerprint);
});

test('the caller’s functions differ even when their texts are the same', async () => {
  const fingerprintFor = (text) =>
    configured({}, { config: { rules: { 'block-no-empty': [true, { message: () => text }] } } }).fingerprint();
  expect(await fingerprintFor('a')).not.toBe(await fingerprintFor('b'));
});

test('a new linter in the same thread sees edits to ES modules', () => {
  const { root, env } = project({
    'stylelint.config.mjs': `import { word } from './word.mjs';
      export default { plugins: ['./plugin.mjs'], rules: { 'block-no-empty': [true, { message: word }], 'a/b': true } }`,
    'plugin.mjs': `import stylelint from 'stylelint'; import { word } from './word.mjs';
      export default stylelint.createPlugin('a/b', () => (node, result) =>
        stylelint.utils.report({ ruleName: 'a/b', result, node, message: word }));`,
    'main.mjs': `import fs from 'node:fs';
      import { lint } from '${pathToFileURL(`${packageRoot}/dist/index.js`)}';
      for (const word of ['"one"', '"broken', '"two"']) {
        fs.writeFileSync('word.mjs', 'export const word = ' + word);
        console.log(await lint({ code: 'a {}' }).then(({ results }) => results[0].warnings.map((w) => w.text).join(), (e) => e.code));
      }`,
  });
  expect(execFileSync(process.execPath, ['main.mjs'], { cwd: root, env, encoding: 'utf8' }).trim().split('\n')).toEqual(
    ['one (a/b),one (block-no-empty)', '78', 'two (a/b),two (block-no-empty)'],
  );
});
