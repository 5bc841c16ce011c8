import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { eventually } from '../daemon/support.js';
import { cli, repository } from '../support.js';
import { editor } from './support.js';

const withRules = (rules, files = {}, more = {}) => repository({ '.stylelintrc.json': { rules, ...more }, ...files });
const titled = async (buffer, at, start) => (await buffer.actions(at)).find(({ title }) => title.startsWith(start));

test.each([
  ['property-no-unknown', 'a { colr: red }', 'colr', 'a { color: red }'],
  ['at-rule-no-unknown', '@medai print {}', '@medai', '@media print {}'],
  ['selector-pseudo-class-no-unknown', 'a:hovr {}', ':hovr', 'a:hover {}'],
])('"did you mean" is a quick fix for %s', async (rule, text, at, fixed) => {
  const buffer = (await editor(withRules({ [rule]: true }))).open('a.css', text);
  await buffer.apply(await titled(buffer, at, 'Change to'));
  expect(buffer.text()).toBe(fixed);
});

test.each([
  ['a.css', 'a {}\nb {}', '/* stylelint-disable block-no-empty */\na {}\nb {}'],
  ['a.css', '@charset "UTF-8";\na {}', '@charset "UTF-8";\n/* stylelint-disable block-no-empty */\na {}'],
  ['a.vue', '<style>\na {}\n</style>', '<style>\n/* stylelint-disable block-no-empty */\na {}\n</style>'],
])('a rule can be disabled for all of %s', async (file, text, disabled) => {
  const buffer = (await editor(withRules({ 'block-no-empty': true }))).open(file, text);
  await buffer.apply(await titled(buffer, '{}', 'Disable block-no-empty for this file'));
  expect(buffer.text()).toBe(disabled);
  await buffer.shows();
});

test('an unsafe fix is offered alone, with its reason, and is no part of fixing all', async () => {
  const plugin = `module.exports = { name: 't/no-red', reads: 'node', primary: { schema: {}, parse: Boolean }, create: ({ report }) => ({
    valueWord: (word) => word.text === 'red' && report(word, 'Avoid red', { fix: { at: word, text: 'blue' }, unsafe: 'It is another color.' }) }) }`;
  const rules = { 't/no-red': true, 'color-hex-length': 'short' };
  const repo = withRules(rules, { 'p.cjs': plugin }, { plugins: ['./p.cjs'], unsafeFixes: true });
  const buffer = (await editor(repo)).open('a.css', 'a { color: red #ffffff }');
  await buffer.fixAll();
  expect(buffer.text()).toBe('a { color: red #fff }');
  const action = await titled(buffer, 'red', 'Unsafe fix');
  expect(action.title).toBe('Unsafe fix: Avoid red. It is another color.');
  await buffer.apply(action);
  expect(buffer.text()).toBe('a { color: blue #fff }');
});

test('hovering over a problem explains its rule', async () => {
  const { connection, open } = await editor(withRules({ 'block-no-empty': true }));
  const { uri } = open('a.css', 'a {}');
  const hover = (character) =>
    connection.sendRequest('textDocument/hover', { textDocument: { uri }, position: { line: 0, character } });
  expect((await hover(3)).contents.value).toMatch(/^\*\*block-no-empty\*\*: \w+/);
  expect(await hover(0)).toBeNull();
});

test('linting the workspace shows the files that are not open, and clears them once they are fixed', async () => {
  const repo = withRules({ 'block-no-empty': true }, { 'a.css': 'a {}', 'b.css': 'b { top: 0 }' });
  const { connection, published } = await editor(repo);
  expect(await connection.sendRequest('hemline/lintWorkspace')).toEqual({ files: 2, problems: 1 });
  repo.write({ 'a.css': 'a { top: 0 }' });
  await connection.sendRequest('hemline/lintWorkspace');
  expect(published.map(({ uri, diagnostics }) => [uri.slice(-5), diagnostics.length])).toEqual([
    ['a.css', 1],
    ['a.css', 0],
  ]);
  expect(await connection.sendRequest('hemline/refs')).toEqual({ refs: ['main'] });
});

test('an editor that asks hears when the configuration breaks, and when it works again', async () => {
  const repo = repository({ '.stylelintrc.json': '{' });
  const { connection, open } = await editor(repo, { capabilities: { experimental: { hemlineStatus: true } } });
  const heard = [];
  connection.onNotification('hemline/status', ({ errors }) => heard.push(errors));
  const buffer = open('a.css', 'a {}');
  await eventually(() => expect(heard).toEqual([[expect.stringContaining('.stylelintrc.json')]]));
  repo.write({ '.stylelintrc.json': { rules: {} } });
  buffer.save();
  await eventually(() => expect(heard.at(-1)).toEqual([]));
});

test('requests before initialize and after shutdown get the codes that the protocol names', async () => {
  const { root, env } = repository();
  const child = spawn(process.execPath, [cli, 'lsp'], { cwd: root, env });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  connection.listen();
  const codeOf = (method, params = {}) =>
    connection.sendRequest(method, params).then(
      () => 'ok',
      ({ code }) => code,
    );
  const start = { processId: null, rootUri: null, capabilities: {} };
  const codes = [];
  for (const [method, params] of [
    ['shutdown'],
    ['initialize', start],
    ['initialize', start],
    ['shutdown'],
    ['textDocument/codeAction'],
  ])
    codes.push(await codeOf(method, params));
  await connection.sendNotification('exit');
  const [status] = await once(child, 'close');
  connection.dispose();
  expect([...codes, status]).toEqual([-32002, 'ok', -32600, 'ok', -32600, 0]);
});
