// Warm equals cold: whatever has happened, the daemon and the cache answer as a run without either does.
// MODEL_SEEDS=3,4 tries other histories.
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eventually, isRunning, plugin, served } from './support.js';

const file = fc.constantFrom('a.css', 'b.css', 'src/c.css', 'src/d.scss', 'src/deep/e.css', 'tokens.css');
const line = fc.constantFrom(
  'a {}',
  'a { color: #ffffff }',
  'b { color: #fff }',
  ':root { --a: 0 }',
  'c { top: var(--a) }',
  'd { top: 0 }',
  'e { top: 1 }',
);
const text = fc.oneof(
  { weight: 9, arbitrary: fc.array(line, { maxLength: 4 }).map((lines) => lines.join('\n')) },
  fc.constant('a {'),
);
const rules = fc.record(
  { 'block-no-empty': fc.constant(true), 'color-hex-length': fc.constantFrom('short', 'long') },
  { requiredKeys: [] },
);

/** A package whose plugin reads a file of the project. Its version stays the same when it is patched. */
const installed = (message) => ({
  'node_modules/banning/package.json': { name: 'banning', version: '1.0.0' },
  'node_modules/banning/message.js': `module.exports = '${message}';`,
  'node_modules/banning/index.js': plugin(`
    const fs = require('node:fs');
    const list = require('node:path').join(__dirname, '../../banned.txt');
    if (fs.existsSync(list) && text.includes(fs.readFileSync(list, 'utf8'))) report(require('./message.js'));
  `),
});

const steps = {
  edit: fc.tuple(file, text).map(
    ([name, content]) =>
      (repo) =>
        repo.write({ [name]: content }),
  ),
  remove: file.filter((name) => name !== 'tokens.css').map((name) => (repo) => repo.write({ [name]: null })),
  rename: fc.tuple(file, file).map(([from, to]) => (repo) => {
    if (from !== 'tokens.css' && from !== to && fs.existsSync(repo.path(from)))
      repo.write({ [to]: repo.read(from), [from]: null });
  }),
  commit: fc.constant((repo) => {
    repo.git('add', '--all', '--sparse');
    repo.git('commit', '-q', '--allow-empty', '-m', 'Change');
  }),
  checkout: fc.constantFrom('main', 'other').map((branch) => (repo) => repo.git('checkout', '-q', '-f', branch)),
  configure: rules.map((chosen) => (repo) => repo.write({ 'rules.mjs': `export default ${JSON.stringify(chosen)};` })),
  nest: fc
    .option(rules)
    .map((chosen) => (repo) => repo.write({ 'src/.stylelintrc.json': chosen && { rules: chosen } })),
  ignore: fc.constantFrom(null, 'src', 'a.css').map((pattern) => (repo) => repo.write({ '.stylelintignore': pattern })),
  ban: fc.constantFrom(null, 'color', 'top').map((word) => (repo) => repo.write({ 'banned.txt': word })),
  patch: fc.constantFrom('Banned', 'Refused', 'Not here').map((message) => (repo) => repo.write(installed(message))),
  sparse: fc
    .constantFrom(['set', '--no-cone', '/*', '!/src/deep/', '!/a.css'], ['disable'])
    .map((args) => (repo) => repo.git('sparse-checkout', ...args)),
  filter: fc
    .constantFrom(null, 'b.css filter=rot', '*.scss filter=rot\na.css text eol=crlf')
    .map((attributes) => (repo) => repo.write({ '.gitattributes': attributes })),
  spoilCache: fc
    .constantFrom(null, 'junk')
    .map((junk) => (repo) => repo.write({ '.git/hemline': null, '.git/hemline/cache.sqlite': junk })),
  kill: fc.constant('kill'),
};

const seeds = process.env.MODEL_SEEDS?.split(',').map(Number) ?? [1, 2];

test.each(seeds)('warm equals cold, from seed %i', async (seed) => {
  const repo = served({
    '.stylelintrc.json': null,
    'stylelint.config.mjs': `import rules from './rules.mjs';
      export default {
        referenceFiles: ['tokens.css'],
        rules: { 'no-unknown-custom-properties': true, 'no-dangling-references': true, ...rules },
        overrides: [{ files: ['a.css', 'src/**'], plugins: ['banning'], rules: { 'test/rule': true } }],
      };`,
    ...installed('Banned'),
    '.gitignore': 'node_modules',
    'banned.txt': 'top',
    'rules.mjs': "export default { 'block-no-empty': true };",
    'tokens.css': ':root { --a: 0 }',
    'a.css': 'a {}\nc { top: var(--a) }',
  });
  repo.git('branch', 'other');
  for (const way of ['clean', 'smudge']) repo.git('config', `filter.rot.${way}`, 'tr a-z n-za-m');
  const cold = async (args) => {
    const command = repo.spawn([...args, '-f', 'json', '--no-daemon', '--no-cache']);
    await command.ended;
    return JSON.parse(command.out);
  };
  let client = await repo.connect();
  let [view, diffView] = [await client.view(), await client.view({ diff: true })];

  const step = fc.oneof({ weight: 7, arbitrary: steps.edit }, ...Object.values(steps));
  for (const actions of fc.sample(fc.array(step, { minLength: 1, maxLength: 4 }), { seed, numRuns: 20 })) {
    for (const action of actions) {
      if (action !== 'kill') {
        action(repo);
        continue;
      }
      const { pid } = await client.call('status');
      process.kill(pid, 'SIGKILL');
      await eventually(() => expect(isRunning(pid)).toBe(false));
      client = await repo.connect();
      [view, diffView] = [await client.view(), await client.view({ diff: true })];
    }
    const warm = await Promise.all([client.call('lint'), client.call('diff')]);
    const [all, changed] = await Promise.all([cold([]), cold(['diff'])]);
    expect(warm.map(({ results }) => results)).toEqual([all, changed]);
    await eventually(() => expect([view().results, diffView().results]).toEqual([all, changed]));
  }
});
