import { isPlainProperty } from '../../css/dialect.js';
import { span } from '../../syntax/span.js';
import type { SpacingCheck } from './check.js';
import { family, type Visit } from './family.js';
import { breaksLine, gapAfter, gapPastComment, leadsToLineComment } from './gaps.js';
import { addedLineEnd } from './kinds.js';
import { findSigns } from './signs.js';
import { isCssDeclaration } from './statements.js';

const eachComma =
  (judge: (check: SpacingCheck, at: number) => void): Visit =>
  (check) => ({
    declaration(declaration) {
      const { property, value, important } = declaration;
      if (!value.text.includes(',') && !property.text.includes(',')) return;
      if (!check.holdsIn(declaration) || !isCssDeclaration(declaration) || !isPlainProperty(property.text)) return;
      const { end } = important ?? value;
      for (const at of findSigns(check.text, span(property.start, end), ',', 'outside calls')) {
        if (at < value.start) check.beside(at, { fixable: false });
        else if (check.requirement.side === 'before' || at < end - 1) judge(check, at);
      }
    },
  });

const comma = family({
  token: 'comma',
  tokens: 'the commas of a value list',
  construct: 'declaration',
  why: 'The commas separate the layers, shadows or fonts of a value, each of which may hold spaces.',
  sample: 'a { font-family: Arial«,» sans-serif }',
  multiLineSample: 'a {\n  font-family:\n    Arial«,»\n    sans-serif;\n}',
  visit: eachComma((check, at) => check.beside(at)),
});

/** One comment may end the line. */
function newlineAfterComma(check: SpacingCheck, at: number): void {
  const first = gapAfter(check.text, at + 1);
  if (breaksLine(first)) return check.judge(first, at);
  if (leadsToLineComment(check.text, first)) return;
  const gap = gapPastComment(check.text, first) ?? first;
  check.judge(gap, gap.start - 1);
}

export default [
  comma('value-list-comma-newline-after', {
    kind: addedLineEnd,
    visit: eachComma(newlineAfterComma),
  }),
  comma('value-list-comma-newline-before'),
  comma('value-list-comma-space-after'),
  comma('value-list-comma-space-before'),
];
