// Lints both sides of each file, and decides which problems the diff reports.
import { SYNTAX_ERROR, UNCHECKED, type Problem } from '../../core/problem.js';
import type { Scope } from '../../report/result.js';
import { check, type CheckOptions } from '../check.js';
import type { Session } from '../session.js';
import type { CheckedSource, Source } from '../source.js';
import { compare, fixedCount, mayBeReformatted, SCOPES, type Comparison, type Verdict } from './verdicts.js';
import { pairMovedBlocks, pairMovedCode } from './moves.js';
import { isDocsOrTests } from './names/kinds.js';
import { Pairing, type Side } from './pairing.js';
import { pairAcrossFixes } from './replay.js';
import type { FileVersions, Version } from './versions.js';

interface Paired {
  readonly path: string;
  /** Neither is there for a deleted file. */
  readonly current: Version | undefined;
  readonly checked: CheckedSource | undefined;
  /** One for each commit of the base. */
  readonly pairings: readonly Pairing[];
}

export interface ComparedFile extends Paired, Comparison {
  readonly current: Version;
  readonly checked: CheckedSource;
  /** The file itself is unchanged: only something that it depends on is not. */
  readonly isDependant: boolean;
}

/** What the files of today, and those of each commit of the base, are linted with. */
export interface SideOptions {
  readonly current: CheckOptions;
  readonly bases: readonly CheckOptions[];
}

export interface FilesToCompare {
  readonly changed: readonly FileVersions[];
  readonly dependants: readonly FileVersions[];
  /** The changed files that the request leaves out, and that these lines may have moved from or to. */
  readonly othersWith: (lines: () => string[]) => Promise<FileVersions[]>;
}

export class Comparer {
  constructor(
    private readonly session: Session,
    private readonly scope: Scope,
    private readonly options: SideOptions,
  ) {}

  /** A dependant takes part only if the change makes a difference to it. `deleted` counts each deleted file's problems. */
  async compareFiles({
    changed,
    dependants,
    othersWith,
  }: FilesToCompare): Promise<{ compared: ComparedFile[]; deleted: number[] }> {
    const files = await this.lintAndPair([...changed, ...dependants]);
    const own = files.slice(0, changed.length);
    const candidates = own.filter(({ pairings }) => pairings.some(({ added }) => added.size));
    const others = candidates.length ? await othersWith(() => candidates.flatMap(linesWithNewProblems)) : [];
    // Each shard must settle doubtful moves in the same way.
    const all = [...own, ...(await this.lintAndPair(others))].sort((a, b) => (a.path < b.path ? -1 : 1));
    for (const side of this.options.bases.keys()) {
      const pairings = all.map((file) => file.pairings[side] as Pairing);
      pairMovedCode(pairings);
      for (const pairing of pairings) pairing.pairInPlace();
      pairMovedBlocks(pairings);
    }
    await this.replayFixes(candidates);

    const compared = files.flatMap((file, i) => (file.current ? conclude(file, i >= changed.length) : []));
    return {
      compared: compared.filter((file) => !file.isDependant || isAffected(file)),
      deleted: own.filter(({ current }) => !current).map(({ pairings }) => fixedCount(pairings)),
    };
  }

  /** Compares another text of a file, as one pass of fixes leaves it. */
  async compareAgain({ path, pairings: earlier, isDependant }: ComparedFile, current: Version): Promise<ComparedFile> {
    const [checked] = await this.check([{ path, content: current.content, needsAstHash: true }], this.options.current);
    const pairings = earlier.map((pairing) => pairing.withText(sideOf(path, current, checked as CheckedSource)));
    for (const pairing of pairings) pairing.pairInPlace();
    const file = { path, current, checked, pairings };
    await this.replayFixes([file]);
    return conclude(file, isDependant);
  }

  isReported({ isDependant }: ComparedFile, problem: Pick<Problem, 'rule'>, verdict: Verdict): boolean {
    const inScope = SCOPES[this.scope](verdict);
    if (isDependant) return problem.rule === UNCHECKED || (inScope && verdict.status === 'new');
    // What could not be checked never passes, on whatever line.
    return inScope || problem.rule === SYNTAX_ERROR || problem.rule === UNCHECKED;
  }

  private async lintAndPair(files: readonly FileVersions[]): Promise<Paired[]> {
    // A fix may leave any file with nothing but its layout changed.
    const hashed = new Set((await this.session.settings()).fix ? files : files.filter(mayOnlyBeReformatted));
    const bases: Map<string, CheckedSource>[] = [];
    for (const [side, options] of this.options.bases.entries())
      bases.push(await this.lint(files, (file) => file.bases[side], hashed, options));
    const today = await this.lint(files, (file) => file.current, hashed, this.options.current);
    return files.map((file) => {
      const { path, current } = file;
      const checked = today.get(path);
      const after = current && checked && sideOf(path, current, checked);
      const pairings = bases.map((linted, side) => {
        const [version, old] = [file.bases[side], linted.get(path)];
        return new Pairing(version && old && sideOf(version.formerPath ?? path, version, old), after);
      });
      return { path, current, checked, pairings };
    });
  }

  /** Every version is linted under the file's present name, so that today's configuration applies. */
  private async lint(
    files: readonly FileVersions[],
    versionOf: (file: FileVersions) => Version | undefined,
    hashed: ReadonlySet<FileVersions>,
    options: CheckOptions,
  ): Promise<Map<string, CheckedSource>> {
    const sources = files
      .filter(versionOf)
      .map((file) => ({ path: file.path, content: versionOf(file)?.content, needsAstHash: hashed.has(file) }));
    return new Map((await this.check(sources, options)).map((checked) => [checked.path, checked]));
  }

  /** Docs and tests define names of their own, so they are linted without the project's dangling names. */
  private async check(sources: readonly Source[], options: CheckOptions): Promise<CheckedSource[]> {
    const { session } = this;
    const apart = new Set(options.change ? sources.filter(({ path }) => isDocsOrTests(session.root, path)) : []);
    const others = sources.filter((source) => !apart.has(source));
    return [
      ...(others.length ? await check(session, others, options) : []),
      ...(apart.size ? await check(session, [...apart], { ...options, change: undefined }) : []),
    ];
  }

  private async replayFixes(files: readonly Paired[]): Promise<void> {
    for (const { path, pairings } of files) {
      for (const [side, pairing] of pairings.entries()) {
        const options = { ...this.options.bases[side], pluginEdits: true };
        const lint = async (text: string) => {
          const [checked] = await this.check([{ path, content: text }], options);
          return sideOf(path, { content: text, text }, checked as CheckedSource);
        };
        await pairAcrossFixes(pairing, lint, this.session.planOf(path).runsProjectCode);
      }
    }
  }
}

const mayOnlyBeReformatted = ({ current, bases }: FileVersions): boolean =>
  bases.some((base) => base && current && mayBeReformatted(base.text, current.text));

const sideOf = (path: string, { text }: Version, { outcome }: CheckedSource): Side => ({ path, text, outcome });

function conclude(file: Paired, isDependant: boolean): ComparedFile {
  const [current, checked] = [file.current as Version, file.checked as CheckedSource];
  return { ...file, current, checked, isDependant, ...compare(sideOf(file.path, current, checked), file.pairings) };
}

function linesWithNewProblems({ current, pairings }: Paired): string[] {
  const lines = current?.text.split('\n') ?? [];
  return pairings.flatMap(({ added }) => [...added].map(({ line }) => lines[line - 1] ?? ''));
}

const isAffected = ({ verdicts, fixed, checked }: ComparedFile): boolean =>
  fixed > 0 || checked.outcome.failure !== undefined || verdicts.some(({ status }) => status === 'new');
