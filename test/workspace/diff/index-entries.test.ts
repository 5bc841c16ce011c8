// `--staged --fix` changes an index entry's content, and nothing else.
import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { diffOf, problemsOf, repoWith, rule } from './harness.js';

const FIX = { staged: true, fix: true };
const [bad, good] = [rule('a', 'top: 0px'), rule('a', 'top: 0')];

function staged(files = {}) {
  const repo = repoWith({ 'in/keep.css': '', ...files });
  repo.write({ 'out/a.css': bad });
  repo.git('add', '.');
  return repo;
}

test.each([
  ['--skip-worktree', 'S 100644'],
  ['--assume-unchanged', 'h 100644'],
  ['--chmod=+x', 'H 100755'],
])('%s is kept', async (flag, entry) => {
  const repo = staged();
  repo.git('update-index', flag, 'out/a.css');
  await diffOf(repo, FIX);
  expect(repo.git('ls-files', '-v', '--stage', 'out').slice(0, 8)).toBe(entry);
  expect(repo.git('show', ':out/a.css')).toBe(good.trim());
});

test('a file outside a sparse checkout is not deleted by the next commit', async () => {
  const repo = staged();
  repo.git('sparse-checkout', 'set', 'in');
  expect(fs.existsSync(repo.path('out/a.css'))).toBe(false);
  await diffOf(repo, FIX);
  repo.git('commit', '-qam', 'Add');
  expect(repo.git('show', 'HEAD:out/a.css')).toBe(good.trim());
});

test('a lock that another Git command holds is waited for', async () => {
  const repo = staged();
  const trace = repo.path('../trace');
  repo.write({ '.git/index.lock': '' });
  const problems = problemsOf(repo, { ...FIX, env: { GIT_TRACE: trace } });
  await vi.waitFor(
    () => {
      // A lock that stays the same for long is taken to be left behind.
      repo.write({ '.git/index.lock': '' });
      expect(fs.readFileSync(trace, 'utf8')).toMatch(/update-index[^]*update-index/);
    },
    { timeout: 25_000 },
  );
  repo.write({ '.git/index.lock': null });
  expect([await problems, repo.git('show', ':out/a.css')]).toEqual([[], good.trim()]);
});

test('under a filter, the checked-out text is linted, and the fix is stored through the filter', async () => {
  const repo = repoWith({ '.gitattributes': '*.css filter=rot' });
  for (const way of ['clean', 'smudge']) repo.git('config', `filter.rot.${way}`, 'tr a-z n-za-m');
  const old = rule('.old', 'left: 0px');
  repo.commit({ 'a.css': old });
  repo.write({ 'a.css': old + bad });
  expect(await problemsOf(repo)).toEqual(['a.css:5 length-zero-no-unit new']);
  repo.git('add', '.');
  expect(await problemsOf(repo, FIX)).toEqual([]);
  expect([repo.read('a.css'), repo.git('status', '-s')]).toEqual([old + good, 'M  a.css']);
  expect(repo.git('show', ':a.css')).toContain('gbc: 0;');
});

test('under eol=crlf, the index is judged with CRLF and keeps LF', async () => {
  const repo = repoWith({ '.gitattributes': '*.css text eol=crlf' }, { rules: { linebreaks: 'windows' } });
  repo.write({ 'a.css': bad.replaceAll('\n', '\r\n') });
  repo.git('add', '.');
  expect(await problemsOf(repo, { staged: true })).toEqual(['a.css:2 length-zero-no-unit new']);
  await diffOf(repo, FIX);
  expect([repo.git('show', ':a.css'), repo.read('a.css')]).toEqual([good.trim(), good.replaceAll('\n', '\r\n')]);
});
