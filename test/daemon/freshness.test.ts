import { describe, expect, test } from 'vitest';
import { eventually, plugin, served, withDaemon, withPlugin } from './support.js';

const texts = (repo, args, options) =>
  JSON.parse(repo.run([...args, '-f', 'json'], options).stdout).flatMap(({ warnings }) =>
    warnings.map(({ text }) => text),
  );

/** Each is a project, and a change to something other than `a.css` that must change what is found in it. */
const changes = {
  'a RegExp option': [
    { 'stylelint.config.mjs': "export default { rules: { 'selector-class-pattern': /^x/ } };" },
    { 'stylelint.config.mjs': "export default { rules: { 'selector-class-pattern': /^a/ } };" },
  ],
  'a module that the configuration imports': [
    {
      'stylelint.config.mjs': "import rules from './rules.mjs'; export default { rules };",
      'rules.mjs': 'export default {};',
    },
    { 'rules.mjs': "export default { 'color-no-hex': true };" },
  ],
  'a value that a message function closes over': [
    {
      'stylelint.config.cjs':
        "const word = require('./word.cjs'); module.exports = { rules: { 'color-no-hex': [true, { message: () => word }] } };",
      'word.cjs': "module.exports = 'one';",
    },
    { 'word.cjs': "module.exports = 'two';" },
  ],
  'a local plugin': [withPlugin("report('one');"), { 'plugin.cjs': plugin("report('two');") }],
  'a reference file': [
    {
      '.stylelintrc.json': { referenceFiles: ['tokens/*.css'], rules: { 'no-unknown-custom-properties': true } },
      'tokens/a.css': ':root { --b: 0 }',
    },
    { 'tokens/a.css': ':root { --c: 0 }' },
  ],
  'a new reference file': [
    {
      '.stylelintrc.json': { referenceFiles: ['tokens/*.css'], rules: { 'no-unknown-custom-properties': true } },
      'tokens/a.css': '',
    },
    { 'tokens/b.css': ':root { --b: 0 }' },
  ],
  'an ignore file': [{ '.stylelintrc.json': { rules: { 'color-no-hex': true } } }, { '.stylelintignore': 'a.css' }],
  'a new configuration nearer to the file': [
    { '.stylelintrc.json': { rules: {} } },
    { 'src/.stylelintrc.json': { rules: { 'color-no-hex': true } } },
  ],
};

describe.each([
  ['the daemon', []],
  ['the cache', ['--no-daemon']],
])('%s', (_, args) => {
  test.each(Object.entries(changes))('follows %s', (_name, [files, change]) => {
    const repo = withDaemon({ '.stylelintrc.json': null, 'src/a.css': '.a { color: #fff; top: var(--b) }', ...files });
    const before = texts(repo, args);
    repo.write(change);
    const after = texts(repo, args);
    expect(after).not.toEqual(before);
    expect(after).toEqual(texts(repo, ['--no-daemon', '--no-cache']));
  });

  test('gives each client the result of its own environment', () => {
    const config = "export default { rules: { 'color-no-hex': process.env.STRICT ? true : null } };";
    const repo = withDaemon({
      '.stylelintrc.json': null,
      'stylelint.config.mjs': config,
      'a.css': 'a { color: #fff }',
    });
    const counts = [{}, { STRICT: '1' }, {}, { STRICT: '1' }].map((env) => texts(repo, args, { env }).length);
    expect(counts).toEqual([0, 1, 0, 1]);
  });

  test('names a file on which a plugin loops or dies, and lints the rest', () => {
    const body =
      "if (text.includes('loop')) for (;;); if (text.includes('exit')) process.exit(3); if (text.includes('throw')) throw new Error('oops');";
    const repo = withDaemon({
      ...withPlugin(body),
      'a.css': 'a {}',
      'loop.css': 'loop {}',
      'exit.css': 'exit {}',
      'throw.css': 'throw {}',
      'z.css': 'z {}',
    });
    const { stdout, status } = repo.run([...args, '--timeout', '3', '-f', 'json']);
    expect(repo.list(JSON.parse(stdout))).toEqual([
      'a.css:1:3 block-no-empty',
      'exit.css:1:1 UncheckedFile',
      'loop.css:1:1 UncheckedFile',
      'throw.css:1:1 UncheckedFile',
      'z.css:1:3 block-no-empty',
    ]);
    expect([status, stdout.includes('more than 3 seconds'), stdout.includes('oops')]).toEqual([1, true, true]);
  });
});

test('a broken configuration is named, and the daemon recovers once it is fixed', () => {
  const repo = withDaemon({ '.stylelintrc.json': null, 'stylelint.config.mjs': 'export default {', 'a.css': 'a {}' });
  expect(repo.run([])).toMatchObject({ status: 78, stderr: expect.stringContaining('stylelint.config.mjs') });
  const { pid } = repo.status();
  repo.write({ 'stylelint.config.mjs': "export default { rules: { 'block-no-empty': true } };" });
  expect(repo.problems()).toEqual(['a.css:1:3 block-no-empty']);
  expect(repo.status().pid).toBe(pid);
});

test('a configuration that is deleted while it loads is not kept', () => {
  const repo = withDaemon({
    'src/a.css': 'a {}',
    'src/stylelint.config.cjs': "require('fs').rmSync(__filename); module.exports = { rules: {} };",
  });
  expect(repo.problems(['src/a.css'])).toEqual([]);
  expect(repo.problems(['src/a.css'])).toEqual(['src/a.css:1:3 block-no-empty']);
});

test.each([[['a.css']], [['a.css', '--fix']]])(
  '%j never gets the workers from before a package was patched',
  async (args) => {
    const folder = 'node_modules/stylelint-order';
    const repo = served({
      'a.css': 'a { top: 0 }',
      '.stylelintrc.json': { plugins: ['stylelint-order'], rules: { 'order/order': true } },
      [`${folder}/package.json`]: { name: 'stylelint-order', version: '8.1.1' },
      [`${folder}/index.js`]: `const id = String(Math.random());
      module.exports = { ruleName: 'order/order', rule: () => (node, result) => result.warn(id, { node }) };`,
      [`${folder}/never-loaded.js`]: '',
    });
    const workers = () => JSON.parse(repo.run([...args, '--no-cache', '-f', 'json']).stdout)[0].warnings[0].text;
    repo.run(['daemon', 'start']);
    await eventually(() => expect(workers()).toBe(workers()));
    const before = workers();
    repo.write({ [`${folder}/never-loaded.js`]: '// patched' });
    expect(workers()).not.toBe(before);
  },
);
