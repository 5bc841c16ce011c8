// What a change to one file is answerable for.
import type { Problem } from '../../core/problem.js';
import type { Scope, Warning } from '../../report/result.js';
import { isRepeat, type Pairing, type Side } from './pairing.js';

export type Verdict = Required<Pick<Warning, 'status' | 'onChangedLine'>> & Pick<Warning, 'movedFrom'>;

export interface Comparison {
  /** One for each of today's problems, in order. */
  readonly verdicts: readonly Verdict[];
  readonly fixed: number;
  readonly formattingOnly: boolean;
  readonly isChangedLine: (line: number) => boolean;
}

/** A merge has several bases, and so several pairings. A problem is new only if none of them has it. */
export function compare({ text, outcome }: Side, pairings: readonly Pairing[]): Comparison {
  const { problems, astHash } = outcome;
  const isChangedLine = (line: number) => pairings.every((pairing) => pairing.isChanged(line));
  const verdictOf = (problem: Problem): Verdict => {
    const movedFrom = pairings.find((pairing) => !pairing.added.has(problem))?.movedFrom.get(problem);
    return {
      status: pairings.every(({ added }) => added.has(problem)) ? 'new' : 'existing',
      onChangedLine: isChangedLine(problem.line),
      ...(movedFrom && { movedFrom }),
    };
  };
  const verdicts: Verdict[] = [];
  for (const [i, problem] of problems.entries())
    verdicts.push(isRepeat(problem, i, problems) ? (verdicts[i - 1] as Verdict) : verdictOf(problem));
  return {
    isChangedLine,
    verdicts,
    fixed: fixedCount(pairings),
    formattingOnly:
      !!astHash &&
      pairings.some(({ before }) => before?.outcome.astHash === astHash && mayBeReformatted(before.text, text)),
  };
}

/** All that an AST hash may be blind to: space, semicolons, braces and the marks of comments. */
const LAYOUT = /[\s;{}/*]+/g;

/** Hashing a tree takes a tenth as long as linting it, so it is done only for texts that pass this test. */
export const mayBeReformatted = (before: string, after: string): boolean =>
  before !== after && before.replace(LAYOUT, '') === after.replace(LAYOUT, '');

export const fixedCount = (pairings: readonly Pairing[]): number =>
  Math.min(...pairings.map(({ fixed }) => fixed.size));

export const SCOPES: Record<Scope, (verdict: Verdict) => boolean> = {
  changed: ({ status, onChangedLine }) => onChangedLine || status === 'new',
  new: ({ status }) => status === 'new',
  lines: ({ onChangedLine }) => onChangedLine,
  files: () => true,
};
