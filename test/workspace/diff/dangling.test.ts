import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import rule from '../../../src/rules/change/no-dangling-references.js';
import { similarName } from '../../../src/workspace/diff/names/similar.js';
import { repository } from '../../support.js';
import { diffOf, problemsOf } from './harness.js';

const RULE = 'no-dangling-references';
const repoWith = (files, config) =>
  repository({ '.stylelintrc.json': { rules: { [RULE]: true }, ...config }, ...files });

/** Each report as `file:line message`. */
async function reports(repo, request) {
  const { results } = await diffOf(repo, request);
  return results.flatMap(({ source, warnings }) =>
    warnings.map(({ line, text }) => `${source.slice(repo.root.length + 1)}:${line} ${text.replace(` (${RULE})`, '')}`),
  );
}

const namesIn = (texts) => texts.map((text) => /"(.*?)"/.exec(text)[1]);
const tokens = {
  'tokens.css': ':root {\n  --brand-ink: red;\n}\n',
  'ui/a.css': 'a {\n  color: var(--brand-ink);\n}\n',
};
const loss = { 'tokens.css': ':root {\n}\n' };
const lost = ['ui/a.css:2 The last definition of the custom property "--brand-ink" was removed from tokens.css:2'];

test('a removed definition is reported at its uses, and never in a plain run', async () => {
  const repo = repoWith(tokens);
  repo.write(loss);
  expect(await reports(repo)).toEqual(lost);
  expect(await reports(repo, { files: ['ui'], scope: 'new' })).toEqual(lost);
  expect(repo.problems()).toEqual([]);
  repo.write({ 'tokens.css': null });
  expect(await reports(repo)).toEqual(lost);
  repo.commit();
  expect(await reports(repo)).toEqual([]);
});

test('the index and a commit are judged as they are stored', async () => {
  const repo = repoWith(tokens);
  repo.write(loss);
  expect(await reports(repo, { staged: true })).toEqual([]);
  repo.git('add', '.');
  repo.write({ 'untracked.css': tokens['tokens.css'], 'ui/a.css': '' });
  expect(await reports(repo, { staged: true })).toEqual(lost);
  repo.git('commit', '-qm', 'Remove');
  repo.git('checkout', '-qf', 'HEAD^');
  expect(await reports(repo, { head: 'main' })).toEqual(lost);
});

test('a definition outside a sparse checkout counts', async () => {
  const repo = repoWith({ ...tokens, 'theme/dark.css': 'b { --brand-ink: blue }' });
  repo.git('sparse-checkout', 'set', 'ui');
  repo.write(loss);
  expect(await reports(repo)).toEqual([]);
});

test('a definition in a submodule counts', async () => {
  const repo = repoWith(tokens);
  repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', repository(tokens).root, 'theme');
  repo.commit(loss);
  expect(await reports(repo, { base: 'HEAD^' })).toEqual([]);
});

test('the rule may be on in one package alone', async () => {
  const repo = repoWith(
    { ...tokens, 'ui/.stylelintrc.json': { rules: { [RULE]: true } }, 'b.css': tokens['ui/a.css'] },
    { rules: {} },
  );
  repo.write(loss);
  expect(await reports(repo)).toEqual(lost);
});

test('what counts as a definition', async () => {
  const excused = {
    'other.css': 'b { --NAME: 0 }',
    'registered.css': '@property --NAME { syntax: "*" }',
    'mixin.scss': '@include token(--NAME, 0);',
    'setter.ts': 'style.setProperty("--NAME", 0);',
    'page.twig': '<p style="--NAME: {{ gap }}">',
    'tokens.json': '{ "NAME": 0 }',
    'prefixless.js': 'export default { "KEY": 0 };',
    'fixtures/reference.css': 'b { --NAME: 0 }',
    'node_modules/kit/dist/kit.css': 'b { --NAME: 0 }',
    'node_modules/base/base.css': 'b { --NAME: 0 }',
    'node_modules/@ui/theme/theme.css': 'b { --NAME: 0 }',
  };
  const unexcused = {
    'comment.css': '/* --NAME: 0 */',
    'longer.css': 'b { --NAME-x: 0 } .c--NAME:hover {}',
    'reader.js': 'const style = "var(--NAME)"; style.getPropertyValue("--NAME");',
    'interpolated.js': 'style.setProperty(`--ds-${key}`, 0);',
    'README.md': '--NAME: 0',
    'docs/site.css': 'b { --NAME: 0 }',
    'setter.test.ts': 'style.setProperty("--NAME", 0);',
    'node_modules/unused/unused.css': 'b { --NAME: 0 }',
  };
  const keyOf = (file) => file.toLowerCase().replace(/\W+/g, '-');
  const entries = Object.entries({ ...excused, ...unexcused });
  const all = (write) => entries.map(([file]) => write(`--ds-${keyOf(file)}`)).join('\n');
  const repo = repoWith(
    {
      ...Object.fromEntries(
        entries.map(([file, text]) => [file, text.replaceAll('NAME', 'ds-KEY').replaceAll('KEY', keyOf(file))]),
      ),
      '.gitignore': 'node_modules',
      'node_modules/kit/index.scss': '@use "base";',
      'main.js': 'import "@ui/theme/theme.css";',
      'tokens.css': all((name) => `:root { ${name}: 0 }`),
      'a.css': `@import "kit";\n${all((name) => `a { top: var(${name}) }`)}`,
    },
    { referenceFiles: ['fixtures/*.css'] },
  );
  repo.write({ 'tokens.css': '' });
  expect(namesIn(await reports(repo))).toEqual(Object.keys(unexcused).map((file) => `--ds-${keyOf(file)}`));
});

test('a key stands for a name only under the prefix of the project', async () => {
  const others = [...'abcdefgh'].map((name) => `--ds-${name}: 0;`).join('');
  const repo = repoWith({ ...tokens, 'ds.css': `:root { ${others} }`, 'pens.js': 'export default { "ink": 1 };' });
  repo.write(loss);
  expect(await reports(repo)).toEqual(lost);
});

test('a setter that is removed from a script is a removed definition', async () => {
  const repo = repoWith({ 'ui/a.css': tokens['ui/a.css'], 'app.tsx': '\n<p style={{ "--brand-ink": ink }} />' });
  repo.write({ 'app.tsx': '<p />' });
  expect(await reports(repo)).toEqual([lost[0].replace('tokens.css', 'app.tsx')]);
});

test('a moved definition, a consistent rename and a use in the docs are fine', async () => {
  const repo = repoWith({ ...tokens, 'docs/a.css': tokens['ui/a.css'] });
  repo.write({ ...loss, 'moved.css': tokens['tokens.css'] });
  expect(await reports(repo)).toEqual([]);
  repo.write({ 'moved.css': ':root { --ink: red }', 'ui/a.css': 'a { color: var(--ink) }' });
  repo.write({ 'docs/a.css': `${tokens['ui/a.css']}b {}`, 'ui/b.css': tokens['ui/a.css'] });
  expect(await problemsOf(repo)).toEqual([`ui/b.css:2 ${RULE} new`]);
});

test('a fallback excuses a use, and is not reached behind a defined name', async () => {
  const uses = ['var(--brand-ink, red)', 'var(--here, var(--brand-ink))', 'var(--nowhere, rgb(var(--brand-ink)))'];
  const repo = repoWith({
    ...tokens,
    'ui/a.css': uses.map((use) => `a { color: ${use} }\n`).join(''),
    'b.css': 'b { --here: 0 }',
  });
  repo.write(loss);
  expect(await problemsOf(repo)).toEqual([`ui/a.css:3 ${RULE} new`]);
});

test('animations', async () => {
  const repo = repoWith({
    'motion.scss': '@keyframes slide-up {}\n@keyframes pulse {}\n@keyframes erase {}',
    'a.css': 'a { animation: 1s ease slide-up }\nb { -webkit-animation-name: pulse, "slide-up" }',
  });
  repo.write({ 'motion.scss': '@keyframes pulse {}\n@keyframes erase {}', 'b.css': 'b { animation: pluse 1s ease }' });
  const removed = 'The last definition of the animation "slide-up" was removed from motion.scss:1';
  expect(await reports(repo)).toEqual([
    `a.css:1 ${removed}`,
    `a.css:2 ${removed}`,
    'b.css:1 Nothing defines the animation "pluse"; did you mean "pulse"?',
  ]);
});

describe('a new use of an undefined name', () => {
  test('is reported if it is close to a defined one, and an old use is not', async () => {
    const old = 'a { color: var(--brand-inc) }\n';
    const repo = repoWith({ ...tokens, 'b.css': old });
    repo.write({ 'b.css': `${old}b { color: var(--brand-inc); top: var(--set-by-a-library) }\n` });
    expect(await reports(repo)).toEqual([
      'b.css:2 Nothing defines the custom property "--brand-inc"; did you mean "--brand-ink"?',
    ]);
  });

  test('is taken to be generated if several steps of its scale are', async () => {
    const uses = (...steps) => steps.map((step) => `a { color: var(--red-${step}) }\n`).join('');
    const repo = repoWith({ 'tokens.css': ':root { --red-500: red }' });
    repo.write({ 'a.css': uses(400) });
    expect(namesIn(await reports(repo))).toEqual(['--red-400']);
    repo.write({ 'b.css': uses(100, 200, 300) });
    expect(await reports(repo)).toEqual([]);
  });

  test("is reported in the rule's example, also in an unsaved text", async () => {
    const [{ bad, good }] = rule.examples;
    const repo = repoWith({});
    expect(await problemsOf(repo, { code: bad, codeFilename: 'a.css' })).toEqual([`a.css:2 ${RULE} new`]);
    expect(await problemsOf(repo, { code: good, codeFilename: 'a.css' })).toEqual([]);
  });

  test.each([
    ['--card-shadwo', '--card-shadow'],
    ['--cardShadow', '--card-shadow'],
    ['--ds-close-icon-color', '--ds-icon-close-color'],
    ['--ds-surface2', '--ds-surface-color2'],
    ['--y', undefined],
    ['--card-border', undefined],
    ['--card', undefined],
    ['card-shadow', undefined],
  ])('%s is taken for %s', (typed, meant) => {
    expect(similarName(typed, ['--x', '--card-shadow', '--ds-icon-close-color', '--ds-surface-color2'])).toBe(meant);
  });
});

test('a comment that disables the rule is not needless in a plain run', async () => {
  const text = `/* stylelint-disable-next-line ${RULE} */\na { color: var(--brand-ink) }`;
  const repo = repoWith({ ...tokens, 'ui/a.css': text }, { reportNeedlessDisables: true });
  repo.write(loss);
  expect([await reports(repo), repo.problems()]).toEqual([[], []]);
});

test('a comment that disables all rules hides a typo, but not the loss of a definition', async () => {
  const repo = repoWith({ ...tokens, 'ui/a.css': `/* stylelint-disable */ ${tokens['ui/a.css']}` });
  repo.write({ 'b.css': '/* stylelint-disable */ b { color: var(--brand-inc) }' });
  expect(await reports(repo)).toEqual([]);
  repo.write(loss);
  expect(await reports(repo)).toEqual(lost);
});

test('a change that touches no name starts no more Git processes than without the rule', async () => {
  const count = async (rules) => {
    const repo = repoWith({ ...tokens, 'b.css': `/* ${JSON.stringify(rules)} */` }, { rules });
    repo.write({ 'ui/a.css': `${tokens['ui/a.css']}b { top: 0 }` });
    const trace = repo.path('../trace');
    await diffOf(repo, { env: { GIT_TRACE: trace } });
    return fs.readFileSync(trace, 'utf8').match(/built-in: git/g).length;
  };
  expect(await count({ [RULE]: true })).toBe(await count({}));
});
