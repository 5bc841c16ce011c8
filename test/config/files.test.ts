import { describe, expect, test } from 'vitest';
import { configured } from '../linter/harness.js';
import { project } from '../support.js';

const JSON_CONFIG = '{ "rules": { "block-no-empty": true } }';
const YAML_CONFIG = 'rules:\n  block-no-empty: true # why not\n';
const RULES = { 'block-no-empty': [true] };
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('finding', () => {
  test.each([
    ['package.json', `{ "stylelint": ${JSON_CONFIG} }`],
    ['.stylelintrc', JSON_CONFIG],
    ['.stylelintrc', YAML_CONFIG],
    ['.stylelintrc.json', JSON_CONFIG],
    ['.stylelintrc.yaml', YAML_CONFIG],
    ['.stylelintrc.yml', YAML_CONFIG],
    ['.stylelintrc.js', `module.exports = ${JSON_CONFIG}`],
    ['.config/stylelintrc.json', JSON_CONFIG],
    ['stylelint.config.cjs', `module.exports = Promise.resolve(${JSON_CONFIG})`],
    ['.stylelintrc.json', `\uFEFF${JSON_CONFIG}`],
    ['.stylelintrc.json', '// ours\n{ "rules": { /* all */ "block-no-empty": true, }, }'],
    ['.stylelintrc.json', utf16(`\uFEFF${JSON_CONFIG}`)],
    ['.stylelintrc.yml', utf16(`\uFEFF${YAML_CONFIG}`).swap16()],
    ['.stylelintrc', utf16(JSON_CONFIG)],
    ['.stylelintrc.cjs', utf16(`\uFEFFmodule.exports = ${JSON_CONFIG}`)],
  ])('%s, form %#', async (name, content) => {
    expect(await configured({ [name]: content }).rulesOf('deep/er/a.css')).toEqual(RULES);
  });

  test.each([
    { 'stylelint.config.mjs': `export default await Promise.resolve(${JSON_CONFIG})` },
    { 'stylelint.config.js': `\uFEFFexport default ${JSON_CONFIG}`, 'package.json': { type: 'module' } },
    { 'stylelint.config.mjs': utf16(`\uFEFFexport default ${JSON_CONFIG}`) },
  ])('an ES module, form %#', (files) => {
    expect(project({ ...files, 'a.css': 'a {}' }).problems()).toEqual(['a.css:1:3 block-no-empty']);
  });

  test('TypeScript loads where Node can run it, and is explained where not', () => {
    const { run } = project({
      'package.json': { type: 'module' },
      'stylelint.config.ts': `import type { Config } from 'stylelint';\nexport default ${JSON_CONFIG} satisfies Config;`,
      'a.css': 'a {}',
    });
    const { status, stdout, stderr } = run([]);
    const expected = process.features.typescript
      ? [2, expect.stringContaining('block-no-empty')]
      : [78, expect.stringMatching(/stylelint\.config\.ts: Node .* cannot run TypeScript/)];
    expect([status, stdout + stderr]).toEqual(expected);
  });

  test('the nearest file applies alone, and empty files and other manifests are ignored', async () => {
    const { rulesOf } = configured({
      '.stylelintrc.json': JSON_CONFIG,
      'a/.stylelintrc.json': { rules: { 'color-no-hex': true } },
      'b/.stylelintrc': '\n',
      'b/package.json': { devDependencies: { stylelint: '18' } },
    });
    expect(await rulesOf('a/x/a.css')).toEqual({ 'color-no-hex': [true] });
    expect(await rulesOf('b/a.css')).toEqual(RULES);
    expect(await rulesOf('../outside.css')).toEqual(RULES);
  });

  test('a given file ends the search', async () => {
    const files = { '.stylelintrc': '{', 'config/lint.yaml': YAML_CONFIG };
    expect(await configured(files, { configFile: 'config/lint.yaml' }).rulesOf()).toEqual(RULES);
    await expect(configured(files, { configFile: 'no.json' }).rulesOf()).rejects.toThrow('no.json: there is no such');
  });
});

test.each([
  [
    '.stylelintrc.json',
    '{\n  "rules": {}\n  "a": 1 }',
    /^\.stylelintrc\.json: it is not valid JSON: .*line 3, column 3$/,
  ],
  ['.stylelintrc', 'rules:\n  a: [\n', /^\.stylelintrc: it is not valid YAML: .*line \d/],
  ['.stylelintrc.cjs', '\nmodule.exports = missing;', /^\.stylelintrc\.cjs:2: ReferenceError: missing is not defined$/],
  ['.stylelintrc.cjs', 'require("absent")', /Cannot find module 'absent'$/],
  ['.stylelintrc.cjs', 'module.exports = () => ({})', /must be an object, but this holds a function/],
  ['.stylelintrc', {}, /has no "rules"/],
  ['.stylelintrc', { rules: [] }, /"rules" must be an object/],
  ['.stylelintrc', { extends: 'absent' }, /cannot find the configuration "absent"; is the package installed\?/],
  ['.stylelintrc', { extends: './.stylelintrc' }, /extends itself/],
  ['.stylelintrc', { rules: {}, plugins: ['./absent.js'] }, /cannot find the plugin "\.\/absent\.js"$/],
  ['.stylelintrc', { rules: {}, customSyntax: 'absent' }, /cannot find the syntax "absent"/],
  ['.stylelintrc', { rules: {}, referenceFiles: 'tokens/*.css' }, /no file matches "tokens\/\*\.css"/],
  ['.stylelintrc', { overrides: [{ rules: {} }] }, /"overrides\.0" must have "files"/],
  ['.stylelintrc', { defaultSeverity: 'fatal' }, /"defaultSeverity" must be "error" or "warning", not "fatal"/],
  ['.stylelintrc', { languageOptions: { syntax: { types: { a: 1 } } } }, /"languageOptions\.syntax\.types\.a" must be/],
  ['.stylelintrc', { languageOptions: { directionality: { block: 'top-to-bottom' } } }, /both "block" and "inline"/],
])('a broken %s is refused: %j', async (name, content, message) => {
  await expect(configured({ [name]: content }).plan('a.css')).rejects.toMatchObject({
    code: 78,
    message: expect.stringMatching(message),
  });
});
