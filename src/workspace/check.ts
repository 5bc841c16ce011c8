// From sources to outcomes: out of the cache where it has them, else from the runner.
import { HemlineError, messageOf } from '../core/errors.js';
import { SYNTAX_ERROR } from '../core/problem.js';
import { decode } from '../files/encoding.js';
import { MAX_FILE_BYTES, readBytes, TOO_LARGE } from '../files/read.js';
import type { Job, Outcome, Plan, Reference } from '../linter/contract.js';
import { FEW_FILES } from '../workers/runner.js';
import { CachedResults, openedPaths, type Entry, type Scope } from './cached-results.js';
import type { Session } from './session.js';
import { fileOf, type CheckedSource, type Source } from './source.js';

/** Files are read and linted in rounds of about this size, so that a huge project is never in memory at once. */
const ROUND_BYTES = 16 * 2 ** 20;

const NO_BYTES = Buffer.alloc(0);

const failed = (cause: unknown): Outcome => ({ problems: [], failure: messageOf(cause) });

/** Until the real outcome arrives, nothing may take a file for clean. */
const NOT_LINTED = failed('it was not linted');

export interface CheckOptions {
  /** Give each problem's `identity`. */
  readonly identify?: boolean | undefined;
  /** Give `edits` for plugins' problems too. */
  readonly pluginEdits?: boolean | undefined;
  readonly fix?: 'strict' | 'lax' | undefined;
  /** The caller will not ask for `bytes()`, so a file need not be read if its outcome is known. */
  readonly outcomeOnly?: boolean | undefined;
  /** The texts are not likely to come again, as with an editor's buffer, so the cache is left out. */
  readonly transient?: boolean | undefined;
  /** In a diff: what the change does to the project as a whole. */
  readonly change?: Job['change'];
  /**
   * Texts to take in place of those on disk, by absolute path; `null` for a file that does not exist. They count for
   * reference files, and for the files that built-in rules open.
   */
  readonly references?: ReadonlyMap<string, Buffer | string | null> | undefined;
}

/** Lints the sources, and answers in order. None may be ignored. */
export async function check(
  session: Session,
  sources: readonly Source[],
  options: CheckOptions,
): Promise<CheckedSource[]> {
  const rounds: CheckedSource[][] = [];
  for await (const round of checkInRounds(session, sources, options)) rounds.push(round);
  return rounds.flat();
}

/** As `check`, a round at a time. */
export async function* checkInRounds(
  session: Session,
  sources: readonly Source[],
  options: CheckOptions,
): AsyncGenerator<CheckedSource[]> {
  await session.configure(sources.map(({ path }) => path));
  const cache = options.transient ? undefined : await session.openCache();
  let done = 0;
  const run: Run = {
    session,
    options,
    cache: cache && new CachedResults(session, cache, { ...options, versions: options.references }),
    beingEdited: sources.length <= FEW_FILES,
    advance: (count) => session.setup.observer.onProgress?.((done += count), sources.length),
  };
  const groups = new Map<Plan, Group>();
  let round: Item[] = [];
  let bytes = 0;
  for (const [i, source] of sources.entries()) {
    const plan = session.planOf(source.path);
    let group = groups.get(plan);
    if (!group) groups.set(plan, (group = await groupOf(plan, run)));
    const item = load(source, group, run);
    round.push(item);
    bytes += item.bytes().length;
    if (bytes < ROUND_BYTES && i < sources.length - 1) continue;
    await lintUncached(round, run);
    for (const { outcome, path } of round)
      if (outcome.opened) session.setup.runner.follow?.(openedPaths(outcome, path), path);
    yield round;
    [round, bytes] = [[], 0];
  }
}

/** What stays the same over the rounds. */
interface Run {
  readonly session: Session;
  readonly options: CheckOptions;
  readonly cache: CachedResults | undefined;
  readonly beingEdited: boolean;
  /** Reports progress. */
  readonly advance: (files: number) => void;
}

/** What the files of one plan share. */
interface Group {
  readonly plan: Plan;
  readonly references: Reference[] | undefined;
  /** None without a cache. */
  readonly scope: Scope | undefined;
}

class Item implements CheckedSource {
  readonly path: string;
  outcome = NOT_LINTED;
  /** None without a cache, or if its outcome is known already. */
  entry: Entry | undefined;

  constructor(
    readonly source: Source,
    readonly group: Group,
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

function load(source: Source, group: Group, { session, options, cache }: Run): Item {
  const { path, content } = source;
  const { scope } = group;
  const known = scope && options.outcomeOnly && content === undefined ? cache?.recall(path, scope) : undefined;
  if (known?.outcome) {
    session.counts.cached++;
    return Object.assign(new Item(source, group, NO_BYTES), { outcome: known.outcome });
  }
  try {
    const bytes = typeof content === 'string' ? Buffer.from(content) : (content ?? readBytes(path));
    if (bytes.length > MAX_FILE_BYTES) throw new HemlineError(TOO_LARGE);
    const item = new Item(source, group, bytes);
    item.entry = scope && cache?.entry(path, scope, bytes, known?.keep);
    return item;
  } catch (error) {
    return Object.assign(new Item(source, group, NO_BYTES), { outcome: failed(error) });
  }
}

/** Gives each item its outcome. */
async function lintUncached(items: Item[], run: Run): Promise<void> {
  const { session, options, cache, advance } = run;
  const cached = cache?.read(items.map(({ entry }) => entry)) ?? [];
  const pending = new Map<Job, Item>();
  for (const [i, item] of items.entries()) {
    const outcome = cached[i];
    const lacksHash = item.source.needsAstHash && !outcome?.astHash;
    if (outcome && !lacksHash && !(options.fix && mayBeFixable(outcome, item.group.plan))) {
      item.outcome = outcome;
      session.counts.cached++;
    } else if (item.outcome === NOT_LINTED) {
      try {
        pending.set(jobFor(item, run), item);
      } catch (error) {
        item.outcome = failed(error);
      }
    }
  }
  advance(items.length - pending.size);

  const fresh: [Entry, Outcome][] = [];
  const deliver = (job: Job, outcome: Outcome, current: boolean) => {
    const item = pending.get(job) as Item;
    item.outcome = outcome;
    session.countLinted(outcome);
    const isSound = current && !outcome.failure && !outcome.invalidOptions?.length;
    const entry = isSound && entryFor(item, outcome, run);
    if (entry) fresh.push([entry, outcome]);
    advance(1);
  };
  const { runner, observer } = session.setup;
  try {
    if (pending.size)
      await runner.lint([...pending.keys()], deliver, {
        signal: observer.signal,
        timeout: session.request.timeout,
      });
  } finally {
    cache?.write(fresh);
  }
  // A caller that has cancelled must not go on to write fixes.
  observer.signal?.throwIfAborted();
}

/** A fix run gives the problems of the fixed text, unless plugins run: they may report less while they fix. */
function entryFor({ entry, group }: Item, { fixed }: Outcome, { options, cache }: Run): Entry | undefined {
  if (!entry || (options.fix && group.plan.runsProjectCode)) return undefined;
  if (fixed === undefined) return entry;
  const bytes = Buffer.from(fixed);
  return bytes.toString() === fixed ? cache?.entry(entry.path, entry.scope, bytes, undefined) : undefined;
}

/** Throws if the item is not text. */
const jobFor = (item: Item, { session, options, cache, beingEdited }: Run): Job => ({
  path: fileOf(item.path),
  text: item.text(),
  plan: item.group.plan,
  references: item.group.references,
  change: item.group.plan.readsChange ? options.change : undefined,
  versions: item.group.plan.readsPath ? options.references : undefined,
  fix: options.fix,
  pluginEdits: options.pluginEdits,
  identify: options.identify || !!cache,
  needsAstHash: item.source.needsAstHash,
  timing: session.request.timing,
  beingEdited,
});

async function groupOf(plan: Plan, { options, cache }: Run): Promise<Group> {
  const references = plan.references.flatMap((path) => readReference(path, options.references?.get(path)));
  return {
    plan,
    references: references.length ? references : undefined,
    scope: await cache?.scopeOf(plan, references),
  };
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
