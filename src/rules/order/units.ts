// Divides a block into the units that a fix may move, and writes them in another order.
import { replace, type Edit } from '../../core/edit.js';
import { readDirective } from '../../syntax/directive.js';
import { outerSpan } from '../../syntax/gaps.js';
import { span } from '../../syntax/span.js';
import type { ChildNode, Comment, Container, Stylesheet } from '../../syntax/tree.js';

export type Statement = Exclude<ChildNode, Comment>;

/** A statement with its `@else` branches, the comments above it and those after it on its line. */
export interface Unit {
  readonly statement: Statement;
  readonly nodes: ChildNode[];
}

/** The comments by which RTLCSS, PurgeCSS and others mark a stretch of code. */
const RANGE_MARK = /^!?\s*rtl:(?:begin|end|raw)|ignore[: -](?:start|end)|(?:start|end) ignore/;

/** Whether the comment must stay where it is: it marks a range, or turns ordering off. */
function isAnchor({ content, directive }: Comment, { directivePrefix }: Stylesheet): boolean {
  const { command, rest = '' } = (directive ? readDirective(content.text, directivePrefix) : undefined) ?? {};
  if (command === undefined) return RANGE_MARK.test(content.text);
  return !command.endsWith('line') || /^\s*(?:$|--\s)|order\//.test(rest);
}

const continuesChain = (node: ChildNode): boolean => node.type === 'at-rule' && /^else(?:if)?$/.test(node.name);

/** A template's `${mixin}` is not a node, but part of the text before one. */
const followsInterpolation = ({ before }: ChildNode): boolean => /[^\s;]/.test(before);

/** The runs of units that can be sorted among themselves. What lies between the runs stays in place. */
export function runsOf({ children }: Container, sheet: Stylesheet): Unit[][] {
  const units: Unit[] = [];
  let above: ChildNode[] = [];
  for (const node of children) {
    const last = units.at(-1);
    if (node.type === 'comment') {
      if (above.length || node.before.includes('\n')) above.push(node);
      else last?.nodes.push(node);
      continue;
    }
    if (last && continuesChain(node)) last.nodes.push(...above, node);
    else units.push({ statement: node, nodes: [...above, node] });
    above = [];
  }
  let run: Unit[] = [];
  const runs = [run];
  for (const unit of units) {
    const { nodes, statement } = unit;
    const anchor = nodes.findLast((node) => node.type === 'comment' && isAnchor(node, sheet));
    const cut = nodes.findLast((node) => node === anchor || followsInterpolation(node));
    if (cut) runs.push((run = []));
    if (!cut) run.push(unit);
    else if (cut.start < statement.start && !appliesToOneLine(cut) && cut === anchor)
      run.push({ statement, nodes: nodes.slice(nodes.indexOf(cut) + 1) });
    else if (cut !== anchor && cut === nodes[0]) run.push(unit);
  }
  return runs.filter(({ length }) => length > 1);
}

const appliesToOneLine = (node: ChildNode): boolean => node.type === 'comment' && /^\S+-line\b/.test(node.content.text);

/** Where a unit starts, with the whitespace before it. */
function startOf({ nodes: [first], statement }: Unit, text: string): number {
  const { start, before, prev } = first ?? statement;
  if (followsInterpolation(first ?? statement)) return start - before.length + before.trimEnd().length;
  return prev ? outerSpan(text, prev).end : start - before.length;
}

const endOf = ({ nodes, statement }: Unit, text: string): number => outerSpan(text, nodes.at(-1) ?? statement).end;

const isLineComment = (node: ChildNode | undefined): boolean => node?.type === 'comment' && node.inline;

/**
 * The edit that puts a run in another order. Each unit takes the whitespace before it along. Unless `terminateAll`, a
 * block that ends without a semicolon still does so afterwards.
 */
export function rewrite(
  run: readonly Unit[],
  sorted: readonly Unit[],
  sheet: Stylesheet,
  terminateAll: boolean,
): Edit | undefined {
  const { text, newline } = sheet;
  const from = run.findIndex((unit, at) => unit !== sorted[at]);
  const to = run.findLastIndex((unit, at) => unit !== sorted[at]);
  const [first, last] = [run[from], run[to]];
  if (!first || !last) return undefined;
  const { parent } = first.statement;
  const hasSemicolons = parent.type === 'root' || parent.block?.braced === true;
  const endsOpen = !terminateAll && !last.statement.block && !last.statement.semicolon;
  const end = endOf(last, text);
  let written = '';
  let inComment = isLineComment(first.nodes[0]?.prev);
  for (const unit of sorted.slice(from, to + 1)) {
    const { statement } = unit;
    const wanted = statement.block || !hasSemicolons ? statement.semicolon : !(endsOpen && unit === sorted[to]);
    const head = text.slice(startOf(unit, text), statement.semicolon ? statement.end - 1 : statement.end);
    if (inComment && !/^\s*\n/.test(head)) written += newline;
    written += head + (wanted ? ';' : '') + text.slice(statement.end, endOf(unit, text));
    inComment = isLineComment(unit.nodes.at(-1));
  }
  if (inComment && !/^[\t\r ]*(?:\n|$)/.test(text.slice(end, sheet.lines.endOf(sheet.lines.lineAt(end)) + 1)))
    written += newline;
  return replace(span(startOf(first, text), end), written);
}
