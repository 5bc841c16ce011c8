import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { configured, lintWith, places } from './harness.js';

const require = createRequire(import.meta.url);
const HEX = { rules: { 'color-hex-length': 'short' } };

test('wrong options and unknown rules are named with their file, and the other rules run', async () => {
  const { lint } = configured({
    '.stylelintrc': {
      extends: './base.json',
      rules: { 'block-no-emtpy': true, 'a/b': true, gone: null, 'color-no-hex': true },
    },
    'base.json': { rules: { 'color-hex-length': 'shrt' } },
  });
  const outcome = await lint('a.css', 'a { color: #fff }');
  expect(places(outcome)).toEqual(['1:12 color-no-hex']);
  expect(outcome.invalidOptions).toEqual([
    'base.json: the rule "color-hex-length": its option must be "short" or "long", not "shrt"; did you mean "short"?',
    '.stylelintrc: the rule "block-no-emtpy" is unknown; did you mean "block-no-empty"?',
    '.stylelintrc: the rule "a/b" is unknown; is its plugin listed under "plugins"?',
  ]);
});

test('an empty list turns off a rule that takes none, and "warn" is a warning', async () => {
  const config = { defaultSeverity: 'warn', rules: { 'block-no-empty': [], 'unit-allowed-list': [] } };
  const { problems, invalidOptions } = await lintWith(config, 'a { top: 1px } b {}');
  expect([problems, invalidOptions]).toMatchObject([[{ rule: 'unit-allowed-list', severity: 'warning' }], undefined]);
});

test('defaultSeverity, configurationComment and the reports on disable comments', async () => {
  const config = {
    ...HEX,
    defaultSeverity: 'warning',
    configurationComment: 'team',
    reportNeedlessDisables: [true, { except: ['/^color-/'], severity: 'error' }],
  };
  const text = '/* team-disable color-hex-length, top */\n/* stylelint-enable */ a { color: #ffffff }';
  const severities = async (options) =>
    (await lintWith(config, text, {}, options)).problems.map(({ rule, severity }) => `${rule} ${severity}`);
  expect(await severities({})).toEqual(['--report-needless-disables error']);
  expect(await severities({ ignoreDisables: true, reportInvalidScopeDisables: true })).toEqual([
    '--report-needless-disables error',
    '--report-invalid-scope-disables warning',
    'color-hex-length warning',
  ]);
});

test('languageOptions reach the rules', async () => {
  const config = {
    extends: { languageOptions: { syntax: { properties: { ink: '<color>' } } } },
    rules: { 'property-no-unknown': true },
  };
  expect(places(await lintWith(config, 'a { ink: red; oil: red }'))).toEqual(['1:15 property-no-unknown']);
});

describe('syntaxes', () => {
  const STYLE = '<style lang="scss">\r\n// 😀\r\na { color: #ffffff }</style>';

  test.each([
    ['a.SCSS', {}, '// a {\na { color: #ffffff }'],
    ['a.less', {}, '// a {\na { .b(); color: #ffffff }'],
    ['a.Vue', {}, STYLE],
    ['a.svelte', {}, STYLE],
    ['a.astro', {}, `---\nconst a = "<style>{";\n---\n${STYLE}`],
    ['a.html', { customSyntax: 'postcss-scss' }, STYLE],
    ['a.php', { customSyntax: 'postcss-html' }, STYLE],
    ['a.scss', { customSyntax: 'postcss-html' }, '// a {\na { color: #ffffff }'],
    ['a.css', { customSyntax: '/absent/node_modules/postcss-scss/lib/scss-syntax.js' }, '// a {\na { color: #ffffff }'],
    ['a.css', { customSyntax: require('postcss-less') }, '// a {\na { color: #ffffff }'],
  ])('%s, case %#', async (file, settings, text) => {
    const { lint, plan } = configured({}, { config: { ...HEX, ...settings } });
    expect(await lint(file, text, { fix: 'strict' })).toEqual({ problems: [], fixed: text.replace('#ffffff', '#fff') });
    expect((await plan(file)).plans[0].runsProjectCode).toBe(false);
  });

  test('a project’s own syntax, whose offsets count from the start of each block', async () => {
    const { lint, plan } = configured({
      '.stylelintrc': { ...HEX, customSyntax: 'fenced' },
      'node_modules/fenced/package.json': {},
      'node_modules/fenced/index.js': `
        const postcss = require(${JSON.stringify(require.resolve('postcss'))});
        exports.parse = (text) => postcss.document({
          nodes: text.split('\\n').flatMap((line, index) => {
            if (!line.startsWith('css ')) return [];
            const root = postcss.parse(line.slice(4));
            const move = ({ source }) => [source.start, source.end].forEach((at) => ((at.line += index), (at.column += 4)));
            move(root);
            root.walk(move);
            return root;
          }),
        });`,
    });
    const text = 'prose #ffffff\ncss a { color: #ffffff }\n';
    expect(places(await lint('a.txt', text))).toEqual(['2:16 color-hex-length']);
    expect((await lint('a.txt', text, { fix: 'strict' })).fixed).toBe('prose #ffffff\ncss a { color: #fff }\n');
    expect((await plan('a.txt')).plans[0].runsProjectCode).toBe(true);
  });

  test('what is no syntax is refused', async () => {
    await expect(lintWith({ ...HEX, customSyntax: {} }, '')).rejects.toThrow('a syntax has no "parse" function');
  });
});

test('only a lax fix repairs what does not parse', async () => {
  const text = '\uFEFFa { color: #ffffff';
  expect(await lintWith(HEX, text, { fix: 'strict' })).toEqual({
    problems: [expect.objectContaining({ rule: 'CssSyntaxError' })],
  });
  expect(await lintWith(HEX, text, { fix: 'lax' })).toEqual({ problems: [], fixed: '\uFEFFa { color: #fff}' });
});

test('a syntax error quotes no more than a line’s worth', async () => {
  const { problems } = await lintWith(HEX, `a { ${'word'.repeat(100)} }`);
  expect(problems[0].text).toMatch(/^Unknown word \w{66}… \(CssSyntaxError\)$/);
});

test('identities, the AST hash and timings come on request', async () => {
  expect(
    await lintWith(HEX, 'a { color: #ffffff }', { identify: true, needsAstHash: true, timing: true }),
  ).toMatchObject({
    problems: [{ identity: expect.any(String) }],
    astHash: expect.any(String),
    timings: { phases: { parse: expect.any(Number) }, rules: { 'color-hex-length': expect.any(Number) } },
  });
});

test('nesting past the limit is a failure', async () => {
  expect((await lintWith(HEX, 'a{'.repeat(20_000) + '}'.repeat(20_000))).failure).toMatch(/more than 500 levels/);
});

describe('reference files', () => {
  const rules = { 'no-unknown-custom-properties': true };

  test('are planned, and parsed each in its syntax', async () => {
    const { linter, path } = configured({
      '.stylelintrc': { rules, referenceFiles: ['tokens/*.css', { files: 'more.txt', customSyntax: 'postcss-scss' }] },
      'tokens/a.css': '',
      'more.txt': '',
    });
    const each = linter();
    const { plans } = await each.plan([path('a.css')]);
    expect(plans[0].references).toEqual([path('tokens/a.css'), path('more.txt')]);
    expect(each.takeDependencies().files).toContain(path('tokens'));
    const reference = (text) => ({ path: path('more.txt'), text });
    const lint = (text) =>
      each.lint({ path: path('a.css'), text: 'a { top: var(--a) }', references: [reference(text)] });
    expect(places(await lint('// {\n:root { --a: 0 }'))).toEqual([]);
    expect(places(await lint(':root { --b: 0 }'))).toEqual(['1:14 no-unknown-custom-properties']);
    expect((await lint(':root {')).failure).toMatch(/reference file .*more\.txt does not parse: .* on line 1/);
    expect(await each.hashReference(reference('// {\na{b:c}'))).toBe(
      await each.hashReference(reference('// {\na { b: c }')),
    );
    expect(await each.hashReference(reference('a {'))).toBeUndefined();
  });

  test('include what a loader bundles', async () => {
    const { plan, path } = configured({
      '.stylelintrc': { rules, referenceFiles: { files: 'entry.css', loader: './loader.cjs' } },
      'entry.css': '@import "part.css";',
      'loader.cjs': `module.exports = { postcssPlugin: 'inline', AtRule: { import(node, { parse }) {
        node.replaceWith(parse('a {}', { from: require('node:path').join(__dirname, JSON.parse(node.params)) }).first);
      } } };`,
    });
    expect((await plan('a.css')).plans[0].references).toEqual([path('part.css'), path('entry.css')]);
  });
});

describe('processors', () => {
  test('may change the warnings', async () => {
    const postprocess = (result, root) => {
      result.warnings = result.warnings.map((warning) => ({
        ...warning,
        column: root.first.first.source.start.column,
      }));
    };
    const config = { ...HEX, processors: [() => ({ name: 'widen', postprocess })] };
    expect(places(await lintWith(config, 'a { color: #ffffff }'))).toEqual(['1:5 color-hex-length']);
  });

  test('of the kind that extracts code are refused', async () => {
    await expect(lintWith({ ...HEX, processors: [() => ({ code: String })] }, '')).rejects.toThrow(
      'use "customSyntax"',
    );
  });
});

test('a contradictory disable comment is an error only under a configuration', async () => {
  const text = '/* stylelint-enable color-named */\na { top: 0 }';
  expect(places(await configured({}).lint('a.css', text))).toEqual([]);
  const self = configured({ '.stylelintrc.json': { rules: {} } });
  expect(places(await self.lint('a.css', text))).toEqual(['1:1 CssSyntaxError']);
});
