import { describe, test } from 'vitest';
import { check, html, less, scss } from '../harness.js';

describe.each([
  ['at-rule', '@page { top: 0 }'],
  ['comment', '/* note */'],
  ['custom-property', '--gap: 0;'],
  ['declaration', 'top: 0;'],
  ['rule', 'p {}'],
])('%s-empty-line-before', (kind, node) => {
  const rule = `${kind}-empty-line-before`;
  const inBlock = (content) => `nav {${content}\n}`;

  test('adds an empty line, and keeps the indentation', () =>
    check(rule, 'always', inBlock(`\n  «${node}»`), { fixed: inBlock(`\n\n  ${node}`) }));

  test('removes empty lines, also those with spaces', () =>
    check(rule, 'never', inBlock(`\n \n\n  «${node}»`), { fixed: inBlock(`\n  ${node}`) }));

  test('expects the opposite at the start of a block, past a comment on the line of the brace', () =>
    check(rule, ['always', { except: 'first-nested' }], inBlock(` /* why */\n\n  «${node}»`), {
      fixed: inBlock(` /* why */\n  ${node}`),
    }));

  test('can ignore what follows a comment', () =>
    check(rule, ['always', { ignore: 'after-comment' }], inBlock(`\n\n  /* why */\n  ${node}`)));
});

// In each snippet, `|` stands before the one node that is in the situation.
describe.each([
  ['at-rule', 'after-same-name', ['except'], '@media a {}|@media b {}\n\n@page {}'],
  ['at-rule', 'blockless-after-blockless', ['except', 'ignore'], '@layer a; /* why */|@import "b";\n\n@page {}'],
  ['at-rule', 'blockless-after-same-name-blockless', ['except', 'ignore'], '@layer a;|@layer b;\n\n@import "c";'],
  ['at-rule', 'inside-block', ['except', 'ignore'], 'p { top: 0;|@media a {} }\n\n@page {}'],
  ['at-rule', 'first-nested', ['ignore'], 'p {|@media a {}\n\n@media b {} }'],
  ['comment', 'stylelint-commands', ['ignore'], 'p {}|/* stylelint-disable-line other */\n\n/* note */'],
  ['custom-property', 'after-block', ['except'], 'p { b {}|--a: 0;\n\n--b: 0 }'],
  ['custom-property', 'after-comment', ['except'], 'p {\n/* why */|--a: 0; /* trails */\n\n--b: 0 }'],
  ['custom-property', 'after-custom-property', ['except', 'ignore'], 'p {\n\n--a: 0; /* why */|--b: 0 }'],
  ['custom-property', 'first-nested', ['ignore'], 'p {|--a: 0;\n\n--b: 0 }'],
  ['declaration', 'after-block', ['except'], 'p { @media a {}|top: 0;\n\nleft: 0 }'],
  ['declaration', 'after-comment', ['except'], 'p {\n/* why */|top: 0; /* trails */\n\nleft: 0 }'],
  ['declaration', 'after-declaration', ['except', 'ignore'], 'p { --a: 0;\n\ntop: 0;|left: 0 }'],
  ['declaration', 'first-nested', ['ignore'], 'p {|top: 0;\n\nleft: 0 }'],
  ['rule', 'after-rule', ['except'], 'p {} /* why */|b {}\n@page {}\n\ni {}'],
  ['rule', 'after-single-line-comment', ['except'], '/* one */|p {}\n/* two\nlines */\n\nb {}'],
  ['rule', 'inside-block', ['except', 'ignore'], 'p { top: 0;|b {} }\n\ni {}'],
  ['rule', 'inside-block-and-after-rule', ['except'], 'p {\n\nb {}|i {} }\n\nu {}'],
  ['rule', 'first-nested', ['ignore'], 'p {|b {}\n\ni {} }'],
])('%s-empty-line-before, %s', (kind, keyword, options, snippet) => {
  const rule = `${kind}-empty-line-before`;
  const [tight, loose] = ['\n', '\n\n'].map((gap) => snippet.replace('|', gap));
  const marked = snippet.replace(/\|(\/\*.*?\*\/|[^;{]*\{\}|[^;}]*;|[^;}]*(?= \}))/, '\n\n«$1»');

  test.each(options)('%s', async (option) => {
    const setting = ['always', { [option]: [keyword] }];
    await check(rule, setting, tight);
    await (option === 'ignore' ? check(rule, setting, loose) : check(rule, setting, marked, { fixed: tight }));
  });
});

test('breaks a line that holds two rules, after a stray semicolon', () =>
  check('rule-empty-line-before', 'always', 'p {};«b {}»', { fixed: 'p {};\n\nb {}' }));

test('can limit itself to rules of several lines', async () => {
  const rule = 'rule-empty-line-before';
  await check(rule, 'always-multi-line', 'p {}\nb {}\n«i,\nu {}»', { fixed: 'p {}\nb {}\n\ni,\nu {}' });
  await check(rule, 'never-multi-line', 'p {}\n\nb {}\n\n«i {\n}»', { fixed: 'p {}\n\nb {}\ni {\n}' });
});

test.each([
  ['declaration', 'top'],
  ['custom-property', '--a'],
])('can ignore a %s in a block of one line', (kind, name) =>
  check(
    `${kind}-empty-line-before`,
    ['always', { ignore: 'inside-single-line-block' }],
    `p,\nb { ${name}: 0 }\ni {\n«${name}: 0» }`,
    { fixed: `p,\nb { ${name}: 0 }\ni {\n\n${name}: 0 }` },
  ),
);

test('leaves listed at-rules and comments alone', async () => {
  await check('at-rule-empty-line-before', ['always', { ignoreAtRules: '/^el/' }], '@if a {} @else {}', scss);
  await check('comment-empty-line-before', ['always', { ignoreComments: 'rtl:ignore' }], 'p {}\n/* rtl:ignore */');
});

test('leaves comments alone that share a line with code, or start with //', () =>
  check('comment-empty-line-before', 'always', 'p { /* a */\n/* b */ top: 0; /* c */ /* d */\n// e\n}', scss));

test('leaves the constructs of preprocessors alone', async () => {
  await check('at-rule-empty-line-before', 'always', 'p {}\n@gap: 0;\n.mixin();', less);
  await check('rule-empty-line-before', 'always', 'p {}\n%base {}\n#{$name} {}', scss);
  await check('declaration-empty-line-before', 'always', 'p { $gap: 0; font: { size: 1em } }', scss);
});

test('takes a style attribute for a block', () =>
  check(
    'declaration-empty-line-before',
    ['always', { ignore: 'inside-single-line-block' }],
    '<p style="top: 0; left: 0"></p>',
    html,
  ));
