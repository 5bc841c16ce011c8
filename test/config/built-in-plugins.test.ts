import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { describeTimings } from '../../src/cli/timing.js';
import { digestOfPackage } from '../../src/config/plugin-digest.js';
import { RELEASES } from '../../src/config/plugin-releases.js';
import { configured, places } from '../linter/harness.js';
import { project } from '../support.js';

const FOLDER = 'node_modules/stylelint-order';
const RULE = 'order/properties-alphabetical-order';
const UNSORTED = 'a { top: 0; left: 0 }';

/** Its rules report the start of the file, which tells them from the built-in ones. */
const plugin = (manifest = {}, folder = FOLDER) => ({
  [`${folder}/package.json`]: JSON.stringify({ name: 'stylelint-order', version: '9.99.0', ...manifest }),
  [`${folder}/rules/names.js`]: `module.exports = ['${RULE}', 'order/other'];`,
  [`${folder}/index.js`]: `
    module.exports = require('./rules/names.js').map((ruleName) => ({
      ruleName,
      rule: () => (root, result) => result.warn('Plugin', { node: root.first, rule: ruleName }),
    }));`,
});

function setUp(config = {}, files = {}) {
  const digest = digestOfPackage(project(plugin()).path(FOLDER), fs.readFileSync);
  Object.assign(RELEASES['stylelint-order'], { '6.99.0': digest, '9.99.0': digest });
  const settings = { plugins: ['stylelint-order'], ...config, rules: { [RULE]: true, ...config.rules } };
  return configured({ ...plugin(), '.stylelintrc.json': JSON.stringify(settings), ...files });
}

const planOf = async (self) => (await self.plan('a.css')).plans[0];

describe('the built-in rules replace a known release', () => {
  test('which is not loaded', async () => {
    const self = setUp();
    expect(await planOf(self)).toMatchObject({
      runsProjectCode: false,
      isObserved: false,
      pluginChoices: [{ name: 'stylelint-order', version: '9.99.0', reason: undefined }],
    });
    expect(places(await self.lint('a.css', UNSORTED))).toEqual([`1:13 ${RULE}`]);
  });

  test.each([
    ['listed by the path of its entry', { plugins: [`./${FOLDER}/index.js`] }, {}],
    ['if a rule that we lack is off', { rules: { 'order/other': null } }, {}],
    ['whatever its own dependencies are', {}, { [`${FOLDER}/node_modules/other/index.js`]: '' }],
    [
      'that is listed after another copy',
      { extends: 'shared' },
      {
        'node_modules/shared/package.json': '{ "name": "shared" }',
        'node_modules/shared/index.json': '{ "plugins": ["stylelint-order"] }',
        ...plugin({ version: '5.0.0' }, `node_modules/shared/${FOLDER}`),
      },
    ],
  ])('%s', async (_, config, files) => expect((await planOf(setUp(config, files))).runsProjectCode).toBe(false));

  test.each([
    ['6.99.0', 18, []],
    ['9.99.0', 16, [`1:20 ${RULE}`]],
  ])('and follow its version, %s, whatever that of Stylelint is', async (version, stylelintVersion, expected) => {
    const self = setUp({ stylelintVersion }, plugin({ version }));
    expect(places(await self.lint('a.css', 'a { column-gap: 0; gap: 0 }'))).toEqual(expected);
  });

  test('while other plugins still run, and the resolved configuration lists both', async () => {
    const self = setUp({ plugins: ['stylelint-order', './own.js'] }, { 'own.js': 'module.exports = [];' });
    expect((await planOf(self)).runsProjectCode).toBe(true);
    expect(places(await self.lint('a.css', UNSORTED))).toEqual([`1:13 ${RULE}`]);
    expect((await self.linter().resolveConfig('a.css')).plugins).toEqual([
      self.path(`${FOLDER}/index.js`),
      self.path('own.js'),
    ]);
  });
});

describe('the plugin runs', () => {
  const patch = { [`${FOLDER}/rules/names.js`]: `module.exports = ['${RULE}'];` };

  test.each([
    ['"builtInPlugins" is false', { builtInPlugins: false }, {}],
    ['the built-in rules do not cover this version', {}, plugin({ version: '5.0.0' })],
    ['the installed package is @team/order', {}, plugin({ name: '@team/order' })],
    ['its files differ from the release', {}, patch],
    ['the rule "order/other" is not built in', { rules: { 'order/other': true } }, {}],
    [`the built-in "${RULE}" does not take its setting`, { rules: { [RULE]: 'reversed' } }, {}],
  ])('when %s', async (reason, config, files) => {
    const self = setUp(config, files);
    expect((await planOf(self)).pluginChoices[0].reason).toContain(reason);
    expect(places(await self.lint('a.css', UNSORTED))).toContain(`1:1 ${RULE}`);
  });

  test('after a patch, which a daemon and the cache notice', async () => {
    const self = setUp();
    const { plans, dependencies } = await self.plan('a.css');
    expect(dependencies.files).toContain(self.path(`${FOLDER}/rules/names.js`));
    self.write(patch);
    expect(await self.fingerprint()).not.toBe(plans[0].fingerprint);
  });
});

test('--timing says which ran', () => {
  const order = { name: 'stylelint-order', version: '9.0.0' };
  const plugins = [order, order, { name: 'stylelint-scss', version: '7.0.0', reason: '"builtInPlugins" is false' }];
  expect(describeTimings({ timings: { phases: {}, rules: {}, plugins }, counts: { linted: 1 } }, 1)).toContain(
    '\n\nstylelint-order 9.0.0: the built-in rules ran in its place.\n' +
      'stylelint-scss 7.0.0: the plugin ran, since "builtInPlugins" is false.\n\n',
  );
});
