import { compile } from 'sass';
import { describe, expect, test } from 'vitest';
import { eventually, served } from '../../daemon/support.js';
import { project, repository } from '../../support.js';
import { scssRule } from './scss.js';

const { check } = scssRule('no-unused-use');

const THEME =
  '// Tokens\n$gap: 8px !default; $-own: 1; @function space_of($n) { @return $n * $gap; } @mixin card { top: 0; }';
const theme = { '_theme.scss': THEME };

const unused = (load, files) => check(true, `«@use ${load}»;a {}`, { files, fixed: 'a {}' });
const needed = (code, files = theme) => check(true, code, { files });

describe('a module with a namespace', () => {
  test('is unused if only its name appears', () =>
    check(
      true,
      '«@use "theme"»;\n«@use "sass:math" as m»;\na.theme { b: url(theme.png) "m.$pi" math.$pi; } // #{m.$e}',
      {
        files: theme,
        fixed: 'a.theme { b: url(theme.png) "m.$pi" math.$pi; } // #{m.$e}',
      },
    ));

  test.each([
    'a { top: 1+theme.$gap; }',
    'a { top: "#{theme.space-of(1)}"; }',
    'a { @include theme.card; }',
    '.a-#{theme.$gap} {}',
    'a { b-#{theme.$gap}: 0; }',
    'a { --b: url(//a.test/$b/#{theme.$gap}); }',
    '@media (min-width: theme.$gap) {}',
    '@mixin a($b: theme.$gap) {}',
    '@use "other" with ($a: theme.$gap);',
    'theme.$gap: 1px;',
    '/* #{theme.$gap} */',
    '$a: meta.module-variables("theme");',
    '$a: meta.get-function("space-of", $module: theme);',
    '$a: meta.module-functions($b);',
  ])('is used by %s', (code) => needed(`@use "theme"; ${code}`));
});

describe('a module without a namespace', () => {
  test('is unused if none of its public members is named', () =>
    check(true, '«@use "theme" as *»; $-own: 1; a { b: $-own card() gap; @include space-of; }', {
      files: theme,
      fixed: '$-own: 1; a { b: $-own card() gap; @include space-of; }',
    }));

  test.each([
    'a { top: $gap; }',
    'a { top: space-of(1); }',
    'a { @include card; }',
    '$gap: 1px;',
    '$a: meta.function-exists("space-of");',
    '$a: meta.variable-exists($name);',
  ])('is used by %s', (code) => needed(`@use "theme" as *; ${code}`));

  test('offers what it forwards, but not what it uses', async () => {
    const files = { ...theme, '_all.scss': '@forward "theme" as t-* hide t-card;', '_own.scss': '@use "theme" as *;' };
    await needed('@use "all" as *; $a: $t-gap;', files);
    await check(true, '«@use "all" as *»;«@use "own" as *»;a { b: $gap; @include t-card; }', {
      files,
      fixed: 'a { b: $gap; @include t-card; }',
    });
  });

  test('may be one of Sass', async () => {
    await needed('@use "sass:math" as *; @use "sass:meta" as *; a { b: $pi; @include load-css("c"); }');
    await unused('"sass:list" as *');
  });
});

describe('finding a module', () => {
  test.each([
    ['"theme"', 'theme.scss'],
    ['"./base/theme"', 'base/_theme.scss'],
    ['"../theme.scss"', '../_theme.scss'],
    ['"theme"', 'theme/_index.scss'],
    ['"theme"', 'theme/index.scss'],
  ])('%s as %s', (url, path) => unused(url, { [path]: THEME }));

  test('a file comes before a folder', () => needed('@use "theme";', { 'theme.css': '', 'theme/_index.scss': '' }));

  test('its loads are relative to it', () =>
    unused('"base"', {
      'base/_index.scss': '@forward "theme";',
      'base/_theme.scss': THEME,
      '_theme.scss': 'a { b: c }',
    }));

  test.each(['"absent"', '"pkg:theme"', '"~theme"', '"sass:absent"', '"theme" with ($gap: 1px)'])(
    'nothing is said of %s',
    (load) => needed(`@use ${load};`),
  );
});

describe('a module that does something', () => {
  test.each([
    'a { top: 0; }',
    '%a { top: 0; }',
    '/* Licence */',
    '@include a;',
    '@if $a { @font-face {} }',
    '@warn "Going away";',
    '@import "theme";',
    '@use "theme" with ($gap: 1px);',
    '@use "theme"; theme.$gap: 1px;',
    '@forward "absent";',
    '@use "reset";',
    '@use "setup";',
    '@use "registry"; $_: registry.add(1);',
  ])('is needed: %s', (text) =>
    needed('@use "setup";', {
      ...theme,
      '_setup.scss': text,
      '_reset.scss': 'a { top: 0; }',
      '_registry.scss': '$all: (); @function add($a) { $all: append($all, $a) !global; @return $a; }',
    }),
  );

  test('computing its variables is not doing something', () =>
    unused('"setup"', {
      ...theme,
      '_setup.scss': '@use "theme"; $a: 0; @each $n in 1, 2 { $a: theme.space-of($n); }',
    }));
});

test('the fix keeps comments and the gaps between groups', async () => {
  await check(true, '// a\n\n«@use "sass:map"»;\n@use "b";\n«@use "sass:list"»;\n\n«@use "sass:math"»; // c\nd {}\n', {
    fixed: '// a\n\n@use "b";\n\n// c\nd {}\n',
  });
  await check(true, '«@use /* a */ "sass:map"»;');
});

const config = { '.stylelintrc.json': { rules: { 'scss/no-unused-use': true } } };
const PROBLEM = ['a.scss:1:1 scss/no-unused-use'];

test('a fixed project compiles to the same CSS', () => {
  const files = project({
    ...config,
    ...theme,
    '_reset.scss': '@use "sass:list";\n@use "theme";\nbody { margin: 0; }\n',
    'a.scss': '@use "sass:math";\n@use "sass:map";\n@use "reset";\n@use "theme" as *;\na { top: math.div($gap, 2); }\n',
  });
  const compiled = () => compile(files.path('a.scss')).css;
  const before = compiled();
  expect(files.problems(['--fix'])).toEqual([]);
  expect(files.read('_reset.scss')).toBe('body { margin: 0; }\n');
  expect(files.read('a.scss')).not.toContain('sass:map');
  expect(compiled()).toBe(before);
});

describe('the files that it opens', () => {
  const start = { ...config, 'a.scss': '@use "base";\n', 'base/_index.scss': '@forward "theme";' };
  const steps = [
    [{ 'base/_theme.scss': THEME }, PROBLEM],
    [{ 'base/_theme.scss': 'a { top: 0; }' }, []],
    [{ '_base.scss': THEME }, PROBLEM],
    [{ '_base.scss': null }, []],
  ];

  test.each([
    ['the daemon', []],
    ['the cache', ['--no-daemon']],
  ])('are followed by %s', (_, args) => {
    const repo = served(start);
    if (!args.length) repo.start();
    expect(repo.problems(['a.scss', ...args])).toEqual([]);
    for (const [change, problems] of steps) {
      repo.write(change);
      expect(repo.problems(['a.scss', ...args])).toEqual(problems);
    }
  });

  test('are followed by a live view', async () => {
    const repo = served(start);
    const state = await (await repo.connect()).view({ files: ['a.scss'] });
    for (const [change, problems] of steps) {
      repo.write(change);
      await eventually(() => expect(repo.list(state().results)).toEqual(problems));
    }
  });

  test('are read from the base by `diff`', () => {
    const repo = repository({ ...config, 'a.scss': '@use "theme";\n', '_theme.scss': 'a { top: 0; }' });
    repo.write({ 'a.scss': '@use "theme";\nb {}\n', ...theme });
    expect(repo.problems(['diff', '--base', 'main'])).toEqual(PROBLEM);
    repo.commit();
    repo.write({ 'a.scss': '@use "theme";\nc {}\n' });
    expect(repo.problems(['diff', '--base', 'main'])).toEqual([]);
  });

  test('bring a file that did not change into `diff`', () => {
    const repo = repository({ ...config, 'a.scss': '@use "theme";\n', '_theme.scss': 'a { top: 0; }' });
    repo.write(theme);
    expect(repo.problems(['diff', '--base', 'main'])).toEqual(PROBLEM);
  });

  test('are read from the index by `diff --staged`', () => {
    const repo = repository({ ...config, '_theme.scss': 'a { top: 0; }' });
    repo.write({ 'a.scss': '@use "theme";\n' });
    repo.git('add', 'a.scss');
    repo.write(theme);
    expect(repo.problems(['diff', '--staged'])).toEqual([]);
  });
});
