// Decides under which key an outcome is stored, and whether a stored one still holds.
import { hash } from 'node:crypto';
import path from 'node:path';
import type { Cache } from '../cache/cache.js';
import type { Key } from '../cache/database.js';
import { ObservedInputs, type Variant } from '../cache/observed-inputs.js';
import { BUILD } from '../core/generated/build.js';
import { relativePath } from '../files/paths.js';
import type { Job, Outcome, Plan, Reference } from '../linter/contract.js';
import { openedState } from '../linter/opened-state.js';
import { pathsToWatch } from '../project-code/facts.js';
import type { Session } from './session.js';
import type { StatCache, StatCacheEntry } from './stat-cache.js';

const sha1 = (data: Buffer | string): string => hash('sha1', data, 'base64url');

/** Marks the outcomes that depend on another revision's files, so that the two sides of a diff do not evict each other. */
const OTHER_REVISION = ' other';

/** What the files of one plan share. */
export interface Scope {
  readonly plan: Plan;
  /** Covers the build, the plan and the reference files. */
  readonly fingerprint: string;
  /** For an observed plan: what the project's code used, if the cache has a record that still holds. */
  readonly variant: Variant | undefined;
}

/** One text to look up or store. */
export interface Entry {
  readonly path: string;
  readonly scope: Scope;
  readonly contentHash: string;
  readonly keep: StatCacheEntry['keep'];
}

type Settings = Pick<Job, 'pluginEdits' | 'versions' | 'change'>;

export class CachedResults {
  private readonly observedInputs: ObservedInputs;
  private readonly statCache: StatCache | undefined;
  private readonly openedStates = new Map<string, string>();

  constructor(
    private readonly session: Session,
    private readonly cache: Cache,
    private readonly settings: Settings,
  ) {
    this.observedInputs = new ObservedInputs(cache, session.root, session.setup.runner.env);
    this.statCache = session.setup.statCache?.backedBy(cache);
  }

  async scopeOf(plan: Plan, references: readonly Reference[]): Promise<Scope> {
    const hashes = await Promise.all(references.map((reference) => this.hashOf(reference)));
    const change = plan.readsChange ? JSON.stringify(this.settings.change) : '';
    const variant = plan.isObserved
      ? this.observedInputs.find(BUILD + plan.fingerprint, this.session.setup.runner.checked?.())
      : undefined;
    if (variant) this.session.setup.runner.follow?.(pathsToWatch(variant.facts));
    return { plan, fingerprint: sha1([BUILD, plan.fingerprint, change, ...hashes].join(' ')), variant };
  }

  entry(file: string, scope: Scope, bytes: Buffer, keep: Entry['keep']): Entry {
    return { path: file, scope, contentHash: sha1(bytes), keep };
  }

  /** The outcome of the file on disk, if its metadata shows that this process knows it already. */
  recall(file: string, scope: Scope): StatCacheEntry | undefined {
    const known = this.statCache?.of(file, this.fingerprintOf(file, scope, scope.variant?.id));
    return known?.outcome && !this.holds(known.outcome, file) ? { ...known, outcome: undefined } : known;
  }

  read(entries: readonly (Entry | undefined)[]): (Outcome | undefined)[] {
    const keys = entries.map((entry) => entry && this.keyOf(entry, entry.scope.variant?.id));
    return this.cache.read(keys).map((stored, i) => {
      const [entry, key] = [entries[i], keys[i]];
      if (!entry || !key) return undefined;
      if (stored && this.holds(stored, entry.path)) {
        entry.keep?.(stored, key.fingerprint);
        return stored;
      }
      if (!entry.scope.plan.readsPath || !this.settings.versions?.size) return undefined;
      const [other] = this.cache.read([{ ...key, fingerprint: key.fingerprint + OTHER_REVISION }]);
      return other && this.holds(other, entry.path) ? other : undefined;
    });
  }

  /** Also marks what was read as used, so it is called even with nothing to store. */
  write(outcomes: readonly (readonly [Entry, Outcome])[]): void {
    const observed = this.session.setup.runner.observed();
    const variantIds = new Map<Scope, string | undefined>();
    for (const scope of new Set(outcomes.map(([entry]) => entry.scope))) {
      const { plan, variant } = scope;
      if (plan.isObserved) variantIds.set(scope, this.observedInputs.add(BUILD + plan.fingerprint, observed, variant));
    }
    const rows = outcomes.flatMap(([entry, outcome]): [Key, Outcome][] => {
      const variantId = variantIds.get(entry.scope);
      if (entry.scope.plan.isObserved && !variantId) return [];
      const key = this.keyOf(entry, variantId);
      if (openedPaths(outcome, entry.path).some((file) => this.settings.versions?.has(file)))
        return [[{ ...key, fingerprint: key.fingerprint + OTHER_REVISION }, outcome]];
      entry.keep?.(outcome, key.fingerprint);
      return [[key, outcome]];
    });
    if (observed.unobservable || outcomes.length) this.cache.noteUnobservable(observed.unobservable);
    // Whoever has saved a file is waiting for a long-lived process to answer.
    if (this.statCache && rows.length === 1) this.cache.writeSoon(rows);
    else this.cache.write(rows);
  }

  private keyOf(entry: Entry, variantId: string | undefined): Key {
    return { contentHash: entry.contentHash, fingerprint: this.fingerprintOf(entry.path, entry.scope, variantId) };
  }

  /** Nothing is stored for an observed plan without a variant, so such a key never hits. */
  private fingerprintOf(file: string, { plan, fingerprint }: Scope, variantId = ''): string {
    // What can read the file's name gives results that are not shared between paths.
    if (!plan.runsProjectCode && !plan.readsPath) return fingerprint + variantId;
    const edits = plan.runsProjectCode && this.settings.pluginEdits ? '+' : '-';
    return fingerprint + variantId + edits + relativePath(this.session.root, file);
  }

  /** Whether the files that rules opened for this outcome are still the same. */
  private holds({ opened }: Outcome, source: string): boolean {
    if (!opened) return true;
    return Object.entries(opened).every(([relative, state]) => {
      const file = path.resolve(source, '..', relative);
      if (!this.openedStates.has(file)) this.openedStates.set(file, openedState(file, this.settings.versions));
      return this.openedStates.get(file) === state;
    });
  }

  /** By its tree, so that reformatting a reference file does not relint all that depends on it. */
  private async hashOf(reference: Reference): Promise<string> {
    const key = {
      contentHash: sha1(reference.text),
      fingerprint: `${BUILD} reference ${relativePath(this.session.root, reference.path)}`,
    };
    const [known] = this.cache.read([key]);
    const astHash = known ? known.astHash : await this.session.setup.runner.hashReference(reference);
    if (!known) this.cache.write([[key, { problems: [], astHash }]]);
    return astHash ?? key.contentHash;
  }
}

/** The absolute paths of the files that built-in rules opened, or looked for, as they linted `source`. */
export const openedPaths = ({ opened }: Outcome, source: string): string[] =>
  opened ? Object.keys(opened).map((relative) => path.resolve(source, '..', relative)) : [];
