// Applies fixes. Edits that touch each other wait for the next pass, which sees the text that the first one left.
import { BOM } from '../syntax/parse.js';
import type { TextEdit } from './edit.js';
import { SYNTAX_ERROR, type Problem } from './problem.js';

/** Enough for any chain of rules that agree; rules that undo each other stop here. */
export const MAX_FIX_PASSES = 30;

/** Applies as many of the fixes as do not collide, earlier ones first. A byte-order mark stays. */
export function applyFixes(source: string, fixes: Iterable<readonly TextEdit[] | undefined>): string {
  const mark = source.startsWith(BOM) ? BOM : '';
  const text = source.slice(mark.length);
  const taken = new Uint8Array(text.length + 1);
  const accepted: TextEdit[] = [];
  for (const edits of fixes) {
    if (!edits || edits.some(({ start, end }) => taken.subarray(start, end + 1).includes(1))) continue;
    for (const edit of edits) {
      taken.fill(1, edit.start, edit.end + 1);
      accepted.push(edit);
    }
  }
  let result = mark;
  let copied = 0;
  for (const edit of accepted.sort((a, b) => a.start - b.start)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

export interface Checked {
  readonly problems: readonly Problem[];
}

const isBroken = ({ problems }: Checked): boolean => problems.some(({ rule }) => rule === SYNTAX_ERROR);

/**
 * Fixes and checks again until nothing changes, and returns the last text with its result. `pick` chooses the problems
 * to fix. Each of them that is left with a fix says in `gaveUp` why that was not applied.
 */
export async function fixUntilSettled<Result extends Checked>(
  source: string,
  check: (text: string) => Result | Promise<Result>,
  pick: (result: Result) => readonly Problem[] = (result) => result.problems,
): Promise<{ text: string; result: Result }> {
  const breaking = new Set<string>();
  const passes: { text: string; result: Result; rules: string[] }[] = [];
  const stopAt = (text: string, result: Result, cause?: string) => {
    for (const problem of pick(result).filter(({ edits }) => edits)) {
      const reason = breaking.has(problem.rule) ? `after the fix of ${problem.rule}, the file would not parse` : cause;
      if (reason) problem.gaveUp = reason;
    }
    return { text, result };
  };

  for (let text = source, result = await check(text); ;) {
    const fixable = pick(result).filter(({ edits, rule }) => edits && !breaking.has(rule));
    const rules = [...new Set(fixable.map(({ rule }) => rule))];
    if (!rules.length) return stopAt(text, result);
    if (passes.length >= MAX_FIX_PASSES)
      return stopAt(text, result, `the fixes of ${listed(rules)} did not settle in ${MAX_FIX_PASSES} passes`);
    const next = withFixesOf(fixable, text);
    const nextResult = await check(next);
    if (isBroken(nextResult)) {
      for (const rule of await rulesThatBreak(fixable, text, check)) breaking.add(rule);
      continue;
    }
    passes.push({ text, result, rules });
    // Stopping where a cycle begins means that a second run changes nothing.
    const cycleStart = passes.findIndex((pass) => pass.text === next);
    if (cycleStart >= 0) {
      const fighting = passes.slice(cycleStart).flatMap((pass) => pass.rules);
      return stopAt(next, nextResult, `the fixes of ${listed(fighting)} undo each other`);
    }
    [text, result] = [next, nextResult];
  }
}

const listed = (rules: readonly string[]): string => [...new Set(rules)].sort().join(' and ');

const withFixesOf = (problems: readonly Problem[], text: string): string =>
  applyFixes(
    text,
    problems.map(({ edits }) => edits),
  );

/** The rules whose own fixes leave a text that does not parse; all of them, if they do so only together. */
async function rulesThatBreak(
  problems: readonly Problem[],
  text: string,
  check: (text: string) => Checked | Promise<Checked>,
): Promise<string[]> {
  const rules = [...new Set(problems.map(({ rule }) => rule))];
  const breaking: string[] = [];
  for (const name of rules) {
    const own = problems.filter(({ rule }) => rule === name);
    if (isBroken(await check(withFixesOf(own, text)))) breaking.push(name);
  }
  return breaking.length ? breaking : rules;
}
