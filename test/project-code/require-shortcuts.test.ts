// What spares Node's loader work leaves installed modules behaving as they do under it.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { served } from '../daemon/support.js';

const FOLDER = 'node_modules/team';

/** A project whose installed plugin reports the value of an expression. */
function setUp(expression, files = {}, type = 'commonjs') {
  const plugin = `{ ruleName: 'team/rule', rule: () => async (node, result) =>
    result.warn(String(${expression}), { node, rule: 'team/rule' }) }`;
  const repo = served({
    'a.css': 'a { top: 0 }',
    '.stylelintrc.json': { plugins: ['team'], rules: { 'team/rule': true } },
    [`${FOLDER}/package.json`]: { name: 'team', type },
    [`${FOLDER}/index.js`]: type === 'module' ? `export default ${plugin};` : `module.exports = ${plugin};`,
    ...files,
  });
  function said() {
    const { stdout, stderr } = repo.run(['a.css', '-f', 'json', '--no-daemon', '--no-cache']);
    return stderr || JSON.parse(stdout)[0].warnings[0].text.replace(' (team/rule)', '');
  }
  return { ...repo, said };
}

const exporting = (value) => `module.exports = ${JSON.stringify(value)};`;

test('a file comes before the same name with a suffix, and that before a folder', () => {
  const { said } = setUp("['./a', './b', './c', './d', './b/'].map(require)", {
    [`${FOLDER}/a`]: exporting('bare'),
    [`${FOLDER}/a.js`]: exporting('wrong'),
    [`${FOLDER}/b.js`]: exporting('suffix'),
    [`${FOLDER}/b/index.js`]: exporting('slash'),
    [`${FOLDER}/c/index.js`]: exporting('folder'),
    [`${FOLDER}/d.json`]: '"json"',
  });
  expect(said()).toBe('bare,suffix,folder,json,slash');
});

test.each([
  ['commonjs', "require('./link/a.js') === require('./real/a.js')"],
  ['module', "(await import('./link/a.js')) === (await import('./real/a.js'))"],
])('in %s, a link leads to the same module', (type, expression) => {
  const repo = setUp(expression, { [`${FOLDER}/real/a.js`]: '' }, type);
  fs.symlinkSync(repo.path(`${FOLDER}/real`), repo.path(`${FOLDER}/link`));
  expect(repo.said()).toBe('true');
});

test.each([
  ['commonjs', "['./a/x.js', './b/x.js'].map(require)", "module.exports = require('other');"],
  [
    'module',
    "[(await import('./a/x.js')).default, (await import('./b/x.js')).default]",
    "export { default } from 'other';",
  ],
])('in %s, a folder with packages of its own gets those', (type, expression, code) => {
  const files = {
    [`${FOLDER}/a/x.js`]: code,
    [`${FOLDER}/b/x.js`]: code,
    'node_modules/other/index.js': exporting('outer'),
    [`${FOLDER}/b/node_modules/other/index.js`]: exporting('inner'),
  };
  expect(setUp(expression, files, type).said()).toBe('outer,inner');
});

const large = (code) => ({ [`${FOLDER}/large.js`]: `${code}\n/*${' '.repeat(200_000)}*/` });

const keptCode = ({ socketFolder }) =>
  fs
    .readdirSync(socketFolder)
    .filter((name) => name.endsWith('.module'))
    .map((name) => path.join(socketFolder, name))
    .filter((file) => fs.statSync(file).size > 100);

test('the code of a large module is kept, but serves neither another text nor once it is damaged', () => {
  const code = (word) =>
    `// import('a')\nexports.f = () => ['${word}', this === exports, require('./b'), __filename.slice(-8)];`;
  const repo = setUp("require('./large').f()", { ...large(code('one')), [`${FOLDER}/b.js`]: exporting('b') });
  expect([repo.said(), repo.said()]).toEqual(['one,true,b,large.js', 'one,true,b,large.js']);
  expect(keptCode(repo)).not.toEqual([]);
  for (const file of keptCode(repo)) fs.writeFileSync(file, fs.readFileSync(file).fill(7, 50));
  expect(repo.said()).toBe('one,true,b,large.js');
  repo.write(large(code('two')));
  expect(repo.said()).toBe('two,true,b,large.js');
});

test.each([
  ['import()', "exports.f = async () => (await import('node:path')).basename('a/b');"],
  [
    'import() in a text',
    `exports.f = async () => (await new Function('return imp' + 'ort("node:path")')()).basename('a/b');`,
  ],
  ['a hashbang', "#!/usr/bin/env node\nexports.f = () => 'b';"],
])('a large module may have %s', (_, code) => {
  const repo = setUp("await require('./large').f()", large(code));
  expect([repo.said(), repo.said(), repo.said()]).toEqual(['b', 'b', 'b']);
});

const SCSS = {
  'node_modules/postcss-scss/package.json': { main: 'lib/scss-syntax.js' },
  'node_modules/postcss-scss/lib/scss-syntax.js': "module.exports = { parse: require('./scss-parse') };",
  'node_modules/postcss-scss/lib/scss-parse.js': 'globalThis.isLoaded = true; module.exports = (a, b) => a + b;',
};

test('postcss-scss loads its parser only once that is called', () => {
  const { said } = setUp(
    "(({ parse }) => [globalThis.isLoaded, parse(1, 2), isLoaded])(require('postcss-scss'))",
    SCSS,
  );
  expect(said()).toBe(',3,true');
});
