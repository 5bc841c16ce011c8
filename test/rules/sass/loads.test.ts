import { describe, expect, test } from 'vitest';
import { scssRule } from './scss.js';

describe('scss/at-use-no-redundant-alias', () => {
  const { check, tolerated } = scssRule('at-use-no-redundant-alias');

  test('removes the alias', () =>
    check(
      true,
      `@use "a/b" «as b»; @use 'sass:map'\n«as map»; @use "c" «as c» with ($d: 1); @use "e" /* f */ «as e»;`,
      {
        fixed: `@use "a/b"; @use 'sass:map'; @use "c" with ($d: 1); @use "e" /* f */ ;`,
      },
    ));

  test('passes an alias that differs from the namespace', async () => {
    const code = '@use "a/b" as a; @use "c" as *; @use "_d" as _d; @use "ef" as f;';
    await check(true, code);
    expect(await tolerated(true, code)).toContain('as _d');
  });

  test('passes what stylelint-scss passes', () => check(true, '@use "a.mixin" as a; @use "b/_c" as c;'));

  test('leaves single quotes alone beside Stylelint 16', () => check(true, `@use 'a' as a;`, { version: 16 }));
});

describe('scss/at-use-no-unnamespaced', () => {
  const { check } = scssRule('at-use-no-unnamespaced');

  test('reports `as *`', () => check(true, '@use "a"«as*»; @use "b" «as *» with ($c: 1);'));

  test('passes the rest', () => check(true, '@use "as *"; @use "a" as b; @forward "c" as c-*;'));
});

describe('scss/load-no-partial-leading-underscore', () => {
  const { check } = scssRule('load-no-partial-leading-underscore');

  test('reports each way of loading', () =>
    check(true, '@import "a", " «b/_c» "; @use "«_d»" as d; @forward "«e\\_f»"; @include meta.load-css("«_g»");'));

  test('passes folders and CSS', () =>
    check(true, '@import "_a/b", "_c.css", "//d/_e", url(_f); @import "_g" print; @include load("_h");'));

  test('leaves a URL with a clause alone beside Stylelint 17', () =>
    check(true, '@use "_a" as a; @use "«_b»";', { version: 17 }));
});

describe('scss/load-partial-extension', () => {
  const { check } = scssRule('load-partial-extension');

  test('always', async () => {
    await check('always', '@import "«a»", "b.scss"; @use "«../c.d/e»" as e; @include meta.load-css("«f»");');
    await check('always', '@use "sass:math"; @import url(a), "https://b.test/c"; @include meta.load-css($d);');
  });

  test('never', () =>
    check('never', '@import "a«.scss»", "b.c«.scss»", "d.css"; @forward "e.scss/f"; @use "g.css«.scss»";', {
      fixed: '@import "a", "b.c", "d.css"; @forward "e.scss/f"; @use "g.css.scss";',
    }));

  test('the fix is unsafe outside Sass', () =>
    check('never', '@import "a«.scss»";', { syntax: 'postcss', unsafe: '@import "a";' }));
});

describe('scss/no-duplicate-load-rules', () => {
  const { check } = scssRule('no-duplicate-load-rules');

  test('a module is used once', () => check(true, `@use "a" as b; «@use 'a' with ($c: 1)»; @forward "a"; @use "d";`));

  test('a module is forwarded once with the same clauses', () =>
    check(true, '@forward "a" show b; @forward "a" show b, c; @forward "a"; «@forward "a" show  b»;'));

  test('imports count by condition and by block', () =>
    check(true, '@import "a" tv, print; «@import url(a) print»; @import "a" screen; b { @import "a"; }'));
});

describe('scss/partial-no-import', () => {
  const { check } = scssRule('partial-no-import');

  test('reports the Sass imports of a partial', () =>
    check(true, '@import "«a»", "b.css", url(c); @import "d" print; @use "e"; f { @import "«g.scss»"; }', {
      path: '/styles/_card.scss',
    }));

  test.each(['/_styles/card.scss', '/styles/_card.css'])('passes %s', (path) => check(true, '@import "a";', { path }));

  test('says once that code without a name cannot be checked', async () => {
    const [problem] = await check(true, '@«i»mport "a"; @import "b";');
    expect(problem.text).toContain('file name');
  });
});

describe('the older names', () => {
  test('scss/at-import-partial-extension checks only @import', async () => {
    const { check } = scssRule('at-import-partial-extension');
    await check('always', '@import "«a»", "b.scss"; @use "c";');
    await check('never', '@import "a«.scss»"; @use "b.scss";', { fixed: '@import "a"; @use "b.scss";' });
  });

  test('scss/at-import-no-partial-leading-underscore checks only @import', () =>
    scssRule('at-import-no-partial-leading-underscore').check(true, '@import "«a/_b»", "_c/d"; @forward "_e";'));
});
