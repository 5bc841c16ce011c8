import { describe, expect, test } from 'vitest';
import { config, eventually, served } from '../daemon/support.js';
import { editor } from './support.js';

const rules = (rules, more) => ({ '.stylelintrc.json': { rules, ...more } });

describe.each([
  ['with the daemon', [], 1],
  ['without the daemon', ['--no-daemon'], 0],
])('%s', (_, args, daemons) => {
  test('an unsaved buffer follows the configuration and the ignore file', async () => {
    const repo = served({ 'a.css': '' });
    const buffer = (await editor(repo, { args })).open('a.css', 'a { color: red } b {}');
    await buffer.shows('block-no-empty {}');
    expect(repo.daemons()).toHaveLength(daemons);
    repo.write(rules({ 'color-named': 'never' }));
    await buffer.shows('color-named red');
    repo.write({ '.stylelintignore': 'a.css' });
    await buffer.shows();
    repo.write({ '.stylelintignore': null });
    await buffer.shows('color-named red');
  });

  test('it follows a reference file', async () => {
    const repo = served({
      ...rules({ 'no-unknown-custom-properties': true }, { referenceFiles: ['tokens.css'] }),
      'tokens.css': ':root { --a: red }',
    });
    const buffer = (await editor(repo, { args })).open('a.css', 'a { color: var(--a) }');
    await buffer.shows();
    repo.write({ 'tokens.css': ':root { --b: red }' });
    await buffer.shows('no-unknown-custom-properties --a');
    repo.write({ 'tokens.css': ':root { --a: red }' });
    await buffer.shows();
  });

  test('a broken configuration is shown once, and recovers', async () => {
    const repo = served({ '.stylelintrc.json': '{ "rules": ' });
    const client = await editor(repo, { args });
    const [a, b] = [client.open('a.css', 'a {}'), client.open('b.css', 'b {}')];
    await b.shows();
    a.type('c {}');
    await a.shows();
    expect(client.messages).toEqual([expect.stringMatching(/^Hemline: \.stylelintrc\.json(?![^]*\n\s+at )/)]);
    repo.write(config);
    await a.shows('block-no-empty {}');
    await b.shows('block-no-empty {}');
    repo.write(rules({ 'block-no-emty': true }));
    await a.shows();
    await b.shows();
    expect(client.messages.slice(1)).toEqual([expect.stringContaining('block-no-emty')]);
  });

  test('changesOnly follows commits, the base and the scope', async () => {
    const repo = served({ 'a.css': 'a {}\n' });
    repo.git('switch', '-qc', 'topic');
    const client = await editor(repo, { args, initializationOptions: { hemline: { changesOnly: true } } });
    const buffer = client.open('a.css', 'a {}\nb { color: #ffffff }\n');
    await buffer.shows('color-hex-length #ffffff');
    repo.commit({ 'a.css': buffer.text() });
    await buffer.shows();
    client.configure({ hemline: { base: 'main' } });
    await buffer.shows('color-hex-length #ffffff');
    client.configure({ base: 'main', scope: 'files' });
    await buffer.shows('block-no-empty {}', 'color-hex-length #ffffff');
    client.configure({ base: 'mian' });
    await buffer.shows();
    expect(client.messages).toEqual([expect.stringContaining('mian')]);
    repo.git('branch', 'mian', 'main');
    await buffer.shows('color-hex-length #ffffff');
  });
});

test('once the disk is followed, a change to it or the loss of the daemon is noticed', async () => {
  const repo = served({ 'a.css': '' });
  const buffer = (await editor(repo)).open('a.css', 'a { color: red } b {}');
  const followed = () => eventually(() => expect(repo.status().subscriptions).toBe(1));
  await followed();
  repo.write(rules({ 'color-named': 'never' }));
  await buffer.shows('color-named red');

  await followed();
  const [killed] = repo.daemons();
  process.kill(killed, 'SIGKILL');
  repo.write(config);
  await buffer.shows('block-no-empty {}');

  await followed();
  buffer.close();
  await eventually(() => expect(repo.status().subscriptions).toBe(0));
});
