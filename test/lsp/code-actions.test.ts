import { expect, test } from 'vitest';
import { config, withPlugin } from '../daemon/support.js';
import { project, repository } from '../support.js';
import { editor } from './support.js';

const TEXT = 'a {\n  color: #ffffff;\n  background: #000000;\n}\nb {}\n';

test('a problem can be fixed, or disabled for its line', async () => {
  const buffer = (await editor(project(config))).open('a.css', TEXT);
  const actions = await buffer.actions('#ffffff');
  expect(actions).toMatchObject([
    { title: expect.stringMatching(/^Fix: .*#fff\b/), kind: 'quickfix', isPreferred: true },
    { title: 'Disable color-hex-length for this line', kind: 'quickfix' },
    { title: 'Disable color-hex-length for this file', kind: 'quickfix' },
    { title: 'Fix all Hemline problems', kind: 'source.fixAll.hemline' },
  ]);
  await buffer.apply(actions[0]);
  await buffer.apply((await buffer.actions('#000000'))[1]);
  expect(buffer.text()).toBe(
    'a {\n  color: #fff;\n  /* stylelint-disable-next-line color-hex-length */\n  background: #000000;\n}\nb {}\n',
  );
  await buffer.shows('block-no-empty {}');
});

test('a disable comment starts as the configuration says, even if that prints', async () => {
  const script = `console.log('hello'); module.exports = { configurationComment: 'team', rules: { 'block-no-empty': true } }`;
  const buffer = (await editor(project({ '.stylelintrc.cjs': script }))).open('a.css', 'b {}\n');
  await buffer.apply((await buffer.actions('{}'))[0]);
  expect(buffer.text()).toBe('/* team-disable-next-line block-no-empty */\nb {}\n');
});

test('actions are those of the kinds, the place and the diagnostics that the editor names', async () => {
  const buffer = (await editor(project(config))).open('a.css', TEXT);
  const [diagnostic] = await buffer.shows('color-hex-length #ffffff', 'color-hex-length #000000', 'block-no-empty {}');
  const kinds = async (at, context) => (await buffer.actions(at, context)).map(({ kind }) => kind);
  expect(await kinds('color', { only: ['quickfix'] })).toEqual([]);
  expect(await kinds('color', { only: ['quickfix'], diagnostics: [diagnostic] })).toEqual([
    'quickfix',
    'quickfix',
    'quickfix',
  ]);
  expect(await kinds('#', { only: ['source'] })).toEqual(['source.fixAll.hemline']);
  expect(await kinds('#', { only: ['source.fixAll.other', 'source.fix', 'refactor'] })).toEqual([]);
  buffer.type('a { color: red');
  expect(await kinds('a')).toEqual([]);
});

test.each([
  ['resolves edits late', undefined],
  ['has no capabilities', {}],
])('fix all makes small edits and leaves the file, for an editor that %s', async (_, capabilities) => {
  const repo = project({ ...config, 'a.css': TEXT });
  const buffer = (await editor(repo, capabilities && { capabilities })).open('a.css');
  const [action] = await buffer.actions();
  expect(!!action.edit).toBe(!!capabilities);
  expect(await buffer.apply(action)).toEqual([
    { range: { start: { line: 1, character: 13 }, end: { line: 1, character: 16 } }, newText: '' },
    { range: { start: { line: 2, character: 18 }, end: { line: 2, character: 21 } }, newText: '' },
  ]);
  expect(await buffer.actions('', { only: ['source.fixAll.hemline'] })).toEqual([]);
  expect(repo.read('a.css')).toBe(TEXT);
});

test('fix all goes on until the text settles', async () => {
  const rules = { 'length-zero-no-unit': true, 'shorthand-property-no-redundant-values': true };
  const repo = project({ '.stylelintrc.json': { rules } });
  const buffer = (await editor(repo)).open('a.css', 'a { margin: 0px 0 }');
  await buffer.fixAll();
  expect(buffer.text()).toBe('a { margin: 0 }');
});

test('with changesOnly, fix all leaves the old problems', async () => {
  const repo = repository({ ...config, 'a.css': TEXT });
  const client = await editor(repo, { initializationOptions: { changesOnly: true } });
  const buffer = client.open('a.css', `${TEXT}c { color: #112233 }\n`);
  await buffer.shows('color-hex-length #112233');
  await buffer.fixAll();
  expect(buffer.text()).toBe(`${TEXT}c { color: #123 }\n`);
  await buffer.shows();
});

test('a plugin’s problem has its fix too', async () => {
  const repo = project(
    withPlugin(`root.walkDecls('colour', (node) =>
      stylelint.utils.report({ ruleName: 'test/rule', result, node, message: 'Spelling', fix: () => (node.prop = 'color') }));`),
  );
  repo.write({ 'plugin.cjs': `${repo.read('plugin.cjs')} module.exports.rule.meta = { fixable: true };` });
  const buffer = (await editor(repo)).open('a.css', 'a { colour: red } b { colour: blue }');
  await buffer.apply((await buffer.actions('colour'))[0]);
  expect(buffer.text()).toBe('a { color: red } b { colour: blue }');
  await buffer.fixAll();
  expect(buffer.text()).toBe('a { color: red } b { color: blue }');
});
