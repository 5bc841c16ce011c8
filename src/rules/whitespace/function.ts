import type { Visitor } from '../../core/rule.js';
import type { ValueFragment } from '../../syntax/fragment.js';
import type { Span, Token } from '../../syntax/span.js';
import type { ValueFunction } from '../../syntax/value.js';
import type { SpacingCheck } from './check.js';
import { family } from './family.js';
import { breaksLine, gapAfter, gapsToCode, isOpen, lastOf, type Gaps, type Side } from './gaps.js';
import { lineBreak, lineEnd, separation, unindented } from './kinds.js';
import { findSigns } from './signs.js';

/** Bare parentheses are a list or a map, and the others start an interpolation or JavaScript. */
const NOT_A_NAME = /^(?:$|[#$]\{|`)/;

/** Visits the functions of declarations in which the option holds. */
const eachFunction = (check: SpacingCheck, judge: (fn: ValueFunction, value: ValueFragment) => void): Visitor => ({
  valueFunction(fn, { value }) {
    if (check.holdsIn(fn.text) && !NOT_A_NAME.test(fn.name)) judge(fn, value);
  },
});

/** Comments on the comma's line belong to it, if whitespace follows them. A fix starts at the comma all the same. */
function afterComma(check: SpacingCheck, at: number): void {
  const gaps = gapsToCode(check.text, at + 1);
  const gap = gaps.find(breaksLine) ?? gaps.findLast(isOpen) ?? gaps[0];
  check.judge(gap, at, { rewrites: check.requirement.wanted ? [gaps[0]] : gaps });
}

const comma = family({
  token: 'comma',
  tokens: 'the commas of a function',
  construct: 'function',
  why: 'The commas show where one argument ends, even if it holds spaces itself.',
  sample: 'a { width: min(50%«,» 20em) }',
  multiLineSample: 'a {\n  width: min(\n    50%«,»\n    20em\n  );\n}',
  visit: (check) =>
    eachFunction(check, (fn, value) => {
      if (fn.name === 'url') return;
      for (const node of fn.children) {
        if (node.type !== 'separator' || node.name !== ',') continue;
        const at = value.start + node.from;
        if (check.requirement.side === 'before') {
          if (node.from > fn.head.to + 1) check.beside(at);
        } else if (node.to < fn.to - 1) afterComma(check, at);
      }
    }),
});

const parentheses = family({
  token: 'parenthesis',
  tokens: 'the parentheses of a function',
  construct: 'function',
  why: 'Nested functions are read by matching their parentheses.',
  sample: 'a { width: min(«50%, 20em») }',
  multiLineSample: 'a {\n  width: min(«\n    50%,\n    20em\n  »);\n}',
  visit: (check) =>
    eachFunction(check, (fn, { start }) => {
      const [open, close] = [start + fn.head.to, start + fn.to - 1];
      if (!fn.unclosed && gapAfter(check.text, open + 1).end < close) check.inside(open, close);
    }),
});

/** Where comments split the whitespace, a line break in any gap satisfies `always`, and a space in any fails `never`. */
function judgeAll(check: SpacingCheck, gaps: Gaps, home: Token, mark: number, side: Side): void {
  if (check.requirement.wanted) check.judge(gaps.find(breaksLine) ?? home, mark, { side });
  else check.judge(gaps.find(isOpen) ?? home, mark, { side, rewrites: gaps });
}

const newlineInside = (check: SpacingCheck): Visitor =>
  eachFunction(check, (fn, { start }) => {
    if (fn.unclosed) return;
    const inside = start + fn.head.to + 1;
    // A URL may start with `//`, which is not a comment.
    const leading: Gaps = fn.name === 'url' ? [gapAfter(check.text, inside)] : gapsToCode(check.text, inside);
    const trailing = gapsToCode(check.text, start + (fn.children.at(-1)?.to ?? fn.head.to + 1));
    judgeAll(check, leading, leading.findLast(isOpen) ?? leading[0], inside, 'after');
    judgeAll(check, trailing, lastOf(trailing), start + fn.to - 2, 'before');
  });

/** These may touch a function under either option. */
const MAY_TOUCH = ',)/}:';

function afterFunctions(check: SpacingCheck, value: Span): void {
  const { text } = check;
  for (const at of findSigns(text, value, ')', 'in calls')) {
    if (at + 1 === value.end || MAY_TOUCH.includes(text.charAt(at + 1))) continue;
    const gap = gapAfter(text, at + 1);
    // In `calc()` and in Sass, the space around a sign tells a sum from a list.
    check.judge(gap, gap.start, { fixable: text[gap.end] !== '+' && text[gap.end] !== '-' });
  }
}

const call = family({
  token: 'function',
  tokens: 'a function that more of the value follows',
  why: 'A function that touches the next part of the value reads as one thing with it.',
  sample: 'a { transform: scale(2)» rotate(45deg) }',
  visit: (check) => ({
    declaration({ value }) {
      if (value.text.includes(')')) afterFunctions(check, value);
    },
    atRule({ name, prelude }) {
      if (name === 'import') afterFunctions(check, prelude);
    },
  }),
});

export default [
  comma('function-comma-newline-after', { kind: unindented(lineEnd) }),
  comma('function-comma-newline-before', { kind: unindented(lineBreak) }),
  comma('function-comma-space-after'),
  comma('function-comma-space-before'),
  parentheses('function-parentheses-newline-inside', { visit: newlineInside }),
  parentheses('function-parentheses-space-inside'),
  call('function-whitespace-after', {
    kind: separation,
    fixSafety: 'Nor is one offered before `+` or `-`, where it tells a sum from a list.',
  }),
];
