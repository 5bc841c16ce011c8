import fs from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, served } from './support.js';

/** Long names make the index as large as that of 20,000 files. */
function largeRepository() {
  const folder = Array(4).fill('x'.repeat(200)).join('/');
  const filler = Array.from({ length: 2500 }, (_, i) => [`${folder}/${i}.txt`, '']);
  const repo = served({ ...Object.fromEntries(filler), 'src/deep/a.css': 'a { top: 0 }', 'src/b.css': 'b { top: 0 }' });
  expect(fs.statSync(repo.path('.git/index')).size).toBeGreaterThan(2 * 2 ** 20);
  return repo;
}

test('in a large repository, a saved stylesheet is linted ahead of the request', async () => {
  const repo = largeRepository();
  const client = await repo.connect();
  await client.call('lint');
  await eventually(async () => expect((await client.call('status')).watching).toBe('events'));
  const { linted } = await client.call('status');
  repo.write({ 'src/deep/a.css': 'a {}' });
  await eventually(async () => expect((await client.call('status')).linted).toBeGreaterThan(linted));
  const { results, counts } = await client.call('lint', { files: ['src/deep/a.css'] });
  expect([repo.list(results), counts.linted]).toEqual([['src/deep/a.css:1:3 block-no-empty'], 0]);
});

test("in a large repository, a warm diff sees each change at once, and leaves Git's index and hooks alone", async () => {
  const repo = largeRepository();
  const client = await repo.connect();
  const changed = async () => repo.list((await client.call('diff')).results).map((problem) => problem.split(':')[0]);
  await eventually(async () => {
    expect(await changed()).toEqual([]);
    expect(fs.readdirSync(repo.path('.git/hemline')).join()).toMatch(/index-\d+/);
  });
  const index = fs.readFileSync(repo.path('.git/index'));
  fs.writeFileSync(repo.path('.git/hooks/post-index-change'), '#!/bin/sh\ntouch ../hooked', { mode: 0o755 });

  const steps = [
    [{ 'src/deep/new.css': 'a {}' }, ['src/deep/new.css']],
    [{ 'src/more/c.css': 'a {}', 'src/b.css': 'b {        }' }, ['src/b.css', 'src/deep/new.css', 'src/more/c.css']],
    [{ '.gitignore': 'more' }, ['src/b.css', 'src/deep/new.css']],
    [{ '.gitignore': 'deep', '.git/hemline': null }, ['src/b.css', 'src/more/c.css']],
    [{ 'src/b.css': 'b { top: 0 }' }, ['src/more/c.css']],
  ];
  for (const [files, expected] of steps) {
    repo.write(files);
    expect(await changed()).toEqual(expected);
  }
  expect([fs.readFileSync(repo.path('.git/index')).equals(index), fs.existsSync(repo.path('../hooked'))]).toEqual([
    true,
    false,
  ]);
  repo.commit();
  expect(await changed()).toEqual([]);
});
