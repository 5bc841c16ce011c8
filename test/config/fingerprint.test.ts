import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { configured } from '../linter/harness.js';
import { packageRoot, project } from '../support.js';

afterEach(() => vi.unstubAllEnvs());

const FILES = {
  '.stylelintrc.cjs': `
    const limit = require('node:fs').readFileSync(__dirname + '/limit.txt', 'utf8');
    module.exports = {
      extends: 'shared',
      plugins: ['./lint/plugin.mjs', 'packaged'],
      rules: { 'selector-class-pattern': /^a/, 'selector-max-id': Number(limit), 'team/tokens': __dirname + '/tokens.css' },
    };`,
  'limit.txt': '1',
  'lint/plugin.mjs': "throw new Error('planning must not run a plugin');",
  'node_modules/shared/package.json': { name: 'shared', version: '1.0.0' },
  'node_modules/shared/index.js': 'module.exports = {}',
  'node_modules/packaged/package.json': { name: 'packaged', version: '1.0.0' },
  'node_modules/packaged/index.js': '',
};

test.each([
  ['.stylelintrc.cjs', FILES['.stylelintrc.cjs'].replace('/^a/', '/^a/i')],
  ['limit.txt', '2'],
  ['node_modules/shared/index.js', 'module.exports = { defaultSeverity: "warning" }'],
  ['.stylelintrc', { rules: {} }],
  ['src/stylelint.config.js', 'module.exports = { rules: {} }'],
])('changing %s changes the fingerprint', async (file, content) => {
  const { fingerprint, write } = configured(FILES);
  const before = await fingerprint('src/a.css');
  expect(await fingerprint('src/a.css')).toBe(before);
  write({ [file]: content });
  expect(await fingerprint('src/a.css')).not.toBe(before);
});

test('so does a variable that the configuration reads', async () => {
  const { fingerprint } = configured({
    '.stylelintrc.cjs': 'module.exports = { rules: { x: process.env.TEAM_STYLE } }',
  });
  const before = await fingerprint();
  vi.stubEnv('TEAM_STYLE', 'other');
  expect(await fingerprint()).not.toBe(before);
});

test('a plan is observed only if code runs as files are linted', async () => {
  const isObserved = async (rules) =>
    (await configured({ '.stylelintrc.cjs': `module.exports = { rules: ${rules} }` }).plan('a.css')).plans[0]
      .isObserved;
  expect(await isObserved('{ "block-no-empty": true }')).toBe(false);
  expect(await isObserved('{ "block-no-empty": [true, { message: () => "No" }] }')).toBe(true);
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
      for (const word of Array(5).fill(['"one"', '"broken', '"two"']).flat()) {
        fs.writeFileSync('word.mjs', 'export const word = ' + word);
        console.log(await lint({ code: 'a {}' }).then(({ results }) => results[0].warnings.map((w) => w.text).join(), (e) => e.code));
      }`,
  });
  expect(execFileSync(process.execPath, ['main.mjs'], { cwd: root, env, encoding: 'utf8' }).trim().split('\n')).toEqual(
    Array(5).fill(['one (a/b),one (block-no-empty)', '78', 'two (a/b),two (block-no-empty)']).flat(),
  );
});
