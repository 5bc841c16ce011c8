// The one way in which rules are tested. Problems are marked in the snippet, «like this», and every fix is held to the
// same promises.
import path from 'node:path';
import { expect } from 'vitest';
import { fixUntilSettled } from '../../src/core/fix.js';
import { activate } from '../../src/core/settings.js';
import { runRules } from '../../src/core/walk.js';
import { builtInRules } from '../../src/rules/index.js';
import { Lines } from '../../src/syntax/lines.js';
import { parseStylesheet } from '../../src/syntax/parse.js';
import { findComments } from '../../src/syntax/scan.js';
import { builtInSyntaxes } from '../../src/syntax/syntaxes.js';
import { checkText } from '../check-text.js';

export const scss = { syntax: 'postcss-scss' };
export const less = { syntax: 'postcss-less' };
export const html = { syntax: 'postcss-html' };

/** `references` are the texts of reference files, `files` those of other files by path, and `version` is Stylelint's. */
async function setUp(
  name,
  setting,
  { syntax = 'postcss', languageOptions = {}, references = [], files = {}, path: file, version, unsafeFixes } = {},
) {
  const parser = await builtInSyntaxes[syntax]();
  const opened = new Map();
  const opener = (folder) => (relative) => {
    const file = path.posix.join(folder, relative);
    if (Object.hasOwn(files, file) && !opened.has(file))
      opened.set(file, { sheet: parseStylesheet(files[file], parser), open: opener(path.posix.dirname(file)) });
    return opened.get(file);
  };
  const input = {
    rules: [activate(builtInRules.get(name), setting)],
    references: references.flatMap((text) => parseStylesheet(text, parser).roots),
    path: file,
    open: opener('.'),
    stylelintVersion: version,
    languageOptions,
    unsafeFixes,
  };
  return { parser, input };
}

/** A function from text to its problems under one rule. */
export async function checker(name, setting, environment) {
  const { parser, input } = await setUp(name, setting, environment);
  return (text) => checkText(text, parser, input);
}

/** The pieces of the code that only Stylelint reports, and that the rule tolerates. */
export async function tolerated(name, setting, code, environment) {
  const { parser, input } = await setUp(name, setting, environment);
  const findings = runRules(parseStylesheet(code, parser), input);
  return findings.filter((finding) => finding.tolerated).map(({ start, end }) => code.slice(start, end));
}

/**
 * Checks that the rule reports exactly the marked spans. `fixed` must be the text that its safe fixes give, and
 * `unsafe` the text with the unsafe ones too. Returns the problems, for tests of their messages.
 */
export async function check(name, setting, marked, { fixed, unsafe, ...environment } = {}) {
  const lint = await checker(name, setting, environment);
  const code = marked.replace(/[«»]/g, '');
  const problems = lint(code);
  expect(problems.filter(({ rule }) => rule !== name)).toEqual([]);
  expect(mark(code, problems)).toBe(marked);
  expect(await checkFix(name, lint, code, environment.syntax)).toBe(fixed ?? code);
  const lintUnsafely = await checker(name, setting, { ...environment, unsafeFixes: true });
  expect(await checkFix(name, lintUnsafely, code, environment.syntax), 'with unsafe fixes').toBe(
    unsafe ?? fixed ?? code,
  );
  if (unsafe) expect(builtInRules.get(name).fixSafety, 'the rule says when its fix is unsafe').toBeDefined();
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
