import { expect, test } from 'vitest';
import { listFiles } from '../../src/git/files.js';
import { project, repository } from '../support.js';

const list = async ({ root, env }, more = {}) => (await listFiles(root, { ...env, ...more })).sort();

test('lists tracked and untracked files, and no ignored or deleted one', async () => {
  const repo = repository({ '.gitignore': 'dist', 'a.css': '', 'gone.css': '', 'ü "x".css': '' });
  repo.write({ 'gone.css': null, 'new/b.css': '', 'dist/c.css': '' });
  expect(await list(repo)).toEqual(['.gitignore', 'a.css', 'new/b.css', 'ü "x".css']);
});

test('leaves out what a sparse checkout does', async () => {
  const repo = repository({ 'in/a.css': '', 'out/b.css': '' });
  repo.git('sparse-checkout', 'set', 'in');
  expect(await list(repo)).toEqual(['in/a.css']);
});

test('looks into submodules, also from a hook', async () => {
  const repo = repository({ 'a.css': '' });
  repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', repository({ 'b.css': '' }).root, 'the lib');
  repo.write({ 'the lib/c.css': '' });
  const hook = { GIT_DIR: repo.path('.git'), GIT_INDEX_FILE: '.git/index' };
  expect(await list(repo, hook)).toEqual(['.gitmodules', 'a.css', 'the lib/b.css', 'the lib/c.css']);
});

test("gives Git the client's environment, whatever it holds", async () => {
  const repo = repository();
  repo.write({ 'a.css': '', 'b.css': '', '../excludes': 'b.css' });
  const env = {
    EDITOR: 'vi',
    GIT_PAGER: 'less',
    GIT_SSH_COMMAND: 'ssh -v',
    GIT_CONFIG_PARAMETERS: "'core.pager'='less' 'core.hooksPath'='hooks'",
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: 'core.excludesFile',
    GIT_CONFIG_VALUE_0: `${repo.home}/excludes`,
  };
  expect(await list(repo, env)).toEqual(['a.css']);
});

test('says why Git failed', async () => {
  const folder = project();
  await expect(list(folder, { GIT_CEILING_DIRECTORIES: folder.home })).rejects.toThrow(/ls-files failed.*repository/);
  await expect(list(repository(), { PATH: folder.root })).rejects.toThrow('Is it installed');
});

test('leaves out another work tree that lies inside this one', async () => {
  const repo = repository({ 'a.css': '' });
  repo.git('worktree', 'add', '-q', 'inner');
  expect(await list(repo)).toEqual(['a.css']);
});

test('without Git, a plain run goes by the .gitignore files, and says so', () => {
  const bad = 'a { colr: red }';
  const repo = repository({ '.gitignore': 'dist', 'web/.gitignore': '*.css\n!kept.css', 'web/kept.css': bad });
  repo.write({ 'dist/a.css': bad, 'web/built.css': bad });
  const { stdout, stderr } = repo.run(['--formatter', 'json'], { env: { PATH: repo.home } });
  expect(repo.list(JSON.parse(stdout))).toEqual(['web/kept.css:1:5 property-no-unknown']);
  expect(stderr).toContain('without Git');
});

test('no debug log holds the environment', () => {
  const { stdout, stderr } = repository({ 'a.css': '' }).run(['diff'], { env: { DEBUG: '*', TOKEN: 'not-for-logs' } });
  expect(stdout + stderr).toContain('Compared');
  expect(stdout + stderr).not.toContain('not-for-logs');
});
