// The workspace that does the work itself, in a command's own process or in the daemon.
import fs from 'node:fs';
import path from 'node:path';
import type { Cache } from '../cache/cache.js';
import { cacheFile, clearedMarker } from '../cache/location.js';
import { HemlineError, messageOf } from '../core/errors.js';
import { locateProject, type Project } from '../git/locate.js';
import type { LinterOptions } from '../linter/contract.js';
import { attempt } from '../project-code/inputs.js';
import { DirectRunner, type Concurrency } from '../workers/direct-runner.js';
import { shrinkWhenIdle } from '../workers/memory.js';
import { OutOfDate, ResidentRunner, WorkerSets, type Manner } from '../workers/resident-runner.js';
import { decode } from '../files/encoding.js';
import { lint } from './lint.js';
import { readBytes } from '../files/read.js';
import { spelledAsIn } from '../files/real-path.js';
import { stampOf, type Stamp } from '../files/stamp.js';
import { StatCache } from './stat-cache.js';
import { Session } from './session.js';
import type {
  DiffRequest,
  DiffResponse,
  EditRequest,
  LintRequest,
  LintResponse,
  Observer,
  Request,
  Workspace,
} from './workspace.js';

/**
 * A `resident` workspace is for a long-lived process: configuration code runs in workers, which are replaced when it
 * changes. Any other loads that code into its own thread, and misses later edits. One that keeps to its `thread` has no
 * cache either.
 */
export type Mode = Concurrency | 'resident';

interface SessionOptions extends Partial<Manner> {
  readonly observer?: Observer | undefined;
  /** Nothing will ask what the project's code has used. */
  readonly isTransient?: boolean;
}

/** Each holds three files open, and a script may name a new location on every run. */
const MAX_OPEN_CACHES = 4;

export class LocalWorkspace implements Workspace {
  readonly root: string;
  /** Over all requests so far. */
  readonly counts = { linted: 0, cached: 0 };
  private readonly workerSets: WorkerSets | undefined;
  private readonly statCache: StatCache | undefined;
  /** The stamp of the file that tells when a cache was last cleared. */
  private cleared: Stamp;
  private readonly caches = new Map<string, Cache>();

  constructor(
    cwd: string,
    private readonly mode: Mode = 'workers',
  ) {
    this.root = locateProject(cwd).root;
    this.workerSets = mode === 'resident' ? new WorkerSets() : undefined;
    this.statCache = this.workerSets && new StatCache();
  }

  /** Found anew each time, since `git init` can come while a daemon runs. */
  get project(): Project {
    const project = locateProject(this.root);
    return project.root === this.root ? project : { root: this.root };
  }

  /** In the resident mode: the configuration files, modules, plugins and reference files that are in use. */
  get dependencies(): ReadonlySet<string> {
    return this.workerSets?.dependencies ?? new Set();
  }

  /** In the resident mode: for each file that built-in rules have opened, the stylesheets whose results depend on it. */
  get openedBy(): ReadonlyMap<string, ReadonlySet<string>> {
    return this.workerSets?.openedBy ?? new Map();
  }

  async lint(request: LintRequest, observer?: Observer): Promise<LintResponse> {
    const options = { observer, isTransient: request.cache === false || request.code !== undefined };
    const confirmed = (session: Session) => lint(session).finally(() => session.setup.runner.confirm?.());
    try {
      return await this.inSession(request, confirmed, { ...options, checksLate: !request.suppress });
    } catch (error) {
      if (!(error instanceof OutOfDate)) throw error;
      return this.inSession(request, lint, options);
    }
  }

  async diff(request: DiffRequest, observer?: Observer): Promise<DiffResponse> {
    const { diff } = await import('./diff/diff.js');
    return this.inSession(request, (session) => diff(session, request), { observer });
  }

  async edit({ file, expected, fixes }: EditRequest): Promise<{ text: string }> {
    const [{ applyFixes }, { rewrite }] = await Promise.all([import('../core/fix.js'), import('../files/rewrite.js')]);
    const target = path.resolve(this.root, file);
    try {
      const bytes = readBytes(target);
      const { text, encode } = decode(bytes);
      if (text.replace(/^\uFEFF/, '') !== expected) throw new HemlineError('it changed meanwhile');
      const changed = applyFixes(text, fixes);
      if (changed !== text) rewrite(target, bytes, encode(changed));
      return { text: changed.replace(/^\uFEFF/, '') };
    } catch (error) {
      throw new HemlineError(`Cannot change ${file}: ${messageOf(error)}`);
    }
  }

  async refs(): Promise<{ refs: string[] }> {
    const { listBranches } = await import('../git/branch.js');
    return { refs: this.project.git ? await listBranches(this.root) : [] };
  }

  /** Where Git looks for hooks. */
  async hooksFolder(): Promise<string> {
    const { Git } = await import('../git/git.js');
    return path.resolve(
      this.root,
      (await new Git(this.root, process.env).run(['rev-parse', '--git-path', 'hooks'])).toString().trim(),
    );
  }

  /** Runs an action with all that one request can do. */
  async inSession<T>(
    request: LintRequest,
    action: (session: Session) => Promise<T>,
    { observer = {}, speculative = false, checksLate = false, isTransient = false }: SessionOptions = {},
  ): Promise<T> {
    const { project } = this;
    if (this.workerSets && this.cleared !== (this.cleared = stampOf(clearedMarker(project), Infinity)))
      this.workerSets.stopAll();
    const cwd = spelledAsIn(this.root, path.resolve(this.root, request.cwd ?? '.'));
    request = withProjectSettings(request, this.root);
    const options = linterOptions(request, cwd);
    const runner = this.workerSets
      ? new ResidentRunner(this.workerSets, options, request.env ?? process.env, { speculative, checksLate })
      : new DirectRunner(options, this.mode as Concurrency, !isTransient);
    const openCache = () => this.cache(request.cacheLocation, cwd);
    if (this.mode === 'thread') request = { ...request, cache: false };
    const session = new Session({
      project,
      cwd,
      request,
      observer,
      runner,
      openCache,
      isCacheEmpty: () => request.cache === false || !fs.existsSync(cacheFile(project, cwd, request.cacheLocation)),
      statCache: this.statCache,
    });
    try {
      return await action(session);
    } finally {
      this.counts.linted += session.counts.linted;
      this.counts.cached += session.counts.cached;
      if (this.workerSets) shrinkWhenIdle();
      await runner.release();
    }
  }

  /** The project's cache, or the one at `location`. */
  async cache(location?: string, cwd = this.root): Promise<Cache> {
    const { Cache, MAX_CACHE_BYTES } = await import('../cache/cache.js');
    const file = cacheFile(this.project, cwd, location);
    const cache = this.caches.get(file) ?? new Cache(file, MAX_CACHE_BYTES, location !== undefined);
    this.caches.delete(file);
    this.caches.set(file, cache);
    for (const [name, unused] of [...this.caches].slice(0, -MAX_OPEN_CACHES)) {
      unused.close();
      this.caches.delete(name);
    }
    return cache;
  }

  /** Empties a cache, and has the project's daemon load the configuration and its plugins again. */
  clear(cache: Cache): void {
    cache.clear();
    const marker = clearedMarker(this.project);
    attempt(() => {
      fs.mkdirSync(path.dirname(marker), { recursive: true });
      fs.writeFileSync(marker, String(Date.now()));
    });
  }

  async close(): Promise<void> {
    for (const cache of this.caches.values()) cache.close();
    await this.workerSets?.close();
  }
}

/** Globs count from the folders of these files, so they must be spelled as the files to lint are. */
function withProjectSettings(request: LintRequest, root: string): LintRequest {
  const respell = (file: string) => (path.isAbsolute(file) ? spelledAsIn(root, file) : file);
  const { configFile, configBasedir, ignorePath } = request;
  return {
    ...request,
    configFile: configFile && respell(configFile),
    configBasedir: configBasedir && respell(configBasedir),
    ignorePath: ignorePath && [ignorePath].flat().map(respell),
  };
}

export function linterOptions(request: Request, cwd: string): LinterOptions {
  const { config, configFile, configBasedir, customSyntax, ignoreDisables, validate } = request;
  const { reportNeedlessDisables, reportInvalidScopeDisables, reportDescriptionlessDisables, reportUnscopedDisables } =
    request;
  return {
    cwd,
    config,
    configFile,
    configBasedir,
    customSyntax,
    ignoreDisables,
    validate,
    unsafeFixes: request.unsafeFixes,
    only: request.only,
    reportNeedlessDisables,
    reportInvalidScopeDisables,
    reportDescriptionlessDisables,
    reportUnscopedDisables,
  };
}
