import { expect, test } from 'vitest';
import { applyFixes } from '../../src/core/fix.js';
import { disableForLine } from '../../src/report/disable-comment.js';
import { checker, html, less, scss } from '../rules/harness.js';

const RULE = 'color-hex-length';
const next = `/* stylelint-disable-next-line ${RULE} */`;
const same = `/* stylelint-disable-line ${RULE} */`;

// What the edit adds is «marked».
test.each([
  ['above the first line', `«${next}\n»a { color: #ffffff }`],
  ['with the indentation', `a {\n«\t${next}\n»\tcolor: #ffffff;\n}`],
  ['with the line ends', `a {\r\n«  ${next}\r\n»  color: #ffffff;\r\n}`],
  ['inside a value', `a {\n  box-shadow:\n    0 0 red,\n«    ${next}\n»    0 0 #ffffff;\n}`],
  ['in the comment above', `/* stylelint-disable-next-line a, b«, ${RULE}» */\na { color: #ffffff }`],
  ['before its description', `/* stylelint-disable-next-line a«, ${RULE}» -- why */\na { color: #ffffff }`],
  ['not in a comment for another line', `/* stylelint-disable-next-line a */\nb {}\n«${next}\n»a { color: #ffffff }`],
  ['after a comment that runs into the line', `/* one\ntwo */« ${same}» a { color: #ffffff }`],
  ['after a string that runs into the line', `a { content: "one\\\ntwo"« ${same}»; color: #ffffff }`],
  ['after @charset', `@charset "utf-8";« ${same}» a { color: #ffffff }`],
  ['past a URL with a quote and slashes', `a { top: url(//x/*.png);\n«${next}\n»color: #ffffff }`],
  ['in a // comment', `// stylelint-disable-next-line a«, ${RULE}»\na { color: #ffffff }`, scss],
  ['in one that runs on', `// stylelint-disable-next-line a«, ${RULE}» --\n// why\na { color: #ffffff }`, scss],
  ['in an SCSS map', `// don't\n$map: (\n«  ${next}\n»  a: #ffffff,\n);`, scss],
  ['in Less', `.a() {\n«  ${next}\n»  color: #ffffff;\n}`, less],
  ['in a style block', `<p>It's</p>\n<style>\n«  ${next}\n»  a { color: #ffffff }\n</style>`, html],
  ['on the line of the style tag', `<p></p>\n<style>«${same} »a { color: #ffffff }</style>`, html],
  ['in a style attribute', `<div>\n<p style="«${same} »color: #ffffff"></p></div>`, html],
])('disables the rule %s', async (_, marked, environment) => {
  const lint = await checker(RULE, 'short', environment);
  const text = marked.replace(/«[^]*?»/g, '');
  const [problem] = lint(text);
  const disabled = applyFixes(text, [disableForLine(text, problem)]);
  expect(disabled).toBe(marked.replace(/[«»]/g, ''));
  expect(lint(disabled)).toEqual([]);
});

test.each([
  ['a syntax error', 'a {', 'CssSyntaxError', 1],
  ['a report on a disable comment', 'a {}', '--report-needless-disables', 1],
  ['a name that would end the comment', 'a {}', 'x*/y', 1],
  ['a line inside a comment', '/*\nlong\n*/', 'max-line-length', 2],
  ['a line of markup', '<p>\ntext\n</p><style></style>', 'max-line-length', 2],
  ['a rule that is off there already', '/* stylelint-disable-next-line a */\nb {}', 'a', 2],
])('gives nothing for %s', (_, text, rule, line) => {
  expect(disableForLine(text, { rule, line, column: 1 })).toEqual([]);
});

test.each([
  '/* stylelint-disable-next-line a */\n«/* team-disable-next-line b */\n»c {}',
  '/* team-disable-next-line a«, b» */\nc {}',
  '/* one\ntwo */« /* team-disable-line b */» c {}',
])('goes by the prefix of the configuration in %j', (marked) => {
  const text = marked.replace(/«[^]*?»/g, '');
  const edits = disableForLine(text, { rule: 'b', line: 2, column: 1 }, 'team');
  expect(applyFixes(text, [edits])).toBe(marked.replace(/[«»]/g, ''));
});
