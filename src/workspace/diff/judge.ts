// Lints both sides of each file, and decides which problems the diff reports.
import { SYNTAX_ERROR, UNCHECKED, type Problem } from '../../core/problem.js';
import type { Scope } from '../../report/result.js';
import type { Session } from '../session.js';
import { check } from '../check.js';
import type { CheckedSource } from '../source.js';
import { compare, SCOPES, type Comparison, type Side, type Verdict } from './compare.js';
import type { ReferenceVersions } from './references.js';
import type { FileVersions, Version } from './versions.js';

/** A file in each commit of the base that has it. */
export type Bases = readonly (Side | undefined)[];

interface Unjudged {
  readonly path: string;
  readonly current: Version;
  readonly bases: Bases;
  /** The file itself is unchanged: only a reference file is not. */
  readonly isDependant: boolean;
}

export interface Judged extends Unjudged, Comparison {
  readonly checked: CheckedSource;
}

interface JudgeSetup {
  readonly scope: Scope;
  readonly references: ReferenceVersions;
  readonly pluginEdits: boolean;
}

export class Judge {
  constructor(
    private readonly session: Session,
    private readonly setup: JudgeSetup,
  ) {}

  /** Of a deleted file, only its bases are left. A dependant takes part only if the change makes a difference to it. */
  async judgeChange(changed: readonly FileVersions[], dependants: readonly FileVersions[]) {
    const files = [...changed, ...dependants];
    const bases = await this.lintBases(files);
    const present = files.flatMap(({ path, current }, i) =>
      current ? { path, current, bases: bases[i] ?? [], isDependant: i >= changed.length } : [],
    );
    const judged = (await this.judge(present)).filter((file) => !file.isDependant || isAffected(file));
    return { judged, deleted: bases.filter((_, i) => !files[i]?.current) };
  }

  /** Each file's bases, linted under its present name, so that today's configuration applies. */
  private async lintBases(files: readonly FileVersions[]): Promise<Bases[]> {
    const sides: Map<string, Side>[] = [];
    for (const [side, references] of this.setup.references.bases.entries()) {
      const sources = files.flatMap(({ path, bases }) => (bases[side] ? { path, ...bases[side] } : []));
      const checked = await check(this.session, sources, { identify: true, references });
      sides.push(new Map(checked.map(({ path, outcome }, i) => [path, { text: sources[i]?.text ?? '', outcome }])));
    }
    return files.map(({ path }) => sides.map((side) => side.get(path)));
  }

  async judge(files: readonly Unjudged[]): Promise<Judged[]> {
    const { references, pluginEdits } = this.setup;
    const sources = files.map(({ path, current }) => ({ path, content: current.content }));
    const all = await check(this.session, sources, { identify: true, pluginEdits, references: references.current });
    return all.map((checked, i) => {
      const file = files[i] as Unjudged;
      return { ...file, checked, ...compare({ text: file.current.text, outcome: checked.outcome }, file.bases) };
    });
  }

  isReported({ isDependant }: Judged, problem: Pick<Problem, 'rule'>, verdict: Verdict): boolean {
    const inScope = SCOPES[this.setup.scope](verdict);
    if (isDependant) return problem.rule === UNCHECKED || (inScope && verdict.status === 'new');
    // What could not be checked never passes, wherever the fault lies.
    return inScope || problem.rule === SYNTAX_ERROR || problem.rule === UNCHECKED;
  }
}

const isAffected = ({ verdicts, fixed, checked }: Judged): boolean =>
  fixed > 0 || checked.outcome.failure !== undefined || verdicts.some(({ status }) => status === 'new');
