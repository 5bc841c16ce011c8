// Whatever the project's code uses, the daemon and the cache notice when it changes, and only then.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { eventually, plugin, withDaemon, withPlugin } from '../daemon/support.js';

const texts = (results) => results.flatMap(({ warnings }) => warnings.map(({ text }) => text.replace(/ \(.*/, '')));

function run(repo, args, env) {
  const { stdout, stderr } = repo.run([...args, 'a.css', '-f', 'json'], { env });
  return stdout ? texts(JSON.parse(stdout)).join() : stderr;
}

/** A plugin that reports the value of an expression, and leaves a mark in `runs` for each file that it lints. */
const saying = (expression, prelude = '') => ({
  ...withPlugin(''),
  'plugin.cjs': `const fs = require('fs'); ${prelude}
    ${plugin(`fs.appendFileSync('runs', 'x'); report(String(${expression}));`)}`,
});

const sayingEsm = (expression, prelude) => ({
  '.stylelintrc.json': { plugins: ['./plugin.mjs'], rules: { 'test/rule': true } },
  'plugin.mjs': `import fs from 'node:fs'; import stylelint from 'stylelint'; ${prelude}
    export default stylelint.createPlugin('test/rule', () => async (node, result) => {
      fs.appendFileSync('runs', 'x');
      stylelint.utils.report({ ruleName: 'test/rule', result, node, message: String(${expression}) });
    });`,
});

const pack = (folder, word) => ({
  [`${folder}/package.json`]: { name: 'words', version: '1.0.0' },
  [`${folder}/index.js`]: `module.exports = '${word}';`,
});

const link = (target) => (repo) => {
  fs.rmSync(repo.path('node_modules/words'), { force: true });
  fs.symlinkSync(repo.path(target), repo.path('node_modules/words'), 'junction');
};

/** Each plugin says "one", and after the change "two". */
const cases = {
  'a file read while linting': [
    { ...saying("await fs.promises.readFile('word', 'utf8')"), word: 'one' },
    { word: 'two' },
  ],
  'a file read through a descriptor': [
    { ...saying("fs.readFileSync(fs.openSync('word'), 'utf8')"), word: 'one' },
    { word: 'two' },
  ],
  'a file that was absent': [saying("fs.existsSync('flag') ? 'two' : 'one'"), { flag: '' }],
  'a folder’s listing': [{ ...saying("fs.readdirSync('words').at(-1)"), 'words/one': '' }, { 'words/two': '' }],
  'a package patched under one version': [
    { ...saying("require('words')"), ...pack('node_modules/words', 'one') },
    pack('node_modules/words', 'two'),
  ],
  'an optional package that gets installed': [
    saying('word', "let word = 'one'; try { word = require('words'); } catch {}"),
    pack('node_modules/words', 'two'),
  ],
  'a link that moves to another copy of a package': [
    { ...saying("require('words')"), ...pack('node_modules/.a/words', 'one'), ...pack('node_modules/.b/words', 'two') },
    link('node_modules/.b/words'),
    link('node_modules/.a/words'),
  ],
  'a module whose name is computed': [
    { ...sayingEsm("(await import('./wo' + 'rd.mjs')).default", ''), 'word.mjs': "export default 'one'" },
    { 'word.mjs': "export default 'two'" },
  ],
  'a JSON file behind an ES module': [
    {
      ...sayingEsm('word', "import word from './a.mjs';"),
      'a.mjs': "export { default } from './word.json' with { type: 'json' }",
      'word.json': '"one"',
    },
    { 'word.json': '"two"' },
  ],
  'an ES module behind CommonJS behind an ES module': [
    {
      ...sayingEsm('await late()', "import late from './a.cjs';"),
      'a.cjs': "module.exports = require('./late.cjs')",
      'late.cjs': "module.exports = async () => (await import('./word.mjs')).default",
      'word.mjs': "export default 'one'",
    },
    { 'word.mjs': "export default 'two'" },
  ],
  'an ES module behind one that is required': [
    { ...saying("require('./a.mjs').word"), 'a.mjs': "export * from './b.mjs'", 'b.mjs': "export const word = 'one'" },
    { 'b.mjs': "export const word = 'two'" },
  ],
  'an ES module that a dependency imports as it runs': [
    {
      ...saying("await require('./late.cjs')()"),
      'late.cjs': "module.exports = async () => (await import('./word.mjs')).default",
      'word.mjs': "export default 'one'",
    },
    { 'word.mjs': "export default 'two'" },
  ],
};

describe.each([
  ['the daemon', []],
  ['the cache', ['--no-daemon']],
])('%s', (_, args) => {
  test.each(Object.entries(cases))('follows %s', (_name, [files, change, prepare]) => {
    const repo = withDaemon({ 'a.css': 'a { top: 0 }', ...files });
    prepare?.(repo);
    expect([run(repo, args), run(repo, args), repo.read('runs')]).toEqual(['one', 'one', 'x']);
    if (typeof change === 'function') change(repo);
    else repo.write(change);
    expect(run(repo, args)).toBe('two');
  });

  test('follows what a plugin read for an earlier file and kept', () => {
    const repo = withDaemon({
      ...saying("(kept ??= fs.readFileSync('word', 'utf8'))", 'let kept;'),
      word: 'one',
      'a.css': 'a { top: 0 }',
      'first.css': 'a { top: 1px; left: 1px }',
    });
    repo.run(args);
    repo.write({ word: 'two' });
    expect(run(repo, args)).toBe('two');
  });

  test('keeps a result for each value of a variable, however it is read', () => {
    const repo = withDaemon({
      'a.css': 'a { top: 0 }',
      ...sayingEsm('env.WORD', "import { env } from 'node:process';"),
    });
    const words = ['one', 'two', 'one', 'two'];
    expect(words.map((WORD) => run(repo, args, { WORD, UNREAD: String(Math.random()) }))).toEqual(words);
    expect(repo.read('runs')).toBe('xx');
  });

  test('does not reuse what came from a child process, and says why', () => {
    const repo = withDaemon({
      'a.css': 'a { top: 0 }',
      ...saying("require('child_process').execSync('git branch --show-current')"),
    });
    expect(run(repo, args).trim()).toBe('main');
    repo.git('switch', '-qc', 'other');
    expect(run(repo, args).trim()).toBe('other');
    expect(repo.run(['cache', 'status']).stdout).toMatch(/Not reused .*plugin\.cjs runs a child process/);
  });
});

test('a variable that is first read for a later client gets that client’s value', () => {
  const repo = withDaemon({ 'a.css': 'a { top: 0 }', ...saying("text.includes('env') ? process.env.WORD : 'none'") });
  expect(run(repo, [], { WORD: 'one' })).toBe('none');
  repo.write({ 'a.css': 'env { top: 0 }' });
  expect(run(repo, [], { WORD: 'two' })).toBe('two');
});

test('a cache that is copied to another clone spares the plugin', () => {
  const files = { 'a.css': 'a { top: 0 }', ...saying("fs.readFileSync('word', 'utf8')"), word: 'one' };
  const [first, second] = [withDaemon(files), withDaemon(files)];
  run(first, ['--no-daemon']);
  fs.cpSync(first.path('.git/hemline'), second.path('.git/hemline'), { recursive: true });
  expect([run(second, ['--no-daemon']), fs.existsSync(second.path('runs'))]).toEqual(['one', false]);
});

test('`cache clear` makes the daemon load plugins again', () => {
  const repo = withDaemon({ 'a.css': 'a { top: 0 }', ...saying('loaded', 'const loaded = Math.random();') });
  const before = run(repo, []);
  repo.run(['cache', 'clear']);
  expect(run(repo, [])).not.toBe(before);
});

test('a view follows a file that a plugin reads, even when its results came from the cache', async () => {
  const repo = withDaemon({ 'a.css': 'a { top: 0 }', ...saying("fs.readFileSync('word', 'utf8')"), word: 'one' });
  run(repo, ['--no-daemon']);
  const view = await (await repo.connect()).view();
  repo.write({ word: 'two' });
  await eventually(() => expect(texts(view().results)).toEqual(['two']));
});

test('a save runs no code that no command has asked for', async () => {
  const marking = "require('fs').writeFileSync(__dirname + '/ran', '');";
  const repo = withDaemon({
    'script/stylelint.config.cjs': `${marking} module.exports = { rules: { 'block-no-empty': true } };`,
    'plugin/.stylelintrc.json': { plugins: ['./plugin.cjs'], rules: {} },
    'plugin/plugin.cjs': marking + plugin(''),
  });
  const client = await repo.connect();
  let saves = 0;
  /** Saves are handled in order, so the one before has been dealt with once a plain one is linted. */
  async function savePlainFile() {
    const { linted } = await client.call('status');
    await eventually(async () => {
      repo.write({ 'a.css': `.a${saves++} {}` });
      expect((await client.call('status')).linted).toBeGreaterThan(linted + 1);
    });
  }
  await savePlainFile();
  for (const folder of ['script', 'plugin']) {
    repo.write({ [`${folder}/a.css`]: 'a {}' });
    await savePlainFile();
    expect(fs.existsSync(repo.path(`${folder}/ran`))).toBe(false);
  }
  expect(repo.problems(['script'])).toEqual(['script/a.css:1:3 block-no-empty']);
});
