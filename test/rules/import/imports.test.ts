import { describe, expect, test } from 'vitest';
import { check, less, scss } from '../harness.js';

describe('import-notation', () => {
  const rule = 'import-notation';

  test('url', () =>
    check(rule, 'url', '@import /* a */ «\'b\'» print; @import«"c"»; @import URL(d);', {
      unsafe: '@import /* a */ url(\'b\') print; @import url("c"); @import URL(d);',
    }));

  test('string', () =>
    check(rule, 'string', "@import «url( a.css )» print; @import «URL('b')»; @import 'c';", {
      fixed: "@import \"a.css\" print; @import URL('b'); @import 'c';",
      unsafe: "@import \"a.css\" print; @import 'b'; @import 'c';",
    }));

  test.each(['tailwindcss', 'kit/dist/kit.css', '@scope/kit.css', '~kit.css', './theme'])(
    'a tool resolves %s',
    (address) => check(rule, 'url', `@import «"${address}"»;`, { unsafe: `@import url("${address}");` }),
  );

  test.each(['a.css', '../b/a.css?v=1', '/b/a.css', 'https://a.test/b'])('the browser loads %s', (address) =>
    check(rule, 'url', `@import «"${address}"»;`, { fixed: `@import url("${address}");` }),
  );

  test('Tailwind loads local files too', () =>
    check(rule, 'url', '@import «"./a.css"»; @theme {}', { unsafe: '@import url("./a.css"); @theme {}' }));

  test('keeps what Sass loads apart from what the browser does', async () => {
    await check(rule, 'url', '@import «"mixins"»; @import «"a.css"»;', {
      ...scss,
      fixed: '@import "mixins"; @import url("a.css");',
    });
    await check(rule, 'string', '@import «url(theme)»; @import «url("https://a.test/b")»;', {
      ...scss,
      fixed: '@import url(theme); @import "https://a.test/b";',
    });
  });

  test('does not turn a variable into text', () =>
    check(rule, 'string', '@import «url($a)»; @import «url("a" + $b)»;', scss));

  test('keeps the options of a Less import', () =>
    check(rule, 'string', '@import «(css) url(a)»;', { ...less, fixed: '@import (css) "a";' }));
});

describe('no-duplicate-at-import-rules', () => {
  const rule = 'no-duplicate-at-import-rules';

  test.each([
    '@import "a"; @import "b"; «@IMPORT url(a)»;',
    '@import "a" print, (color : 1); @import "a" screen; «@import "a" (color:1)»;',
    '@import "a" layer(b) print, screen; @import "a" screen; «@import "a" layer(b) screen»;',
    '@import "a"; @import "a" supports(top: 0);',
  ])('%s', (code) => check(rule, true, code));

  test('points to the first import', async () => {
    const [problem] = await check(rule, true, '@import "b";\n@import "a";\n«@import "a"»;');
    expect(problem.related.line).toBe(2);
  });
});

describe('no-invalid-position-at-import-rule', () => {
  const rule = 'no-invalid-position-at-import-rule';

  test.each([
    '@charset "a"; /* b */ @layer c; @import "d";',
    '@layer a {} «@import "b"»;',
    '@import "a"; b { «@import "c"»; }',
  ])('%s', (code) => check(rule, true, code));

  test('ignoreAtRules', () =>
    check(
      rule,
      [true, { ignoreAtRules: ['use'] }],
      '@use "a"; $b: 1; @import "c"; @forward "d"; «@import "e"»;',
      scss,
    ));

  test('lets the variables and mixins of Less come first', () => check(rule, true, '@a: 1; .b(); @import "c";', less));
});
