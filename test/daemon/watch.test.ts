import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Watcher } from '../../src/daemon/watcher.js';
import { locateProject } from '../../src/git/locate.js';
import { cli } from '../support.js';
import { eventually, served } from './support.js';

const onLinux = test.runIf(process.platform === 'linux');

/** Subscribes, and gives a function that waits until the view lists exactly these problems. */
async function follow(repo, params, options) {
  const client = await repo.connect(options);
  const state = await client.view(params);
  const shows = (problems) => eventually(() => expect(repo.list(state().results)).toEqual(problems));
  return { client, state, shows };
}

test('a view follows saves, new files and deletions, and names only what changed', async () => {
  const repo = served({ 'a.css': 'a {}', 'b.css': '' });
  const { client, shows } = await follow(repo);
  await shows(['a.css:1:3 block-no-empty']);
  repo.write({ 'b.css': 'b {}' });
  await shows(['a.css:1:3 block-no-empty', 'b.css:1:3 block-no-empty']);
  expect(client.messages.at(-1)).toMatchObject({
    method: 'results',
    params: { results: [{ source: repo.path('b.css') }], removed: [] },
  });
  repo.write({ 'a.css': null, 'c.css': 'c {}' });
  await shows(['b.css:1:3 block-no-empty', 'c.css:1:3 block-no-empty']);
  await client.call('unsubscribe');
  expect((await client.call('status')).subscriptions).toBe(0);
});

test('files stay watched when an editor saves by rename, and when their folder is made anew', async () => {
  const repo = served({ 'src/a.css': '' });
  const { shows } = await follow(repo);
  for (const name of ['a', 'bb']) {
    repo.write({ 'src/.a.css.tmp': `${name} {}` });
    fs.renameSync(repo.path('src/.a.css.tmp'), repo.path('src/a.css'));
    await shows([`src/a.css:1:${name.length + 2} block-no-empty`]);
  }
  for (const name of ['ccc', 'dddd']) {
    repo.write({ src: null, 'src/deep/a.css': `${name} {}` });
    await shows([`src/deep/a.css:1:${name.length + 2} block-no-empty`]);
    for (const line of [2, 3]) {
      repo.write({ 'src/deep/a.css': `${'\n'.repeat(line - 1)}a {}`, 'src/b.css': '' });
      await shows([`src/deep/a.css:${line}:3 block-no-empty`]);
    }
  }
});

test('a view follows a linked file, and a named one that Git ignores', async () => {
  const repo = served({ '.gitignore': 'dist', 'dist/a.css': '', '../outside.css': '' });
  fs.symlinkSync(repo.path('../outside.css'), repo.path('link.css'));
  const { state } = await follow(repo, { files: ['dist/a.css', 'link.css'] });
  await eventually(() => {
    repo.write({ 'dist/a.css': 'a {}', '../outside.css': 'a {}' });
    expect(repo.list(state().results)).toEqual(['dist/a.css:1:3 block-no-empty', 'link.css:1:3 block-no-empty']);
  });
});

test('a view follows an ignored file whose folder a build deletes and writes again', async () => {
  const repo = served({ '.gitignore': 'out', 'out/css/a.css': '' });
  const { state, shows } = await follow(repo, { files: ['out/css/*.css'] });
  const save = (text, problem) =>
    eventually(() => {
      repo.write({ 'out/css/a.css': text });
      expect(repo.list(state().results)).toEqual([problem]);
    });
  await save('a {}', 'out/css/a.css:1:3 block-no-empty');
  repo.write({ out: null });
  await shows([]);
  await save('bb {}', 'out/css/a.css:1:4 block-no-empty');
  await save('ccc {}', 'out/css/a.css:1:5 block-no-empty');
});

test('a project that is reached through a link is watched', async () => {
  const repo = served({ 'src/a.css': '' });
  const link = repo.path('../link');
  fs.symlinkSync(repo.root, link);
  const seen = [];
  const watcher = new Watcher(
    () => locateProject(link),
    ({ files }) => seen.push(...files),
    () => {},
  );
  onTestFinished(() => watcher.close());
  await watcher.ready;
  repo.write({ 'src/a.css': 'a {}' });
  await eventually(() => expect(seen).toContain(repo.path('../link/src/a.css')));
});

test('a view records no suppressions', async () => {
  const repo = served({ 'a.css': 'a {}' });
  await (await follow(repo, { suppress: true })).shows(['a.css:1:3 block-no-empty']);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('a view shows a broken configuration, and recovers once it is fixed', async () => {
  const repo = served({ 'a.css': 'a { color: #fff }' });
  const { state, shows } = await follow(repo);
  repo.write({ '.stylelintrc.json': '{ "rules": ' });
  await eventually(() =>
    expect(state().error).toMatchObject({ code: 78, message: expect.stringContaining('.stylelintrc.json') }),
  );
  repo.write({ '.stylelintrc.json': { rules: { 'color-no-hex': true } } });
  await shows(['a.css:1:12 color-no-hex']);
  expect(state().error).toBeUndefined();
});

test('an edit to a reference file relints its dependants', async () => {
  const config = { referenceFiles: ['tokens.css'], rules: { 'no-unknown-custom-properties': true } };
  const repo = served({
    '.stylelintrc.json': config,
    'tokens.css': ':root { --a: 0 }',
    'a.css': 'a { top: var(--a) }',
  });
  const { shows } = await follow(repo);
  repo.write({ 'tokens.css': ':root { --b: 0 }' });
  await shows(['a.css:1:14 no-unknown-custom-properties']);
});

test('git add, commits, resets and checkouts move a diff view by themselves', async () => {
  const repo = served({ 'a.css': '' });
  repo.git('checkout', '-q', '-b', 'topic');
  const [staged, uncommitted, branch] = [
    await follow(repo, { staged: true }),
    await follow(repo, { diff: true }),
    await follow(repo, { base: 'main' }),
  ];
  const problem = ['a.css:1:3 block-no-empty'];
  repo.write({ 'a.css': 'a {}' });
  await uncommitted.shows(problem);
  repo.git('add', 'a.css');
  await staged.shows(problem);
  repo.git('commit', '-q', '-m', 'Add');
  await Promise.all([staged.shows([]), uncommitted.shows([]), branch.shows(problem)]);
  repo.git('branch', '-f', 'main');
  await branch.shows([]);
  repo.git('reset', '-q', '--soft', 'HEAD~');
  await staged.shows(problem);
});

test('Git never meets a lock of ours', async () => {
  const repo = served({ 'a.css': '' });
  const { shows } = await follow(repo, { diff: true });
  await follow(repo, { staged: true });
  for (let i = 0; i < 40; i++) repo.commit({ 'a.css': `.a${i} {}` });
  expect(repo.git('rev-list', '--count', 'HEAD')).toBe('41');
  repo.write({ 'a.css': 'b {}' });
  await shows(['a.css:1:3 block-no-empty']);
});

onLinux('the view converges on the disk after events were lost', async () => {
  const repo = served({ 'noise/0': '', 'a.css': '' });
  const { shows } = await follow(repo);
  const { pid } = repo.status();
  const capacity = Number(fs.readFileSync('/proc/sys/fs/inotify/max_queued_events', 'utf8'));
  process.kill(pid, 'SIGSTOP');
  for (let i = 0; i < Math.min(capacity, 100_000) + 100; i++) fs.appendFileSync(repo.path(`noise/${i % 500}`), 'x');
  repo.write({ 'a.css': 'a {}', 'new/b.css': 'b {}' });
  process.kill(pid, 'SIGCONT');
  await shows(['a.css:1:3 block-no-empty', 'new/b.css:1:3 block-no-empty']);
  repo.write({ 'new/b.css': '' });
  await shows(['a.css:1:3 block-no-empty']);
});

onLinux('neither node_modules nor a folder that Git ignores is watched', async () => {
  const folders = ['node_modules/a', 'node_modules/b/c', 'dist', 'src/out', 'src'];
  const repo = served({
    '.gitignore': 'dist/',
    'src/.gitignore': '/out',
    ...Object.fromEntries(folders.map((folder) => [`${folder}/a.css`, ''])),
  });
  await follow(repo);
  const info = `/proc/${repo.status().pid}/fdinfo`;
  const watches = fs
    .readdirSync(info)
    .flatMap((fd) => (fs.existsSync(`${info}/${fd}`) ? fs.readFileSync(`${info}/${fd}`, 'utf8') : ''));
  const isWatched = (folder) => watches.join('').includes(` ino:${fs.statSync(repo.path(folder)).ino.toString(16)} `);
  expect(folders.filter(isWatched)).toEqual(['src']);
});

test('when watches run out it says so, and polls', async () => {
  const noWatches = `const fs = require('fs');
    fs.watch = () => { throw Object.assign(new Error('no space left'), { code: 'ENOSPC' }); };
    require('module').syncBuiltinESMExports();`;
  const repo = served({ 'a.css': '', 'no-watches.cjs': noWatches });
  const watch = repo.spawn(['watch'], { NODE_OPTIONS: `--require ${repo.path('no-watches.cjs')}` });
  await eventually(() => expect(watch.err).toContain('run out of file watches'));
  expect(repo.status().watching).toBe('polling');
  repo.write({ 'a.css': 'a {}' });
  await eventually(() => expect(watch.out).toContain('+ a.css:1:3'));
});

test.each([[[]], [['--no-daemon']]])('watch %j tells what appeared, what was fixed and what remains', async (args) => {
  const repo = served({ 'a.css': 'a {}\nb {}\n' });
  const watch = repo.spawn(['watch', ...args]);
  await eventually(() => expect(watch.out).toContain('Found 2 problems in 1 file'));
  watch.out = '';
  repo.write({ '.a.tmp': 'c { color: #ffffff }\n\nb {}\n' });
  fs.renameSync(repo.path('.a.tmp'), repo.path('a.css'));
  await eventually(() => expect(watch.out).toContain('1 new, 1 fixed; remaining: 2 problems in 1 file'));
  expect(watch.out).toMatch(/\+ a\.css:1:12 .*color-hex-length[^]*- a\.css:1:3 .*\(fixed\)\n +a\.css:3:3/);
  watch.kill('SIGINT');
  expect([await watch.ended, watch.err]).toEqual([0, '']);
});

test('watch prints one JSON line for each update, and outlives its daemon', async () => {
  const repo = served({ 'a.css': 'a {}\n' });
  const watch = repo.spawn(['watch', '--diff', '-f', 'json']);
  const last = () => repo.list(JSON.parse(watch.out.trimEnd().split('\n').at(-1)).results);
  await eventually(() => expect(last()).toEqual([]));
  process.kill(repo.status().pid, 'SIGKILL');
  repo.write({ 'a.css': 'a {}\nb {}\n' });
  await eventually(() => expect(last()).toEqual(['a.css:2:3 block-no-empty']));
});

test('watching with fix goes idle on a problem that it cannot fix', async () => {
  const repo = served({ 'a.css': '', 'clock.css': '' });
  const { client, shows } = await follow(repo, { fix: true });
  repo.write({ 'a.css': 'a {} b { color: #ffffff }' });
  await shows(['a.css:1:3 block-no-empty']);
  expect(repo.read('a.css')).toBe('a {} b { color: #fff }');
  // Saves of another file serve as a clock: a loop on the first would show between them.
  for (const line of [1, 2, 3, 4]) {
    if (line === 3) client.messages.length = 0;
    repo.write({ 'clock.css': `${'\n'.repeat(line - 1)}a {}` });
    await eventually(() =>
      expect(repo.list(client.messages.at(-1).params.results)).toContain(`clock.css:${line}:3 block-no-empty`),
    );
  }
  expect(new Set(client.messages.flatMap(({ params }) => params.results.map(({ source }) => source)))).toEqual(
    new Set([repo.path('clock.css')]),
  );
});

test.each(['0', '1'])('1,000 files are linted under ulimit -n 128, with HEMLINE_DAEMON=%s', (HEMLINE_DAEMON) => {
  const repo = served(Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [`${i % 200}/${i}.css`, `.a${i} {}`])));
  const command = ['-c', 'ulimit -n 128 && exec "$@"', 'sh', process.execPath, cli, '**/*.css', '-f', 'json'];
  const { stdout, stderr } = spawnSync('sh', command, {
    cwd: repo.root,
    env: { ...repo.env, HEMLINE_DAEMON },
    encoding: 'utf8',
  });
  expect([
    repo.list(JSON.parse(stdout)).filter((problem) => problem.endsWith('block-no-empty')).length,
    stderr,
  ]).toEqual([1000, '']);
});
