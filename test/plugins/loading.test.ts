import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { packageRoot, project } from '../support.js';

const rule = (report = 'stylelint.utils.report') =>
  `() => async (root, result) => (${report})({ ruleName: 'team/rule', result, node: root.first, message: 'No' })`;
const plugin = (report) => `stylelint.createPlugin('team/rule', ${rule(report)})`;
const ESM = `import stylelint from 'stylelint';\nexport default ${plugin()};`;
const CJS = `const stylelint = require('stylelint');\nmodule.exports = [${plugin()}];`;
const using = (name) => ({ '.stylelintrc': { plugins: [name], rules: { 'team/rule': true } } });

const INSTALLED = {
  'node_modules/stylelint/package.json': { name: 'stylelint', version: '1.0.0' },
  'node_modules/stylelint/index.js': 'module.exports = { installed: true }',
};

describe.each([
  ['without Stylelint', {}],
  ['beside an installed Stylelint', INSTALLED],
])('%s', (_, installed) => {
  test.each([
    ['an ES module', { ...using('./p.mjs'), 'p.mjs': ESM }],
    ['CommonJS', { ...using('./p'), 'p.js': CJS }],
    [
      'a package with deep and named imports',
      {
        ...using('team'),
        'node_modules/team/package.json': { type: 'module', exports: './p.js' },
        'node_modules/team/p.js': `import * as stylelint from "stylelint";
          import report from 'stylelint/lib/utils/report.mjs';
          import { isString } from 'stylelint/lib/utils/validateTypes.mjs';
          import { createRequire } from 'node:module';
          const { version } = createRequire(import.meta.url)('stylelint/package.json');
          export default isString(version) && version === stylelint.version && ${plugin('report')};`,
      },
    ],
    [
      'CommonJS that requires as it runs',
      {
        ...using('./p.cjs'),
        'p.cjs': `module.exports = { ruleName: 'team/rule', rule: ${rule('require("stylelint/lib/utils/report")')} }`,
      },
    ],
    [
      'an ES module that imports as it runs',
      {
        ...using('./p.mjs'),
        'p.mjs': `export default { ruleName: 'team/rule', rule: ${rule('(await import("./late.mjs")).report')} }`,
        'late.mjs': 'import { utils } from "stylelint"; export const { report } = utils;',
      },
    ],
    [
      'a configuration that imports the plugin',
      {
        'p.mjs': ESM,
        '.stylelintrc.mjs': 'import p from "./p.mjs"; export default { plugins: [p], rules: { "team/rule": true } }',
      },
    ],
    [
      'a configuration that requires the plugin’s package',
      {
        'node_modules/team/package.json': { peerDependencies: { stylelint: '*' } },
        'node_modules/team/index.js': CJS,
        '.stylelintrc.cjs': 'module.exports = { plugins: [require("team")], rules: { "team/rule": true } }',
      },
    ],
  ])('%s', (_, files) => {
    expect(project({ ...installed, ...files, 'a.css': 'a {}' }).problems(['a.css'])).toEqual(['a.css:1:1 team/rule']);
  });
});

test('the library runs plugins in its caller’s thread, and the caller keeps its own Stylelint', () => {
  const { root, env } = project({
    ...INSTALLED,
    ...using('./lint/p.mjs'),
    'lint/p.mjs': ESM,
    'main.mjs': `import { createRequire } from 'node:module';
      import { lint } from '${pathToFileURL(`${packageRoot}/dist/index.js`)}';
      const { results } = await lint({ code: 'a {}' });
      const imported = (await import('stylelint')).default;
      console.log(results[0].warnings[0].rule, imported.installed, createRequire(import.meta.url)('stylelint').installed);`,
  });
  expect(execFileSync(process.execPath, ['main.mjs'], { cwd: root, env, encoding: 'utf8' })).toBe(
    'team/rule true true\n',
  );
});

test('a plugin that does not load is named, without a stack trace', () => {
  const { status, stderr } = project({ ...using('./p.mjs'), 'p.mjs': 'throw new Error("oops")', 'a.css': 'a {}' }).run([
    'a.css',
  ]);
  expect([status, stderr.trim()]).toEqual([
    78,
    expect.stringMatching(/^.*\.stylelintrc: the plugin "\.\/p\.mjs" did not load: oops$/),
  ]);
});

test('a plugin can use the formatters', () => {
  const report = `async (details) => stylelint.utils.report({ ...details, message: 'Got ' + (await stylelint.formatters.json)([]) })`;
  const code = `import stylelint from 'stylelint';\nexport default ${plugin(report)};`;
  expect(project({ ...using('./p.mjs'), 'p.mjs': code, 'a.css': 'a {}' }).run(['a.css']).stdout).toContain('Got []');
});

test('a plugin under `extends` adds nothing', () => {
  const config = { extends: ['./p.cjs'], rules: { 'block-no-empty': true } };
  expect(project({ '.stylelintrc': config, 'p.cjs': CJS, 'a.css': 'a {}' }).problems()).toEqual([
    'a.css:1:3 block-no-empty',
  ]);
});

describe('TypeScript loads through a `require` hook', () => {
  const files = {
    'hook.cjs': `require.extensions['.ts'] = (module, file) => module._compile(
      require('fs').readFileSync(file, 'utf8').replace('enum Marker {}', '').replace('export default', 'module.exports ='), file);`,
    'p.ts': `enum Marker {}\nconst stylelint = require('stylelint');\nexport default ${plugin()};`,
    'a.css': 'a {}',
  };
  const settings = "{ plugins: ['./p'], rules: { 'team/rule': true } }";

  test('that the configuration registers', () => {
    const config = `require('./hook.cjs'); module.exports = ${settings}`;
    expect(project({ ...files, '.stylelintrc.cjs': config }).problems()).toEqual(['a.css:1:1 team/rule']);
  });

  test('that NODE_OPTIONS registers', () => {
    const { problems } = project({ ...files, 'stylelint.config.ts': `enum Marker {}\nexport default ${settings}` });
    expect(problems([], { env: { NODE_OPTIONS: '--require ./hook.cjs' } })).toEqual(['a.css:1:1 team/rule']);
  });
});
