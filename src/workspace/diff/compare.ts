// What a change to one file is answerable for.
import { SYNTAX_ERROR, type Problem } from '../../core/problem.js';
import type { Outcome } from '../../linter/contract.js';
import type { Scope, Warning } from '../../report/result.js';
import { ADDED, align, linesOf } from './align.js';
import { pairProblems } from './pairing.js';

/** One version of a file, linted. */
export interface Side {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly outcome: Outcome;
}

export type Verdict = Required<Pick<Warning, 'status' | 'onChangedLine'>>;

export interface Comparison {
  /** One for each of today's problems, in order. */
  readonly verdicts: readonly Verdict[];
  readonly fixed: number;
  readonly formattingOnly: boolean;
  /** Known only for a file with problems. */
  readonly isChangedLine: (line: number) => boolean;
}

/** Why the outcome does not tell what problems its text has, in words that read on from the text's name. */
export function whyUnknown({ problems, failure }: Outcome): string | undefined {
  if (failure !== undefined) return `cannot be checked (${failure})`;
  const error = problems.find(({ rule }) => rule === SYNTAX_ERROR);
  return error && `does not parse (line ${error.line})`;
}

/** A merge has several bases, and answers only for what is in none of them. A base may lack the file. */
export function compare(current: Side, bases: readonly (Side | undefined)[]): Comparison {
  const { problems, astHash } = current.outcome;
  const against = bases.map((base) => compareWith(current, base));
  const isChangedLine = (line: number) => against.every(({ isChanged }) => isChanged({ line }));
  return {
    isChangedLine,
    verdicts: problems.map((problem) => ({
      status: against.every(({ isNew }) => isNew(problem)) ? 'new' : 'existing',
      onChangedLine: isChangedLine(problem.line),
    })),
    fixed: whyUnknown(current.outcome) ? 0 : Math.min(...against.map(({ fixed }) => fixed)),
    formattingOnly: !!astHash && bases.some((base) => base?.outcome.astHash === astHash && base.text !== current.text),
  };
}

function compareWith({ text, outcome }: Side, base: Side | undefined) {
  if (!base) return { isNew: () => true, isChanged: () => true, fixed: 0 };
  const origins = outcome.problems.length ? align(linesOf(base.text), linesOf(text)) : new Int32Array();
  const isChanged = ({ line }: Pick<Problem, 'line'>) => origins[line - 1] === ADDED;
  if (whyUnknown(base.outcome)) return { isNew: isChanged, isChanged, fixed: 0 };
  const before = { text: base.text, problems: base.outcome.problems };
  const { added, fixed } = pairProblems(before, { text, problems: outcome.problems }, origins);
  return { isNew: (problem: Problem) => added.has(problem), isChanged, fixed: fixed.size };
}

export const SCOPES: Record<Scope, (verdict: Verdict) => boolean> = {
  changed: ({ status, onChangedLine }) => onChangedLine || status === 'new',
  new: ({ status }) => status === 'new',
  lines: ({ onChangedLine }) => onChangedLine,
  files: () => true,
};
