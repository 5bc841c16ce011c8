// From sources to outcomes: out of the cache where it has them, else from the runner.
import { createHash } from 'node:crypto';
import type { Cache } from '../cache/cache.js';
import type { Key } from '../cache/database.js';
import { HemlineError, messageOf } from '../core/errors.js';
import { BUILD } from '../core/generated/build.js';
import { SYNTAX_ERROR } from '../core/problem.js';
import type { Job, Outcome, Plan, Reference } from '../linter/contract.js';
import type { Runner, RunOptions, Task } from '../workers/runner.js';
import { decode } from './encoding.js';
import { MAX_FILE_BYTES, readBytes, TOO_LARGE } from './read.js';
import type { Recall, Recollection } from './recall.js';
import type { CheckedSource, CheckOptions, Source } from './session.js';
import { relativePath } from './stylesheets.js';
import type { LintResponse, Observer } from './workspace.js';

/** Files are read and linted in rounds of about this size, so that a huge project is never in memory at once. */
const ROUND_BYTES = 16 * 2 ** 20;

/** A request for so few files is about files that someone is working on. */
const FEW_FILES = 8;

const NO_BYTES = Buffer.alloc(0);

const failed = (cause: unknown): Outcome => ({ problems: [], failure: messageOf(cause) });

/** Until the real outcome arrives, nothing may take a file for clean. */
const NOT_LINTED = failed('it was not linted');

const sha1 = (data: Buffer | string): string => createHash('sha1').update(data).digest('base64url');

export interface PlannedSource extends Source {
  readonly plan: Plan;
}

export interface CheckerSetup extends RunOptions, Observer {
  readonly root: string;
  readonly runner: Runner;
  readonly cache: Cache | undefined;
  readonly recall: Recall | undefined;
  /** Raised as sources are linted or found in the cache. */
  readonly counts: LintResponse['counts'];
  readonly timing: boolean | undefined;
}

/** What the files of one plan share: the reference files' texts, and a hash that covers those and the plan. */
interface Context {
  readonly references: Reference[] | undefined;
  readonly fingerprint: string;
}

class Item implements CheckedSource {
  readonly path: string;
  outcome = NOT_LINTED;
  /** None if it is settled without the cache. */
  key: Key | undefined;
  keep: Recollection['keep'];

  constructor(
    readonly source: PlannedSource,
    readonly context: Context,
    private readonly content: Buffer,
  ) {
    this.path = source.path;
  }

  bytes(): Buffer {
    return this.content;
  }

  text(): string {
    return typeof this.source.content === 'string' ? this.source.content : decode(this.content).text;
  }
}

export class Checker {
  readonly timings: LintResponse['timings'];

  constructor(private readonly setup: CheckerSetup) {
    this.timings = setup.timing ? { phases: {}, rules: {} } : undefined;
  }

  /** Yields the checked sources in order, a round at a time. */
  async *check(sources: readonly PlannedSource[], options: CheckOptions): AsyncGenerator<CheckedSource[]> {
    const contexts = new Map<Plan, Context>();
    let done = 0;
    const advance = (count: number) => this.setup.onProgress?.((done += count), sources.length);
    let round: Item[] = [];
    let bytes = 0;
    for (const [i, source] of sources.entries()) {
      let context = contexts.get(source.plan);
      if (!context) contexts.set(source.plan, (context = await this.contextOf(source.plan, options)));
      const item = this.load(source, context, options);
      round.push(item);
      bytes += item.bytes().length;
      if (bytes < ROUND_BYTES && i < sources.length - 1) continue;
      await this.settle(round, options, sources.length <= FEW_FILES, advance);
      yield round;
      [round, bytes] = [[], 0];
    }
  }

  async checkCode(code: Pick<Job, 'path' | 'text'>, plan: Plan, options: CheckOptions): Promise<Outcome> {
    const { references } = await this.contextOf(plan, options);
    const { fix, identify, pluginEdits } = options;
    const job = { ...code, references, fix, identify, pluginEdits, timing: this.setup.timing, beingEdited: true };
    let outcome = NOT_LINTED;
    if (code.text.length > MAX_FILE_BYTES) return failed(TOO_LARGE);
    await this.setup.runner.lint([{ job, plan }], (_, delivered) => this.count((outcome = delivered)), this.setup);
    return outcome;
  }

  private load(source: PlannedSource, context: Context, options: CheckOptions): Item {
    const { path, content, plan } = source;
    const { root, cache, recall, counts } = this.setup;
    // Project code may read the file's name, so its results are not shared between paths.
    const own = plan.runsProjectCode ? `${options.pluginEdits ? '+' : '-'}${relativePath(root, path)}` : '';
    const fingerprint = context.fingerprint + own;
    const known = options.outcomeOnly && content === undefined ? recall?.of(path, fingerprint) : undefined;
    if (known?.outcome) {
      counts.cached++;
      return Object.assign(new Item(source, context, NO_BYTES), { outcome: known.outcome });
    }
    try {
      const bytes = typeof content === 'string' ? Buffer.from(content) : (content ?? readBytes(path));
      if (bytes.length > MAX_FILE_BYTES) throw new HemlineError(TOO_LARGE);
      const item = new Item(source, context, bytes);
      item.key = { contentHash: cache ? sha1(bytes) : '', fingerprint };
      item.keep = known?.keep;
      return item;
    } catch (error) {
      return Object.assign(new Item(source, context, NO_BYTES), { outcome: failed(error) });
    }
  }

  private async settle(
    items: Item[],
    options: CheckOptions,
    beingEdited: boolean,
    advance: (count: number) => void,
  ): Promise<void> {
    const { cache, runner, timing } = this.setup;
    const cached = cache?.read(items.map(({ key }) => key)) ?? [];
    const pending = new Map<Task, Item>();
    for (const [i, item] of items.entries()) {
      const outcome = cached[i];
      if (outcome && !(options.fix && mayBeFixable(outcome, item.source.plan))) {
        item.outcome = outcome;
        item.keep?.(outcome);
        this.setup.counts.cached++;
      } else if (item.key) {
        const task = this.taskOf(item, {
          fix: options.fix,
          pluginEdits: options.pluginEdits,
          identify: options.identify || !!cache,
          timing,
          beingEdited,
        });
        if (task) pending.set(task, item);
      }
    }
    advance(items.length - pending.size);

    const fresh: [Key, Outcome][] = [];
    const deliver = (task: Task, outcome: Outcome, current: boolean) => {
      const item = pending.get(task) as Item;
      item.outcome = outcome;
      this.count(outcome);
      const isOfThisText = !options.fix || (outcome.fixed === undefined && !task.plan.runsProjectCode);
      if (item.key && current && isOfThisText && !outcome.failure && !outcome.invalidOptions?.length) {
        fresh.push([item.key, outcome]);
        item.keep?.(outcome);
      }
      advance(1);
    };
    try {
      if (pending.size) await runner.lint([...pending.keys()], deliver, this.setup);
    } finally {
      cache?.write(fresh);
    }
  }

  private taskOf(item: Item, job: Omit<Job, 'path' | 'text'>): Task | undefined {
    try {
      return {
        plan: item.source.plan,
        job: { ...job, path: item.path, text: item.text(), references: item.context.references },
      };
    } catch (error) {
      item.outcome = failed(error);
      return undefined;
    }
  }

  private count({ timings }: Outcome): void {
    this.setup.counts.linted++;
    if (!this.timings || !timings) return;
    for (const kind of ['phases', 'rules'] as const) {
      const totals = this.timings[kind];
      for (const [name, time] of Object.entries(timings[kind])) totals[name] = (totals[name] ?? 0) + time;
    }
  }

  private async contextOf(plan: Plan, options: CheckOptions): Promise<Context> {
    const references = plan.references.flatMap((path) => readReference(path, options.references?.get(path)));
    const hashes = this.setup.cache ? await Promise.all(references.map((reference) => this.hashOf(reference))) : [];
    return {
      references: references.length ? references : undefined,
      fingerprint: sha1([BUILD, plan.fingerprint, ...hashes].join(' ')),
    };
  }

  /** By its tree, so that reformatting a reference file does not relint all that depends on it. */
  private async hashOf(reference: Reference): Promise<string> {
    const { cache, runner, root } = this.setup;
    const key = {
      contentHash: sha1(reference.text),
      fingerprint: `${BUILD} reference ${relativePath(root, reference.path)}`,
    };
    const [known] = cache?.read([key]) ?? [];
    const astHash = known ? known.astHash : await runner.hashReference(reference);
    if (!known) cache?.write([[key, { problems: [], astHash }]]);
    return astHash ?? key.contentHash;
  }
}

/** A plugin's fixes, and what `--fix=lax` does to a syntax error, show only when they are tried. */
const mayBeFixable = ({ problems }: Outcome, plan: Plan): boolean =>
  problems.some(({ edits, rule }) => plan.runsProjectCode || edits !== undefined || rule === SYNTAX_ERROR);

function readReference(path: string, given: Buffer | string | null | undefined): Reference[] {
  if (given === null) return [];
  try {
    return [{ path, text: typeof given === 'string' ? given : decode(given ?? readBytes(path)).text }];
  } catch (error) {
    throw new HemlineError(`Cannot read the reference file ${path}: ${messageOf(error)}`);
  }
}
