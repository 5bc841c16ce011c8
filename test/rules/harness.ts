// The one way in which rules are tested. Problems are marked in the snippet, «like this», and every fix is held to the
// same promises.
import { expect } from 'vitest';
import { fixUntilSettled } from '../../src/core/fix.js';
import { activate } from '../../src/core/settings.js';
import { builtInRules } from '../../src/rules/index.js';
import { Lines } from '../../src/syntax/lines.js';
import { parseStylesheet } from '../../src/syntax/parse.js';
import { findComments } from '../../src/syntax/scan.js';
import { builtInSyntaxes } from '../../src/syntax/syntaxes.js';
import { checkText } from '../check-text.js';

export const scss = { syntax: 'postcss-scss' };
export const less = { syntax: 'postcss-less' };
export const html = { syntax: 'postcss-html' };

/** A function from text to its problems under one rule. `references` are the texts of reference files. */
export async function checker(name, setting, { syntax = 'postcss', languageOptions = {}, references = [] } = {}) {
  const parser = await builtInSyntaxes[syntax]();
  const rules = [activate(builtInRules.get(name), setting)];
  const roots = references.flatMap((text) => parseStylesheet(text, parser).roots);
  return (text) => checkText(text, parser, { rules, languageOptions, references: roots });
}

/**
 * Checks that the rule reports exactly the marked spans. If it offers fixes, `fixed` must be the text that they give.
 * Returns the problems, for tests of their messages.
 */
export async function check(name, setting, marked, { fixed, ...environment } = {}) {
  const lint = await checker(name, setting, environment);
  const code = marked.replace(/[«»]/g, '');
  const problems = lint(code);
  expect(problems.filter(({ rule }) => rule !== name)).toEqual([]);
  expect(mark(code, problems)).toBe(marked);
  expect(await checkFix(name, lint, code, environment.syntax)).toBe(fixed ?? code);
  return problems;
}

/** Fixes the code, and checks what every fix promises. Returns the fixed text. */
export async function checkFix(name, lint, code, syntax = 'postcss') {
  const fix = (text) => fixUntilSettled(text, (each) => ({ problems: lint(each) }));
  const { text, result } = await fix(code);
  // A fix that breaks the syntax is thrown away, which leaves its problem here.
  expect(
    result.problems.filter(({ edits }) => edits),
    'no fixable problem remains',
  ).toEqual([]);
  if (text === code) return text;
  expect(builtInRules.get(name).fixable, 'the rule is declared fixable').toBe(true);
  expect((await fix(text)).text, 'a second run changes nothing').toBe(text);
  expect(commentsOf(text, syntax), 'comments survive').toEqual(commentsOf(code, syntax));
  if (name !== 'linebreaks' && !code.includes('\r')) {
    expect(text, 'line ends stay LF').not.toContain('\r');
    if (code.includes('\n')) {
      expect((await fix(code.replaceAll('\n', '\r\n'))).text, 'line ends stay CRLF').toBe(
        text.replaceAll('\n', '\r\n'),
      );
    }
  }
  return text;
}

function commentsOf(text, syntax) {
  const comments = findComments(text, syntax === 'postcss-scss' || syntax === 'postcss-less');
  return comments.map(({ from, to }) => text.slice(from, to).replace(/\s/g, '')).sort();
}

function mark(code, problems) {
  const bom = code.startsWith('\uFEFF') ? 1 : 0;
  const lines = new Lines(code.slice(bom));
  const marks = problems.flatMap(({ line, column, endLine, endColumn }) => [
    { at: bom + lines.offsetAt({ line, column }), sign: '«' },
    { at: bom + lines.offsetAt({ line: endLine, column: endColumn }), sign: '»' },
  ]);
  marks.sort((a, b) => a.at - b.at || b.sign.charCodeAt(0) - a.sign.charCodeAt(0));
  const pieces = marks.map(({ at, sign }, i) => code.slice(marks[i - 1]?.at ?? 0, at) + sign);
  return pieces.join('') + code.slice(marks.at(-1)?.at ?? 0);
}
