// Carries fixes that were made to a file's staged text over to its text in the work tree.
import { ADDED, align, linesOf } from './align.js';

/** The work tree's text with the fixes; nothing if one of them meets an unstaged edit. */
export function carryOver(staged: string, fixed: string, workTree: string): string | undefined {
  if (workTree === staged || workTree === fixed) return fixed;
  const [stagedLines, fixedLines, lines] = [staged.split('\n'), fixed.split('\n'), workTree.split('\n')];
  // Where each staged line is in the work tree. The file's start and end stand as lines of their own.
  const places = new Map([[-1, -1], [stagedLines.length, lines.length]]); // prettier-ignore
  for (const [line, origin] of align(linesOf(staged), linesOf(workTree)).entries()) {
    if (origin !== ADDED) places.set(origin, line);
  }

  const pieces: string[][] = [];
  let copied = 0;
  for (const { from, to, replacement } of hunksOf(stagedLines, fixedLines)) {
    // Replaced lines must be intact, and so must both neighbours of an insertion.
    const [first, last] = from < to ? [from, to - 1] : [from - 1, to];
    const anchor = places.get(first);
    if (anchor === undefined) return undefined;
    for (let line = first; line <= last; line++) if (places.get(line) !== anchor + line - first) return undefined;
    const start = anchor + from - first;
    pieces.push(lines.slice(copied, start), replacement);
    copied = start + to - from;
  }
  const merged = [...pieces.flat(), ...lines.slice(copied)].join('\n');
  const isConverted = !staged.includes('\r') && workTree.includes('\r\n') && !/(?<!\r)\n/.test(workTree);
  return isConverted ? merged.replace(/\r?\n/g, '\r\n') : merged;
}

function* hunksOf(before: readonly string[], after: readonly string[]) {
  let [from, start] = [0, 0];
  for (const [line, origin] of [...align(before, after), before.length].entries()) {
    if (origin === ADDED) continue;
    if (origin > from || line > start) yield { from, to: origin, replacement: after.slice(start, line) };
    [from, start] = [origin + 1, line + 1];
  }
}
