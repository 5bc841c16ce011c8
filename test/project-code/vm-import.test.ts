// A plugin's ES modules behave in a worker as they do under Node's own loader.
import { expect, test } from 'vitest';
import { project } from '../support.js';

/** Lints with a plugin that reports the value of an expression. */
function said(prelude, expression, files = {}) {
  const { stdout, stderr } = project({
    'a.css': 'a {}',
    '.stylelintrc': { plugins: ['./p.mjs'], rules: { 'team/rule': true } },
    'p.mjs': `${prelude}
      import stylelint from 'stylelint';
      export default stylelint.createPlugin('team/rule', () => async (node, result) =>
        stylelint.utils.report({ ruleName: 'team/rule', result, node, message: String(${expression}) }));`,
    ...files,
  }).run(['a.css', '-f', 'json']);
  return stderr || JSON.parse(stdout)[0].warnings[0].text.replace(' (team/rule)', '');
}

test('a cycle, a shared module and a live binding', () => {
  const files = {
    'a.mjs': "import { b } from './b.mjs'; import { add } from './count.mjs'; add(); export const a = () => b;",
    'b.mjs': "import { a } from './a.mjs'; import { add } from './count.mjs'; add(); export const b = typeof add;",
    'count.mjs': 'export let count = 0; export const add = () => count++;',
  };
  const prelude = "import { a } from './a.mjs'; import { count } from './count.mjs';";
  expect(said(prelude, '[a(), count]', files)).toBe('function,2');
});

test('a package’s conditions, CommonJS by name, JSON and Node’s own modules', () => {
  const files = {
    'node_modules/dual/package.json': { type: 'module', exports: { import: './a.js', require: './b.cjs' } },
    'node_modules/dual/a.js': "export { word } from './c.cjs'; export const kind = 'import';",
    'node_modules/dual/c.cjs': "exports.word = 'named';",
    'data.json': { n: 1 },
  };
  const prelude = `import { kind, word } from 'dual';
    import data from './data.json' with { type: 'json' };
    import { basename } from 'node:path';`;
  expect(said(prelude, "[kind, word, data.n, basename('a/b')]", files)).toBe('import,named,1,b');
});

test('a name that CommonJS exports only under a condition is undefined', () => {
  const files = { 'c.cjs': 'exports.a = 1; if (!exports.a) exports.b = 2;' };
  expect(said("import all, { a, b } from './c.cjs';", '[a, typeof b, all.a]', files)).toBe('1,undefined,1');
});

test('import.meta', () => {
  const expression = `[import.meta.url, import.meta.filename, import.meta.resolve('./q.mjs')]
    .map((each) => each.slice(-5)).concat(import.meta.dirname === process.cwd())`;
  expect(said('', expression)).toBe('p.mjs,p.mjs,q.mjs,true');
});

test('imports at the same time share a module, also under a top-level await', () => {
  const files = {
    'a.mjs': "export { id } from './shared.mjs';",
    'b.mjs': "export const { id } = await import('./shared.mjs');",
    'shared.mjs': 'export const id = await Promise.resolve({});',
  };
  const prelude = "const [a, b] = await Promise.all([import('./a.mjs'), import('./b.mjs')]);";
  expect(said(prelude, 'a.id === b.id', files)).toBe('true');
});

test('a module that is imported for its effect runs before CommonJS that follows it', () => {
  const files = { 'setup.mjs': "globalThis.word = 'set';", 'late.cjs': 'module.exports = globalThis.word;' };
  expect(said("import './setup.mjs';\nimport word from './late.cjs';", 'word', files)).toBe('set');
});

test('an optional package may be missing', () => {
  expect(said('', "await import('absent').catch((error) => error.code)")).toBe('ERR_MODULE_NOT_FOUND');
});

test.each([
  ['a missing package', "import a from 'absent';", /did not load: Cannot find package 'absent'/],
  ['a missing file', "import a from './absent.mjs';", /did not load: Cannot find module .*absent\.mjs/],
  ['a missing export', "import { absent } from './a.mjs';", /did not load: SyntaxError: .* export named 'absent'/],
  ['a syntax error', "import a from './broken.mjs';", /did not load: SyntaxError: Unexpected end of input/],
])('%s is named', (_, prelude, message) => {
  expect(said(prelude, '0', { 'a.mjs': 'export default 1;', 'broken.mjs': 'export default {' })).toMatch(message);
});
