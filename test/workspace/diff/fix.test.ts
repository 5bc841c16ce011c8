import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diffOf, problemsOf, repoWith, rule } from './harness.js';

const fifty = Array.from({ length: 50 }, (_, i) => rule(`.a${i}`, 'color: #ffffff')).join('');

test('only my problem is fixed, beside fifty old ones', () => {
  const repo = repoWith({ 'a.css': fifty, 'b.css': fifty });
  repo.write({ 'a.css': fifty + rule('.mine', 'color: #000000') });
  expect(repo.run(['diff', '--fix']).status).toBe(0);
  expect([repo.read('a.css'), repo.read('b.css')]).toEqual([fifty + rule('.mine', 'color: #000'), fifty]);
});

test('a fix is made whole, on unchanged lines too', async () => {
  const sides = ['margin-top: 1px', 'margin-right: 2px', 'margin-bottom: 3px'];
  const repo = repoWith(
    { 'a.css': fifty + rule('a', ...sides) },
    { rules: { 'declaration-block-no-redundant-longhand-properties': true } },
  );
  repo.write({ 'a.css': fifty + rule('a', ...sides, 'margin-left: 4px') });
  expect(await diffOf(repo, { fix: true })).toMatchObject({ problems: [], results: [{ autofixed: true }] });
  expect(repo.read('a.css')).toBe(fifty + rule('a', 'margin: 1px 2px 3px 4px'));
});

test('fixes that collide take several passes, and what cannot be fixed is reported where it then stands', async () => {
  const repo = repoWith({ 'a.css': fifty }, { rules: { 'color-hex-case': 'lower', 'max-empty-lines': 1 } });
  repo.write({ 'a.css': `${fifty}\n\n\n${rule('a', 'color: #AABBCC', 'colr: red')}` });
  expect(await problemsOf(repo, { fix: true })).toEqual(['a.css:154 property-no-unknown new']);
  expect(repo.read('a.css')).toBe(`${fifty}\n${rule('a', 'color: #abc', 'colr: red')}`);
});

test('the scope decides what is fixed', async () => {
  const repo = repoWith({ 'a.css': 'a { top: 0px }' });
  repo.write({ 'a.css': 'a { top: 0px; left: 0px }' });
  await diffOf(repo, { fix: true, scope: 'new' });
  expect(repo.read('a.css')).toBe('a { top: 0px; left: 0 }');
});

test('the encoding and line ends stay', async () => {
  const encode = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const repo = repoWith({ 'a.css': encode(fifty) });
  repo.write({ 'a.css': encode(fifty + rule('é', 'top: 0px')) });
  await diffOf(repo, { fix: true });
  expect(fs.readFileSync(repo.path('a.css'))).toEqual(encode(fifty + rule('é', 'top: 0')));
});

test('a read-only file is named and left alone', async () => {
  const repo = repoWith({});
  repo.write({ 'a.css': 'a { top: 0px }' });
  fs.chmodSync(repo.path('a.css'), 0o444);
  const { results } = await diffOf(repo, { fix: true });
  expect(results[0].warnings).toMatchObject([
    { rule: 'length-zero-no-unit' },
    { text: expect.stringContaining('read-only') },
  ]);
  expect(repo.read('a.css')).toBe('a { top: 0px }');
});

describe('a partly staged file', () => {
  const text = (...declarations) => rule('.old', 'top: 0px') + rule('a', ...declarations);
  const FIX = { staged: true, fix: true };

  function partlyStaged(unstaged) {
    const repo = repoWith({ 'a.css': text('top: 0') });
    repo.write({ 'a.css': text('top: 0', 'color: #ffffff') });
    fs.chmodSync(repo.path('a.css'), 0o755);
    repo.git('add', 'a.css');
    repo.write({ 'a.css': unstaged });
    return { ...repo, staged: () => `${repo.git('show', ':a.css')}\n` };
  }

  test("is linted with the index's bytes", async () => {
    const repo = partlyStaged(text('colr: red', 'top: 0'));
    repo.write({ 'untracked.css': 'a {}' });
    expect(await problemsOf(repo, { staged: true })).toEqual(['a.css:6 color-hex-length new']);
  });

  test('is fixed in both places, and its unstaged edits stay unstaged', async () => {
    const repo = partlyStaged(`/* soon */\n${text('top: 1px', 'color: #ffffff', 'left: 0px')}`);
    expect(await problemsOf(repo, FIX)).toEqual([]);
    expect(repo.staged()).toBe(text('top: 0', 'color: #fff'));
    expect(repo.read('a.css')).toBe(`/* soon */\n${text('top: 1px', 'color: #fff', 'left: 0px')}`);
    expect(repo.git('ls-files', '--stage', 'a.css')).toMatch(/^100755/);
  });

  test('keeps the line ends of the work tree', async () => {
    const repo = partlyStaged(text('top: 0', 'color: #ffffff').replaceAll('\n', '\r\n'));
    await diffOf(repo, FIX);
    expect(repo.staged()).toBe(text('top: 0', 'color: #fff'));
    expect(repo.read('a.css')).toBe(repo.staged().replaceAll('\n', '\r\n'));
  });

  test('stays deleted', async () => {
    const repo = partlyStaged(null);
    await diffOf(repo, FIX);
    expect([repo.staged(), fs.existsSync(repo.path('a.css'))]).toEqual([text('top: 0', 'color: #fff'), false]);
  });

  test('is left alone if a fix meets an unstaged edit', () => {
    const repo = partlyStaged(text('top: 0', 'color: #000000'));
    expect(repo.run(['diff', '--staged', '--fix'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/a\.css.*unstaged/),
    });
    expect([repo.staged(), repo.read('a.css')]).toEqual([
      text('top: 0', 'color: #ffffff'),
      text('top: 0', 'color: #000000'),
    ]);
  });

  test('is left alone if the index is locked', async () => {
    const repo = partlyStaged(text('top: 0', 'color: #ffffff'));
    repo.write({ '.git/index.lock': '' });
    expect(await problemsOf(repo, FIX)).toEqual(['a.css:6 color-hex-length new', 'a.css:1 UncheckedFile new']);
    expect([repo.staged(), repo.read('a.css')]).toEqual(Array(2).fill(text('top: 0', 'color: #ffffff')));
  });
});
