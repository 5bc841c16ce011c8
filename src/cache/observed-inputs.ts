// What the project's code used when it made the cached results of a plan. A plan has a few variants, as for different
// branches or variables. Results are stored under the id of a variant, and count only while all of its facts hold.
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { isOutside, relativePath } from '../files/paths.js';
import {
  holds,
  isPathQuestion,
  Observations,
  type Fact,
  type Observed,
  type Variables,
} from '../project-code/facts.js';
import { isInstalled, isScript } from '../project-code/locate.js';
import type { Cache } from './cache.js';

const MAX_VARIANTS = 4;

export interface Variant {
  readonly id: string;
  readonly facts: readonly Fact[];
}

/** By the stored facts, which a cache gives as the same object while they stay the same. */
const absoluteFacts = new WeakMap<readonly Fact[], readonly Fact[]>();

export class ObservedInputs {
  constructor(
    private readonly cache: Cache,
    private readonly root: string,
    private readonly env: Variables,
  ) {}

  /** The variant whose facts hold now. Those in `checked` are known to. */
  find(fingerprint: string, checked: Observations | undefined): Variant | undefined {
    return this.holdingAmong(this.cache.readNote<Variant[]>(fingerprint) ?? [], checked);
  }

  /**
   * Adds facts to the variant that holds, or starts one, and gives its id. Gives none if results that were made with
   * these facts may not be stored. `found` is what `find` gave before the files were linted.
   */
  add(fingerprint: string, { facts, unobservable }: Observed, found: Variant | undefined): string | undefined {
    if (unobservable) return undefined;
    const isNothingNew = found && new Observations().add(found).add({ facts }).facts.length === found.facts.length;
    // An input may have changed during the run. A package's modules are read only once, and `find` has checked those.
    const isSettled = (fact: Fact) =>
      (isNothingNew && isInstalled(fact.subject) && isScript(fact.subject)) || holds(fact, this.env);
    if (!facts.every(isSettled)) return undefined;
    if (isNothingNew) return found.id;
    let id: string | undefined;
    const isStored = this.cache.updateNote<Variant[]>(fingerprint, (variants = []) => {
      const known = this.holdingAmong(variants);
      id = known?.id ?? randomUUID();
      const all = new Observations().add({ facts: known?.facts ?? [] }).add({ facts }).facts;
      if (all.length === known?.facts.length) return variants;
      const stored = new Observations().add({ facts: all.flatMap((fact) => this.portable(fact)) }).facts;
      return [{ id, facts: stored }, ...variants.filter((variant) => variant.id !== id)].slice(0, MAX_VARIANTS);
    });
    return isStored ? id : undefined;
  }

  private holdingAmong(variants: readonly Variant[], checked?: Observations): Variant | undefined {
    const isChecked = (fact: Fact) => isPathQuestion(fact.question) && !!checked?.includes(fact);
    for (const { id, facts: stored } of variants) {
      const facts = this.allAbsolute(stored);
      if (facts.every((fact) => isChecked(fact) || holds(fact, this.env))) return { id, facts };
    }
    return undefined;
  }

  /** Paths count from the root, so that another clone can use the cache. One outside it may be meant either way. */
  private portable(fact: Fact): Fact[] {
    if (!isPathQuestion(fact.question)) return [fact];
    const relative = { ...fact, subject: relativePath(this.root, fact.subject) };
    return isOutside(relative.subject) ? [relative, fact] : [relative];
  }

  private allAbsolute(stored: readonly Fact[]): readonly Fact[] {
    const facts =
      absoluteFacts.get(stored) ?? new Observations().add({ facts: stored.map((fact) => this.absolute(fact)) }).facts;
    absoluteFacts.set(stored, facts);
    return facts;
  }

  private absolute(fact: Fact): Fact {
    return isPathQuestion(fact.question) ? { ...fact, subject: path.resolve(this.root, fact.subject) } : fact;
  }
}
