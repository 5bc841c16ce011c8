import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixUntilSettled } from '../../../src/core/fix.js';
import { activate } from '../../../src/core/settings.js';
import { findComments } from '../../../src/syntax/scan.js';
import { builtInSyntaxes } from '../../../src/syntax/syntaxes.js';
import { checkText } from '../../check-text.js';
import { checker } from '../harness.js';

test.each([
  ['declaration-colon-space-after', 'always', 'p { top:0 }', 'Write one space after the colon'],
  ['selector-list-comma-space-before', 'never', 'p , q {}', 'Remove the whitespace before the comma'],
  [
    'function-parentheses-newline-inside',
    'always-multi-line',
    'p { top: abs(\n0) }',
    'Write a line break before the closing parenthesis in a multi-line function',
  ],
])('%s says what to write', async (name, setting, code, message) => {
  const lint = await checker(name, setting);
  expect(lint(code).map(({ text }) => text)).toEqual([`${message} (${name})`]);
});

const modules = import.meta.glob('../../../src/rules/whitespace/*.ts', { eager: true });
const members = Object.values(modules).flatMap((module) => module.default ?? []);

/** Each `_` is a place for whitespace and comments. */
const TEMPLATE = `@import _"a"_;_@media (_a_:_b_)_,_(_c_>=_1px_)_{_p_>_q_,_[_a_=_b_]:not(_s_)_{_
  top_:_min(_0_,_1px_)_,_a_!important_;_left:_0 !important_}_}_s_{_top:_0_}`;
const pieces = TEMPLATE.split('_');

test.each(['postcss', 'postcss-scss'])(
  'in %s, fixes change nothing but whitespace outside comments',
  async (syntax) => {
    const parser = await builtInSyntaxes[syntax]();
    const fillers = ['', '', ' ', '  ', '\n', ' \n\t', ' /* a, b */ ', ...(syntax === 'postcss' ? [] : [' // a, b\n'])];
    const gaps = fc.array(fc.constantFrom(...fillers), { minLength: pieces.length, maxLength: pieces.length });
    const settings = members.flatMap((rule) =>
      (rule.primary.schema.enum ?? [true]).map((each) => activate(rule, each)),
    );
    const essence = (text) => [
      text.replace(/\s/g, ''),
      findComments(text, true).map(({ from, to }) => text.slice(from, to)),
    ];
    const property = fc.asyncProperty(gaps, fc.constantFrom(...settings), async (filled, setting) => {
      const code = pieces.map((piece, at) => piece + filled[at]).join('');
      const lint = (text) => ({
        problems: checkText(text, parser, { rules: [setting], languageOptions: {}, references: [] }),
      });
      const { text, result } = await fixUntilSettled(code, lint);
      expect(essence(text)).toEqual(essence(code));
      expect(result.problems.filter(({ edits }) => edits)).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  },
);
