import { replace, type Edit } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { parseExpression } from '../../css/sass/expression.js';
import type { SassGroup, SassNode, SassOperation } from '../../css/sass/nodes.js';
import { precedenceOf } from '../../css/sass/parser.js';
import { skipSpace, skipSpaceBack } from '../../syntax/scan.js';
import { part, span } from '../../syntax/span.js';
import { inScss } from './example.js';

const LOGICAL = /^(?:and|or|not)$/;
const COMPARISON = /^(?:[=!]=|[<>]=?)$/;

/** Whether the content of parentheses keeps its meaning without them, as an operand of `outer`. */
function standsAlone(content: SassNode, outer: SassOperation | undefined): boolean {
  if (content.type === 'list' || content.type === 'empty') return false;
  if (!outer || content.type !== 'operation' || !content.left) return true;
  if (!outer.left) return false;
  const [inner, around] = [content.operator.text, outer.operator.text];
  return precedenceOf(inner) > precedenceOf(around) || (inner === around && LOGICAL.test(inner));
}

/** The parentheses that change nothing: around the condition, and around the operands of the given operators. */
function needlessGroups(condition: SassNode, operators: RegExp): SassGroup[] {
  const groups: SassGroup[] = [];
  const pending: [SassNode, SassOperation | undefined][] = [[condition, undefined]];
  for (const [node, outer] of pending) {
    if (node.type === 'parentheses' && standsAlone(node.value, outer)) {
      groups.push(node);
      pending.push([node.value, outer]);
    } else if (node.type === 'operation' && operators.test(node.operator.text)) {
      // Alone, `not ($a)` reads like a call, and is not reported.
      if (node.left ?? outer) for (const operand of node.children) pending.push([operand, node]);
    }
  }
  return groups;
}

const LOGICAL_OR_COMPARISON = new RegExp(`${LOGICAL.source}|${COMPARISON.source}`);

export default defineRule({
  name: 'scss/at-rule-conditional-no-parentheses',
  summary: 'Write the conditions of `@if`, `@else if` and `@while` without parentheses around them.',
  why: 'Sass needs none there. Without the needless ones, those that do group something stand out, and they are left alone.',
  reads: 'node',
  fixable: true,
  primary: enabled,
  examples: inScss(
    { bad: '@if ($wide) { width: 100%; }', good: '@if $wide { width: 100%; }' },
    { bad: '@if ($a or $b) and ($c) { top: 0; }', good: '@if ($a or $b) and $c { top: 0; }' },
  ),
  only: { atRule: ['if', 'else', 'while'] },
  create: ({ report, tolerate, follows, sheet }) => ({
    atRule({ head, prelude }) {
      const keyword = head.text === 'else' ? 'if' : '';
      const code = prelude.uncommented.trimEnd();
      const from = skipSpace(code, keyword.length);
      if (code[from] !== '(' || !code.endsWith(')') || !code.startsWith(keyword)) return;
      // stylelint-scss checks only conditions on one line.
      if (code.includes('\n') || prelude.text.slice(0, code.length).includes('\n')) return;
      if (keyword && from > keyword.length + 1 && follows('scss-widely-spaced-else-if-unchecked')) return;

      const at = part(keyword ? keyword.length : from, code.length);
      const { root } = parseExpression(code.slice(from));
      let groups = needlessGroups(root, LOGICAL);
      if (!groups.length) groups = needlessGroups(root, LOGICAL_OR_COMPARISON);
      if (!groups.length) return tolerate(at);

      const { text } = sheet;
      const base = prelude.start + from;
      const removal = (start: number, end: number, neighbor: string): Edit =>
        replace(span(start, end), /[\s(){]/.test(neighbor) ? '' : ' ');
      const fix = groups.flatMap((group) => {
        const [open, close] = [base + group.from, base + group.to - 1];
        return [
          removal(open, skipSpace(text, open + 1), text.charAt(open - 1)),
          removal(skipSpaceBack(text, close), close + 1, text.charAt(close + 1)),
        ];
      });
      report(at, `Remove the needless parentheses in the condition of @${head.text}${keyword && ' if'}`, { fix });
    },
  }),
});
