import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { config, eventually, plugin } from '../daemon/support.js';
import { project, repository } from '../support.js';
import { editor } from './support.js';

test('it introduces itself, and exits with 0 after a shutdown', async () => {
  const client = await editor(project(config));
  expect(client.introduction).toMatchObject({
    serverInfo: { name: 'hemline' },
    capabilities: { codeActionProvider: { codeActionKinds: ['quickfix', 'source.fixAll.hemline'] } },
  });
  await client.open('a.css', 'a {}').shows('block-no-empty {}');
  await client.connection.sendRequest('shutdown');
  await client.connection.sendNotification('exit');
  expect(await client.ended).toBe(0);
  expect(client.stderr).toBe('');
});

test('it exits with 1 when its input or the process of the editor ends first', async () => {
  const cutOff = await editor(project());
  cutOff.child.stdin.end();
  expect(await cutOff.ended).toBe(1);

  const owner = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  onTestFinished(() => void owner.kill());
  const orphan = await editor(project(), { args: ['--stdio', `--clientProcessId=${owner.pid}`] });
  owner.kill();
  expect(await orphan.ended).toBe(1);
});

test('what a configuration or a plugin prints goes to standard error', async () => {
  const noise = (who) => `
    console.log('noise: ${who} logs');
    require('node:fs').writeSync(1, 'noise: ${who} writes');
    require('node:child_process').execSync('echo noise: ${who} runs', { stdio: 'inherit' });
  `;
  const client = await editor(
    project({
      'stylelint.config.cjs': `${noise('config')}
        module.exports = { plugins: ['./plugin.cjs'], rules: { 'test/rule': true } };`,
      'plugin.cjs': plugin(`${noise('plugin')} report('Found');`),
    }),
  );
  await client.open('a.css', 'a {}').shows('test/rule a {}');
  await eventually(() => expect(new Set(client.stderr.match(/noise: \w+ (?:logs|writes|runs)/g)).size).toBe(6));
  expect(client.stdout).not.toContain('noise');
});

test('settings are asked for when they are not sent, and a wrong one is named', async () => {
  const repo = repository({ ...config, 'a.css': 'a {}', 'other.json': { rules: { 'selector-max-type': 0 } } });
  const client = await editor(repo, { initializationOptions: { scope: 'mine', base: null } });
  const buffer = client.open('a.css');
  await buffer.shows('block-no-empty {}');
  client.settings = { changesOnly: true };
  client.configure(null);
  await buffer.shows();
  client.configure({ configFile: 'other.json' });
  await buffer.shows('selector-max-type a');
  expect(client.messages).toEqual([
    'Hemline: The setting "scope" must be one of changed, new, lines, files, not "mine"',
  ]);
});

test('with changesOnly, what has no base shows all its problems', async () => {
  const initializationOptions = { changesOnly: true };
  await (await editor(project(config), { initializationOptions })).open('a.css', 'a {}').shows('block-no-empty {}');
  const client = await editor(repository(config), { initializationOptions });
  await client.open('untitled:1', 'a {}', 'css').shows('block-no-empty {}');
});

test('the ignore file is that of the folder that the editor has open', async () => {
  const repo = repository({ ...config, 'web/.stylelintignore': 'a.css' });
  const client = await editor(repo);
  const buffer = client.open('web/a.css', 'a {}');
  await buffer.shows('block-no-empty {}');
  const added = [{ uri: pathToFileURL(repo.path('web')).href, name: 'web' }];
  client.connection.sendNotification('workspace/didChangeWorkspaceFolders', { event: { added, removed: [] } });
  await buffer.shows();
});

test('a file outside any project sees a new configuration when it is saved', async () => {
  const folder = project(config);
  const buffer = (await editor(folder, { rootUri: null })).open('a.css', 'a { color: red }');
  await buffer.shows();
  folder.write({ '.stylelintrc.json': { rules: { 'color-named': 'never' } } });
  buffer.save();
  await buffer.shows('color-named red');
});

test('its help has examples and short lines, and it takes no files', () => {
  const { stdout } = project().run(['lsp', '--help']);
  expect(stdout).toContain('Examples:');
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
  expect(project().run(['lsp', 'a.css'])).toMatchObject({ status: 64, stdout: '' });
});
