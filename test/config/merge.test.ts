import { expect, test } from 'vitest';
import { configured } from '../linter/harness.js';

const sets = (value) => ({ rules: { rule: value } });
const everywhere = (config) => ({ overrides: [{ files: '**/*.css', ...config }] });

test.each([
  ['a later base over an earlier', { extends: [sets('no'), sets('yes')] }],
  ['the file over its bases', { extends: sets('no'), ...sets('yes') }],
  ['an override over the file', { ...sets('no'), ...everywhere(sets('yes')) }],
  ['the file over a base’s override', { extends: everywhere(sets('no')), ...sets('yes') }],
  ['the file over an override’s base', { ...everywhere({ extends: sets('no') }), ...sets('yes') }],
  ['an override’s base over the file’s', { extends: sets('no'), ...everywhere({ extends: sets('yes') }) }],
  ['a whole setting over its parts', { extends: sets(['no', { severity: 'warning' }]), ...sets('yes') }],
])('precedence: %s', async (_, config) => {
  expect(await configured({ '.stylelintrc': config }).rulesOf()).toEqual({ rule: ['yes'] });
});

test('packages are found by their exports or main, from the file that names them', async () => {
  const { rulesOf } = configured({
    '.stylelintrc': { extends: ['@team/config/strict', './local'] },
    'local.json': { rules: { local: 1 } },
    'node_modules/@team/config/package.json': { exports: { './strict': { require: './s.cjs' } } },
    'node_modules/@team/config/s.cjs': 'module.exports = { extends: "base", rules: { strict: 1 } }',
    'node_modules/@team/config/node_modules/base/package.json': { main: 'lib' },
    'node_modules/@team/config/node_modules/base/lib/index.json': { rules: { base: 1 } },
  });
  expect(Object.keys(await rulesOf())).toEqual(['base', 'strict', 'local']);
});

test.each([
  ['*.css', 'lib/.a.css', true],
  ['lib/*.css', 'lib/a.css', true],
  ['lib/*.css', 'x/lib/a.css', false],
  ['./lib/**', 'lib/x/a.css', true],
  ['!lib/**', 'lib/a.css', false],
  ['!lib/**', 'a.css', true],
  ['../**/*.css', 'a.css', true],
  ['*.{scss,less}', 'a.css', false],
])('a base’s override for %s, counted from the root file, and %s', async (files, file, applies) => {
  const { rulesOf } = configured({
    '[app] (1)/.stylelintrc': { extends: '../shared/base.json', rules: {} },
    'shared/base.json': { overrides: [{ files, ...sets('yes') }] },
  });
  expect('rule' in (await rulesOf(`[app] (1)/${file}`))).toBe(applies);
});

test('a missing base fails only the files that need it', async () => {
  const { plan } = configured({ '.stylelintrc': { rules: {}, overrides: [{ files: '*.vue', extends: 'absent' }] } });
  expect((await plan('a.css')).plans).toHaveLength(1);
  await expect(plan('a.vue')).rejects.toThrow('cannot find the configuration "absent"');
});

test('ignoreFiles counts from its own file, and the last glob decides', async () => {
  const { plan } = configured({
    '.stylelintrc': { extends: './config/base.json', rules: {} },
    'config/base.json': { ignoreFiles: ['../dist/**', '!../dist/kept.css', '*.css'] },
  });
  const { plans } = await plan('dist/a.css', 'dist/kept.css', 'a.css', 'config/a.css');
  expect(plans.map((each) => each === null)).toEqual([true, false, false, true]);
});

test('configBasedir moves what paths count from', async () => {
  const options = { config: { extends: './base.json' }, configBasedir: 'config' };
  expect(await configured({ 'config/base.json': sets('yes') }, options).rulesOf()).toEqual({ rule: ['yes'] });
});

test('the settings of a run come from the configuration of the working folder', async () => {
  const { plan, path } = configured({
    '.stylelintrc': { extends: { quiet: true, fix: 'lax' }, rules: {}, maxWarnings: 0, formatter: './format.js' },
    'format.js': '',
    'a/.stylelintrc': { rules: {}, maxWarnings: 5 },
  });
  expect((await plan('a/a.css')).run).toEqual({
    quiet: true,
    fix: 'lax',
    maxWarnings: 0,
    formatter: path('format.js'),
  });
});
