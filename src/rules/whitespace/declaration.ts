import type { Visitor } from '../../core/rule.js';
import { isCustomProperty } from '../../css/dialect.js';
import { span } from '../../syntax/span.js';
import type { Declaration } from '../../syntax/tree.js';
import type { SpacingCheck } from './check.js';
import { family, type Visit } from './family.js';
import { breaksLine, gapAfter, gapBefore, gapPastComment, gapPastComments } from './gaps.js';
import { findSigns } from './signs.js';
import { judgeNextLine, isCssDeclaration } from './statements.js';

const bang = family({
  token: '"!"',
  tokens: 'the "!" of a declaration',
  why: '`!important` changes the cascade, so it should be easy to see.',
  sample: 'a { color: red «!»important }',
  visit: (check) => ({
    declaration({ value, important }) {
      if (important) check.beside(important.start);
      if (!value.text.includes('!')) return;
      // A space would break a URL, or the `!=` of Sass.
      for (const at of findSigns(check.text, value, '!', /url\(/i.test(value.text) ? 'outside calls' : 'anywhere')) {
        if (check.text[at + 1] !== '=') check.beside(at);
      }
    },
  }),
});

const eachColon = (check: SpacingCheck, judge: (declaration: Declaration, colon: number) => void): Visitor => ({
  declaration(declaration) {
    const { property, value } = declaration;
    if (!check.holdsIn(value.bare) || !isCssDeclaration(declaration)) return;
    const colon = gapPastComments(check.text, property.end).end;
    if (check.text[colon] === ':') judge(declaration, colon);
  },
});

const spaceBesideColon: Visit = (check, { report }) =>
  eachColon(check, ({ start, property, value, block }, colon) => {
    const mark = start + property.text.length + 1;
    if (value.text !== '' || check.requirement.side === 'before') {
      // Without its space, a nested property of SCSS would be a selector.
      check.judge(check.gapBeside(colon), mark, { fixable: !block });
    } else if (check.requirement.wanted) {
      // Stylelint counts any whitespace here as the value.
      report(span(mark, mark + 1), 'Write one space and then a value after the colon');
    }
  });

/** One comment may end the line. */
const newlineAfterColon: Visit = (check, { tolerate }) =>
  eachColon(check, ({ value }, colon) => {
    // Stylelint also judges the colons near the start of the value, as far in as the gap is long: `url(data:…)`.
    const inner = value.text.slice(0, value.start - colon - 1).indexOf(':');
    if (inner >= 0) tolerate(span(value.start + inner, value.start + inner + 1));
    const first = gapAfter(check.text, colon + 1);
    const gap = (breaksLine(first) ? undefined : gapPastComment(check.text, first)) ?? first;
    check.judge(gap, gap.start - 1);
  });

const colon = family({
  token: 'colon',
  tokens: 'the colon of a declaration',
  construct: 'value',
  why: 'The colon separates the property from its value, and occurs on nearly every line.',
  sample: 'a { color«:» red }',
  multiLineSample: 'a {\n  transition:»\n    color 1s,\n    top 2s;\n}',
  visit: spaceBesideColon,
});

const eachSemicolon =
  (judge: (check: SpacingCheck, declaration: Declaration) => void): Visit =>
  (check) => ({
    block({ block, children }) {
      if (!check.holdsIn(block)) return;
      for (const node of children) if (node.type === 'declaration' && node.semicolon) judge(check, node);
    },
  });

const semicolon = family({
  token: 'semicolon',
  tokens: 'the semicolons of a declaration block',
  construct: 'block',
  why: 'A declaration that runs into the next one is easy to miss.',
  sample: 'a { color: red«;» top: 0 }',
  multiLineSample: 'a {\n  color: red«;»\n  top: 0\n}',
  visit: eachSemicolon((check, { name, value, end }) => {
    // Older browsers reject `--name:;`, so the space in `--name: ;` stays.
    const fixable = check.requirement.wanted || value.text !== '' || !isCustomProperty(name);
    check.judge(gapBefore(check.text, end - 1), end - 2, { fixable });
  }),
});

const NESTED_PROPERTIES = 'Nor is one offered in a nested property of SCSS, which might become a selector.';

export default [
  bang('declaration-bang-space-after', {
    fixSafety: 'Nor does a fix put a space into the `!default` and `!global` of Sass.',
  }),
  bang('declaration-bang-space-before'),
  colon('declaration-colon-newline-after', {
    keywords: ['always', 'always-multi-line'],
    visit: newlineAfterColon,
  }),
  colon('declaration-colon-space-after', {
    keywords: ['always', 'never', 'always-single-line'],
    fixSafety: NESTED_PROPERTIES,
  }),
  colon('declaration-colon-space-before', { keywords: ['always', 'never'], fixSafety: NESTED_PROPERTIES }),
  semicolon('declaration-block-semicolon-newline-after', { visit: eachSemicolon(judgeNextLine) }),
  semicolon('declaration-block-semicolon-newline-before'),
  semicolon('declaration-block-semicolon-space-after', {
    visit: eachSemicolon((check, { next, end }) => {
      if (next) check.judge(gapAfter(check.text, end), end);
    }),
  }),
  semicolon('declaration-block-semicolon-space-before', { fixSafety: 'The space in `--name: ;` stays too.' }),
];
