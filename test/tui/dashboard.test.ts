// What keys do to real projects.
import { expect, test } from 'vitest';
import { eventually } from '../daemon/support.js';
import { project, repository } from '../support.js';
import { DOWN, ESCAPE, mount } from './harness.js';

const rules = {
  'block-no-empty': true,
  'color-hex-length': 'short',
  'length-zero-no-unit': [true, { severity: 'warning' }],
};
const config = { '.stylelintrc.json': { rules } };
const A = 'a {\n  color: #ffffff;\n  top: 0px;\n  background: #000000;\n}\n';
const B = 'b {\n  color: #ffffff;\n}\ni {}\n';

async function opened(options) {
  const repo = repository({ ...config, 'a.css': A, 'b.css': B });
  const screen = mount(repo, options);
  await screen.shows('-0 fixed');
  if (!options?.view) await screen.shows('4 errors');
  return { repo, screen };
}

test('fixes a problem, then a file, and undoes each', async () => {
  const { repo, screen } = await opened();
  await screen.type('f');
  await screen.shows(/3 errors.*-1 fixed/);
  await screen.selects('3:9');
  expect(repo.read('a.css')).toBe(A.replace('#ffffff', '#fff'));
  await screen.type('F');
  await screen.shows('Fixed 2 problems');
  expect([repo.read('a.css'), repo.read('b.css')]).toEqual([
    'a {\n  color: #fff;\n  top: 0;\n  background: #000;\n}\n',
    B,
  ]);
  await screen.type('uuu');
  await screen.shows('nothing to undo');
  expect(repo.read('a.css')).toBe(A);
});

test('asks before it fixes a rule in several files, and undoes only what was not edited since', async () => {
  const { repo, screen } = await opened();
  await screen.type('R');
  await screen.shows('Fix 3 problems in 2 files?');
  await screen.type('n', 'u');
  await screen.shows('nothing to undo');
  await screen.type('R', 'y');
  await screen.shows('Fixed 3 problems in 2 files');
  expect(repo.read('a.css')).toBe('a {\n  color: #fff;\n  top: 0px;\n  background: #000;\n}\n');
  repo.write({ 'b.css': 'mine {}' });
  await screen.type('u');
  await screen.shows('Cannot change b.css: it changed meanwhile. Restored 1 file');
  expect([repo.read('a.css'), repo.read('b.css')]).toEqual([A, 'mine {}']);
});

test('a fix keeps to the filter, and keeps the byte-order mark and line ends', async () => {
  const text = `\uFEFF${A.replaceAll('\n', '\r\n')}`;
  const repo = repository({ ...config, 'a.css': text });
  const screen = mount(repo);
  await screen.shows('2 errors');
  await screen.type('/#000\r', 'A');
  await screen.shows('Fixed 1 problem');
  expect(repo.read('a.css')).toBe(text.replace('#000000', '#000'));
});

test('in a diff scope, it shows and fixes only what the change answers for', async () => {
  const { repo, screen } = await opened({ view: 'changed' });
  await screen.shows('No new problems');
  repo.write({ 'a.css': A.replace('}', '  left: 0px;\n}') });
  await screen.shows(/new, on a changed line[^]* 4 {2}│[^]* 5\+ ┃ {3}left: 0px/);
  await screen.type('F');
  await screen.shows('No new problems');
  expect(repo.read('a.css')).toBe(A.replace('}', '  left: 0;\n}'));
  await screen.type('5');
  await screen.shows(/2 errors[^]*\[files\]/);
  await screen.type('\t');
  await screen.shows(/4 errors[^]*\[all\]/);
});

test('chooses a base among the branches, and says when one is not there', async () => {
  const repo = repository({ ...config, 'a.css': A });
  repo.git('switch', '-qc', 'topic');
  repo.commit({ 'b.css': B });
  const screen = mount(repo, { view: 'new' });
  await screen.shows(/topic {2}against HEAD[^]*No new problems/);
  await screen.type('b');
  await screen.shows('  main');
  await screen.type('ma', '\r');
  await screen.shows(/against main[^]*\+2 new/);
  await screen.type('b', 'gone\r');
  await screen.shows(/Cannot compare[^]*Cannot find the base "gone"/);
  await screen.type('1');
  await screen.shows(/4 errors[^]*! Cannot find the base "gone"/);
});

test('disables a rule for a line, with the comment that the configuration reads', async () => {
  const { repo, screen } = await opened();
  await screen.type(DOWN, 'd');
  await screen.shows('0 warnings');
  const disabled = A.replace('  top', '  /* stylelint-disable-next-line length-zero-no-unit */\n  top');
  expect(repo.read('a.css')).toBe(disabled);
  repo.write({ '.stylelintrc.json': { rules, configurationComment: 'other' } });
  await screen.shows('1 warning');
  await screen.type('d');
  await screen.shows('Disabled color-hex-length');
  expect(repo.read('a.css')).toContain('/* other-disable-next-line color-hex-length */');
});

test('filters by words and severity', async () => {
  const { screen } = await opened();
  await screen.type('/HEX !b.css');
  await screen.shows('/HEX !b.css  1 of 2');
  await screen.type('\r', 's', 's');
  await screen.shows('Nothing matches');
  await screen.type(ESCAPE, 's');
  await screen.shows('errors only  1 of 4');
});

test('opens the editor at the problem, and takes no paste for commands', async () => {
  const { repo, screen } = await opened();
  await screen.type('\x1B[200~', 'feq', '\x1B[201~', 'je');
  expect(screen.shell.edit.mock.calls).toEqual([[repo.path('a.css'), expect.objectContaining({ line: 3, column: 9 })]]);
  await screen.type('u');
  await screen.shows('nothing to undo');
  expect(screen.shell.quit).not.toHaveBeenCalled();
});

test('explains a broken configuration and a wrong option, and recovers', async () => {
  const { repo, screen } = await opened();
  await screen.type('jj');
  repo.write({ '.stylelintrc.json': '{ "rules": ' });
  await screen.shows(/The configuration is broken[^]*\.stylelintrc\.json/);
  repo.write(config);
  await screen.selects('4:15');
  repo.write({ '.stylelintrc.json': { rules: { 'color-hex-length': 'tiny' } } });
  await screen.shows(/! .*color-hex-length/);
  await screen.type('n');
  await screen.shows(/Notes[^]*tiny/);
});

test('works outside Git, where only the diff scopes cannot', async () => {
  const screen = mount(project({ ...config, 'a.css': A }));
  await screen.shows(/no Git repository[^]*2 errors/);
  await screen.type('2');
  await screen.shows(/No Git repository[^]*Press 1/);
  await screen.type('q');
  await eventually(() => expect(screen.shell.quit).toHaveBeenCalled());
});
