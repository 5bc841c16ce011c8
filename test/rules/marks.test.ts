import { describe, test } from 'vitest';
import { check, html, less, scss } from './harness.js';

describe('after a comment', () => {
  const rows = [
    ['color-named', 'never', 'a { border: 0 ¶ «red» }'],
    ['color-hex-alpha', 'always', 'a { border: 0 ¶ «#fff» }'],
    ['color-no-invalid-hex', true, 'a { border: 0 ¶ «#ff» }'],
    ['container-name-pattern', '^ok', 'a { container-name: ok ¶ «bad» }'],
    ['custom-property-no-missing-var-function', true, 'a { --a: 0; margin: 0 ¶ «--a» }'],
    ['custom-property-pattern', '^ok', 'a { top: var( ¶ «--a») }'],
    ['font-family-no-duplicate-names', true, 'a { font-family: One, ¶ «One» }'],
    ['font-family-no-missing-generic-family-keyword', true, 'a { font-family: One, ¶ «Two» }'],
    ['function-disallowed-list', 'min', 'a { margin: 0 ¶ «min»(0) }'],
    ['function-no-unknown', true, 'a { margin: 0 ¶ «mni»(0) }'],
    ['layer-name-pattern', '^ok', '@layer ok, ¶ «bad»;'],
    ['named-grid-areas-no-invalid', true, 'a { grid: "a b" ¶ «"c"» }'],
  ];

  test.each(rows)('%s marks the true place', (name, setting, marked) =>
    check(name, setting, marked.replace('¶', '/*\n*/')),
  );

  test.each(rows)('%s is still disabled on the line that Stylelint marks', (name, setting, marked) =>
    check(name, setting, `/* stylelint-disable-next-line */\n${marked.replace('¶', '/*\n*/').replace(/[«»]/g, '')}`),
  );

  test('line comments count too', () => check('color-named', 'never', 'a { border: 0 // c\n «red» }', scss));
});

test('a family is marked where it is, though its text stands earlier too', () =>
  check('font-family-name-quotes', 'always-unless-keyword', 'a { font-family: "Noto Sans", «Noto» }', {
    fixed: 'a { font-family: "Noto Sans", "Noto" }',
  }));

test('a rule takes in a stray semicolon', async () => {
  await check('block-no-redundant-nested-style-rules', true, 'a { «& {} ;» }');
  await check('rule-nesting-at-rule-required-list', 'layer', '«a {};» «b {}»');
});

test('a shorthand takes in the comment at its end', () =>
  check('shorthand-property-no-redundant-values', true, 'a { gap: «0 0 /* c */»; }', {
    fixed: 'a { gap: 0 /* c */; }',
  }));

describe('a line comment of Less', () => {
  test('ends one character into its last word', () => check('comment-pattern', '^[A-Z]', '«// two w»ords\n', less));

  test('is marked for a word that this cuts off', () =>
    check('comment-word-disallowed-list', 'hack', '// «hack» here\n«// a h»ack\n', less));

  test('keeps all its text in a style element', () =>
    check('comment-pattern', 'end$', '<style lang="less">\n// the end\n</style>', html));
});
