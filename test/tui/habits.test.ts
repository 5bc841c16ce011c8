import { expect, test } from 'vitest';
import { abridge } from '../../src/core/abridge.js';
import { span } from '../../src/tui/view/text.js';
import { eventually } from '../daemon/support.js';
import { repository } from '../support.js';
import { ESCAPE, mount } from './harness.js';

const config = { '.stylelintrc.json': { rules: { 'block-no-empty': true, 'color-hex-length': 'short' } } };
const files = { ...config, 'a.css': 'a {}\nb { color: #ffffff }\n', 'b.css': 'c { color: #000000 }\n'.repeat(30) };
const mouse = (button, x, y) => `\x1B[<${button};${x};${y}M`;

async function mounted(repo = repository(files), options) {
  const screen = mount(repo, options);
  await screen.selects('1:3');
  return screen;
}

test('a click selects a row or a tab, and the wheel scrolls', async () => {
  const screen = await mounted();
  await screen.type(mouse(0, 10, 6));
  await screen.selects('#ffffff');
  await screen.type(mouse(65, 10, 6));
  await screen.shows('b.css:2:12');
  await screen.type(mouse(0, screen.rows()[2].indexOf('new') + 1, 3));
  await screen.shows('[new]');
});

test('w gives the list the whole screen', async () => {
  const screen = await mounted();
  const listed = () => screen.rows().filter((row) => row.includes('#000000')).length;
  await screen.type('w');
  await eventually(() => expect(listed()).toBe(15));
});

test.each([
  ['fixable', '1 of 31'],
  ['!fixable', '1 of 1'],
  ['^block|f{6}', '1 of 2'],
  ['(block', '1 of 1'],
])('the filter %s', async (filter, position) => {
  const screen = await mounted();
  await screen.type('/', filter, '\r');
  await screen.shows(`/${filter}  ${position} `);
});

test('Enter opens a problem', async () => {
  const repo = repository(files);
  const screen = await mounted(repo);
  await screen.type('\r');
  expect(screen.shell.edit).toHaveBeenCalledWith(repo.path('a.css'), expect.objectContaining({ line: 1, column: 3 }));
});

test('e opens a broken configuration at its error', async () => {
  const repo = repository({ ...files, '.stylelintrc.json': '{\n  "rules" {}\n}' });
  const screen = mount(repo);
  await screen.shows('Press e to open it');
  await screen.type('e');
  expect(screen.shell.edit).toHaveBeenCalledWith(repo.path('.stylelintrc.json'), { line: 2, column: 11 });
});

test('the note about a missing base is shown whole', async () => {
  const screen = await mounted(undefined, { base: 'nowhere' });
  await screen.shows('git fetch origin nowhere');
});

test('an unsafe fix is left out of fixing all, and asked about alone', async () => {
  const plugin = `module.exports = { name: 't/no-red', reads: 'node', primary: { schema: {}, parse: Boolean }, create: ({ report }) => ({
    valueWord: (word) => word.text === 'red' && report(word, 'Avoid red', { fix: { at: word, text: 'blue' }, unsafe: 'It is another color.' }) }) }`;
  const rules = { 't/no-red': true, 'color-hex-length': 'short' };
  const repo = repository({
    '.stylelintrc.json': { plugins: ['./p.cjs'], rules, unsafeFixes: true },
    'p.cjs': plugin,
    'a.css': 'a { color: red #ffffff }',
  });
  const screen = mount(repo);
  await screen.shows('Its fix is unsafe');
  await screen.type('A');
  await screen.shows('1 of 1 ');
  expect(repo.read('a.css')).toBe('a { color: red #fff }');
  await screen.type('f');
  await screen.shows(/Apply this unsafe fix\?[^]*It is another color/);
  await screen.type('y');
  await eventually(() => expect(repo.read('a.css')).toBe('a { color: blue #fff }'));
});

test('Esc cancels fixing all before anything is written', async () => {
  const plugin = `module.exports = { ruleName: 't/waits', rule: () => (root) => String(root).includes('#fff ') && new Promise(() => {}) }`;
  const rules = { 't/waits': true, ...config['.stylelintrc.json'].rules };
  const repo = repository({ ...files, '.stylelintrc.json': { plugins: ['./p.cjs'], rules }, 'p.cjs': plugin });
  const screen = await mounted(repo);
  await screen.type('A', 'y');
  await screen.shows('Esc cancel');
  await screen.type(ESCAPE);
  await screen.shows('Cancelled');
  expect(repo.git('status', '-s')).toBe('');
});

test('no cut leaves half an emoji', () => {
  expect(span('🧵a🧵'.slice(1, -1)).text).toBe('a');
  expect(abridge('🧵'.repeat(60))).toBe(`${'🧵'.repeat(39)}…`);
});
