import { replace } from '../../core/edit.js';
import { count, either, flags, oneOf, toggle } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { closingGap, leadingGap } from '../../syntax/gaps.js';
import { matchesIn } from '../../syntax/literals.js';
import { skipSpace } from '../../syntax/scan.js';
import { span, type Token } from '../../syntax/span.js';
import type { ChildNode, Container, Root } from '../../syntax/tree.js';
import { continuationLines } from './continuation-lines.js';
import { indentationExamples } from './indentation-examples.js';

/** Their preludes are selectors, whose lines all start at one level. */
const SELECTOR_AT_RULES = new Set(['nest', 'at-root']);

const greatestCommonDivisor = (a: number, b: number): number => (b ? greatestCommonDivisor(b, a % b) : a);

/**
 * The level of the least indented line of styles that are embedded in another language. Where tabs are wanted, the
 * lines themselves tell how many spaces make a level.
 */
function shallowestLevel(text: string, root: Root, width: number | 'tab'): number {
  const indents = [...matchesIn(text, root, /^[\t ]*(?=\S)/gm)]
    .filter(({ start }) => text[start - 1] === '\n')
    .map(({ text: indent }) => ({ length: indent.length, spaces: indent.replaceAll('\t', '').length }));
  const step = width === 'tab' ? indents.map(({ spaces }) => spaces).reduce(greatestCommonDivisor, 0) : width;
  const levels = indents.map(({ length, spaces }) => length - spaces + Math.round(spaces / (step || 1)));
  return levels.reduce((a, b) => Math.min(a, b), levels[0] ?? 0);
}

export default defineRule({
  name: 'indentation',
  summary: 'Indent each level by the same amount.',
  why: 'Indentation is how a reader sees the nesting. Where it is wrong, a declaration seems to belong to another block.',
  messageArgs: ['the expected indentation, such as "4 spaces"'],
  reads: 'file',
  fixable: true,
  primary: either(count('The spaces in a level.'), oneOf<'tab'>({ tab: 'One tab for each level.' })),
  secondary: {
    baseIndentLevel: either(
      count('The level at which styles that are embedded in another language start.'),
      oneOf({ auto: 'That of their least indented line, which is the default.' }),
    ),
    except: flags({
      block: 'Do not indent nested blocks.',
      param: 'Do not indent the further lines of a prelude.',
      value: 'Do not indent the further lines of a value.',
    }),
    ignore: flags({
      'inside-parens': 'Leave the lines inside parentheses alone.',
      param: 'Leave the further lines of a prelude alone.',
      value: 'Leave the further lines of a value alone.',
    }),
    indentClosingBrace: toggle('Indent a closing brace or parenthesis like what it encloses.'),
    indentInsideParens: oneOf({
      twice: 'Indent two levels inside parentheses, and the closing one by one.',
      'once-at-root-twice-in-block': 'Do so only inside blocks.',
    }),
  },
  examples: indentationExamples,
  create({ primary, options, report, root, sheet: { text } }) {
    const { except, ignore, baseIndentLevel, indentClosingBrace, indentInsideParens } = options;
    const [unit, unitName] = primary === 'tab' ? ['\t', 'tab'] : [' '.repeat(primary), 'space'];
    const blockLevels = new Map<Container, number>();

    function rootLevel(): number {
      if (root.host === 'file') return 0;
      if (typeof baseIndentLevel === 'number') return baseIndentLevel;
      return shallowestLevel(text, root, primary);
    }

    /** Checks what stands between the start of a line and its content. */
    function check(start: number, end: number, level: number): void {
      const wanted = unit.repeat(Math.max(0, level));
      if (end - start === wanted.length && text.startsWith(wanted, start)) return;
      const amount = `${wanted.length} ${unitName}${wanted.length === 1 ? '' : 's'}`;
      const fix = skipSpace(text, start) >= end ? replace(span(start, end), wanted) : undefined;
      const message = wanted ? `Indent this line by ${amount}` : 'Do not indent this line';
      report(span(end, end + 1), message, { args: [amount], fix });
    }

    /** Checks the gap's last line, if the gap holds its start. */
    function checkGap(gap: Token, level: number): void {
      const start = gap.start + gap.text.lastIndexOf('\n') + 1;
      if (start === 0 || text[start - 1] === '\n') check(start, gap.end, level);
    }

    /** Checks the lines after the first, up to `end`, of a node whose further lines start at `level`. */
    function checkContinuation({ start, parent }: ChildNode, end: number, level: number): void {
      const header = text.slice(start, end);
      if (!header.includes('\n')) return;
      const twice = indentInsideParens === 'twice' || (indentInsideParens !== undefined && parent.type !== 'root');
      for (const { from, inParens, depth, closesParens } of continuationLines(header, root.lineComments)) {
        if (inParens && ignore.has('inside-parens')) continue;
        const extra = Number(inParens && twice) + Number(closesParens && indentClosingBrace);
        check(start + from, skipSpace(text, start + from), level + depth + extra);
      }
    }

    function checkNode(node: ChildNode, level: number): void {
      checkGap(leadingGap(text, node), level);
      if (node.type === 'rule') checkContinuation(node, node.selector.end, level);
      else if (node.type === 'at-rule' && !ignore.has('param')) {
        const flush = except.has('param') || SELECTOR_AT_RULES.has(node.name);
        checkContinuation(node, node.prelude.end, flush ? level : level + 1);
      } else if (node.type === 'declaration' && !ignore.has('value') && node.value.text.includes('\n')) {
        checkContinuation(node, (node.important ?? node.value).end, except.has('value') ? level : level + 1);
      }
    }

    return {
      container(container) {
        const outer = blockLevels.get(container) ?? rootLevel();
        for (const node of container.children) {
          const hasBlock = node.type !== 'comment' && node.block !== undefined;
          const level = container.type === 'root' || (hasBlock && except.has('block')) ? outer : outer + 1;
          if (hasBlock) blockLevels.set(node, level);
          checkNode(node, level);
        }
        if ((container.type === 'rule' || container.type === 'at-rule') && container.block?.braced) {
          checkGap(closingGap(text, container), indentClosingBrace ? outer + 1 : outer);
        }
      },
    };
  },
});
