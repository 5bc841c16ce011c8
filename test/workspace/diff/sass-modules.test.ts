import { expect, test } from 'vitest';
import { diffOf, problemsOf, repoWith } from './harness.js';

const config = { rules: { 'scss/no-unused-use': true } };
const files = {
  'theme/_index.scss': '@forward "sizes";',
  'theme/_sizes.scss': '$gap: 8px;\n$wide: 60em;',
  '_reset.scss': 'body { margin: 0; }',
  'ui/card.scss': '@use "../theme" as *;\n@use "../reset";\na { top: $gap; }',
  'ui/old.scss': '@use "../theme";',
};

test.each([
  ['loses a member', { 'theme/_sizes.scss': '$wide: 60em;' }, 1],
  ['stops printing CSS', { '_reset.scss': '@mixin reset { body { margin: 0; } }' }, 2],
])('a module that %s makes a problem new in a file that loads it', async (_, change, line) => {
  const caused = [`ui/card.scss:${line} scss/no-unused-use new`];
  const repo = repoWith(files, config);
  repo.write(change);
  expect(await problemsOf(repo)).toEqual(caused);
  expect(await problemsOf(repo, { files: ['ui'] })).toEqual(caused);
  expect(await problemsOf(repo, { staged: true })).toEqual([]);
  repo.git('add', '.');
  repo.write(files);
  expect(await problemsOf(repo, { staged: true })).toEqual(caused);
});

test('the base sees the modules under their old names', async () => {
  const repo = repoWith(files, config);
  repo.git('mv', 'theme/_sizes.scss', 'theme/_lengths.scss');
  repo.write({ 'theme/_index.scss': '@forward "lengths";' });
  expect(await diffOf(repo)).toMatchObject({ problems: [], summary: { files: 2, new: 0, fixed: 0 } });
});

test('an edit to a value lints no other file', async () => {
  const repo = repoWith(files, config);
  repo.write({ 'theme/_sizes.scss': '$gap: 4px;\n$wide: 60em;' });
  expect((await diffOf(repo)).counts).toEqual({ linted: 2, cached: 0 });
});
