// The outcomes of a project's files as a long-lived process last saw them. One look at a file's metadata then spares
// reading it, hashing it and asking the cache.
import type { Cache } from '../cache/cache.js';
import type { Outcome } from '../linter/contract.js';
import { ABSENT, stampOf, UNSETTLED } from '../files/stamp.js';

/** The files and problems that it holds before it starts afresh. */
const MAX_ITEMS = 200_000;

export interface StatCacheEntry {
  /** Of the file as it is now, if it is known. */
  readonly outcome: Outcome | undefined;
  /** Takes the outcome of the bytes that are read from now on. */
  readonly keep?: (outcome: Outcome, fingerprint: string) => void;
}

export class StatCache {
  private readonly files = new Map<string, { state: string; outcome: Outcome }>();
  private items = 0;
  private edition: string | undefined;

  /** It is a copy of part of the cache, and so starts afresh when that is cleared, replaced or another one. */
  backedBy(cache: Cache): this {
    const edition = cache.edition();
    if (edition !== this.edition) this.forget();
    this.edition = edition;
    return this;
  }

  of(path: string, fingerprint: string): StatCacheEntry {
    const stamp = stampOf(path, Date.now());
    if (stamp === UNSETTLED || stamp === ABSENT) return { outcome: undefined };
    const known = this.files.get(path);
    const keep = (outcome: Outcome, under: string) => this.keep(path, `${stamp} ${under}`, outcome);
    return { outcome: known?.state === `${stamp} ${fingerprint}` ? known.outcome : undefined, keep };
  }

  private keep(path: string, state: string, outcome: Outcome): void {
    if (this.items > MAX_ITEMS) this.forget();
    this.items += outcome.problems.length - (this.files.get(path)?.outcome.problems.length ?? -1);
    this.files.set(path, { state, outcome });
  }

  private forget(): void {
    this.files.clear();
    this.items = 0;
  }
}
