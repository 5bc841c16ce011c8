// Which disable comments hide a finding: those on its line, and those on the line where Stylelint looks for one.
import { lastIndexFrom } from '../syntax/search.js';
import type { ChildNode, Stylesheet } from '../syntax/tree.js';
import type { Disable, Disables } from './disables.js';
import type { Finding } from './problem.js';
import { DIFFERENCES, hasBehaviour } from './stylelint-versions.js';

const AT_FIRST_LINE: ReadonlySet<string> = new Set(DIFFERENCES['disabled-at-first-line'].rules);

export function disablesOf(finding: Finding, disables: Disables, sheet: Stylesheet, version: number): Disable[] {
  const { rule, start, stylelintStart = start, needsNamedDisable } = finding;
  const looksAtFirstLine =
    hasBehaviour(version, 'disabled-at-first-line') && (AT_FIRST_LINE.has(rule.name) || rule.name.startsWith('scss/'));
  const offsets = new Set([start, stylelintStart, looksAtFirstLine ? startOfStatement(sheet, start) : start]);
  const covering = [...offsets].flatMap((offset) => disables.covering(rule.name, sheet.lines.lineAt(offset)));
  return needsNamedDisable ? covering.filter((disable) => disable.rule === rule.name) : covering;
}

/** The start of the declaration, selector list or at-rule that the offset lies in; between those, the offset itself. */
function startOfStatement({ roots }: Stylesheet, offset: number): number {
  let children: readonly ChildNode[] = roots[lastIndexFrom(roots, offset)]?.children ?? [];
  for (;;) {
    const node = children[lastIndexFrom(children, offset)];
    if (!node || node.type === 'comment' || offset >= node.end) return offset;
    if (!node.block || offset < node.block.start) return node.start;
    children = node.children;
  }
}
