// The cache of results. It is disposable: whatever goes wrong with it, the only cost is time.
import fs from 'node:fs';
import { errnoOf, HemlineError, messageOf } from '../core/errors.js';
import type { Outcome } from '../linter/contract.js';
import { memoize } from '../syntax/memo.js';
import { assertOurs, Database, ForeignFile, loadSqlite, WrongVersion, type Key } from './database.js';

export const MAX_CACHE_BYTES = 256 * 2 ** 20;

export interface CacheStatus {
  readonly file: string;
  readonly entries: number;
  readonly bytes: number;
  readonly maxBytes: number;
  /** What the project's code did in the last run that cannot be observed. */
  readonly notReused?: string;
}

type Entries = readonly (readonly [Key, Outcome])[];

const UNOBSERVABLE = 'unobservable';

const noteKey = (name: string): Key => ({ contentHash: '', fingerprint: name });

export class Cache {
  /** Why linting goes on without the cache, if that is something for the user to fix. */
  trouble: string | undefined;
  private database: Database | undefined;
  private inode: number | undefined;
  private unwritten: Entries | undefined;
  /** The same few notes are read for every request. */
  private readonly parseNote = memoize((body): unknown => JSON.parse(body), 4);

  constructor(
    readonly file: string,
    private readonly maxBytes = MAX_CACHE_BYTES,
    /** The user chose the place, so what lies there may be something else, which must survive. */
    private readonly isNamed = false,
  ) {}

  read(keys: readonly (Key | undefined)[]): (Outcome | undefined)[] {
    const outcomes = this.attempt((database) =>
      database.readAll(keys).map((row) => {
        if (!row) return undefined;
        const outcome = JSON.parse(row.body) as { -readonly [K in keyof Outcome]: Outcome[K] };
        outcome.astHash = row.astHash ?? undefined;
        return outcome;
      }),
    );
    return outcomes ?? keys.map(() => undefined);
  }

  write(entries: Entries): void {
    const rows = entries.map(
      ([key, { problems, deprecations, opened, astHash }]) =>
        [key, { astHash: astHash ?? null, body: JSON.stringify({ problems, deprecations, opened }) }] as const,
    );
    this.attempt((database) => database.write(rows));
  }

  /** As `write`, but after the caller has given its answer; or sooner, if the cache is used before that. */
  writeSoon(entries: Entries): void {
    this.flush();
    this.unwritten = entries;
    setImmediate(() => this.flush());
  }

  private flush(): void {
    const entries = this.unwritten;
    this.unwritten = undefined;
    if (entries) this.write(entries);
  }

  /** A note is a value that is kept beside the results, and dropped like them. */
  readNote<T>(name: string): T | undefined {
    const row = this.attempt((database) => database.read(noteKey(name)));
    return row && (this.parseNote(row.body) as T);
  }

  /** No other process can write in between. To change nothing, give the same value back. Returns whether it worked. */
  updateNote<T>(name: string, update: (value: T | undefined) => T): boolean {
    const done = this.attempt((database) =>
      database.exclusively(() => {
        const row = database.read(noteKey(name));
        const before = row && (JSON.parse(row.body) as T);
        const after = update(before);
        if (after !== before) database.write([[noteKey(name), { astHash: null, body: JSON.stringify(after) }]]);
        return true;
      }),
    );
    return done ?? false;
  }

  /** Keeps, for `status`, why the last run could not reuse what the project's code had worked out. */
  noteUnobservable(reason = ''): void {
    if ((this.readNote(UNOBSERVABLE) ?? '') !== reason) this.updateNote(UNOBSERVABLE, () => reason);
  }

  /** Changes when another process writes to the file, or replaces it. */
  edition(): string | undefined {
    return this.attempt((database) => `${this.file} ${this.inode} ${database.dataVersion()}`);
  }

  status(): CacheStatus {
    const { file, maxBytes } = this;
    const measured = fs.existsSync(file)
      ? this.attempt((database) => ({ entries: database.count(), bytes: database.bytes() }))
      : undefined;
    const notReused = measured && this.readNote<string>(UNOBSERVABLE);
    return { file, entries: 0, bytes: 0, ...measured, maxBytes, ...(notReused && { notReused }) };
  }

  clear(): void {
    if (!fs.existsSync(this.file) || this.attempt((database) => (database.clear(), true))) return;
    try {
      this.discard();
    } catch (error) {
      throw new HemlineError(`Cannot clear the cache ${this.file}: ${causeOf(error)}`);
    }
  }

  close(): void {
    this.flush();
    try {
      this.database?.close();
    } catch {
      // A file that cannot even be closed is found out, and rebuilt, by whoever opens it next.
    }
    this.database = undefined;
  }

  /** Runs the action, on a new database if the old one is damaged. Gives nothing if the cache cannot serve. */
  private attempt<T>(action: (database: Database) => T): T | undefined {
    this.flush();
    for (let rebuilt = false; ; rebuilt = true) {
      try {
        if (rebuilt) this.discard();
        const result = action(this.open());
        this.trouble = undefined;
        return result;
      } catch (error) {
        this.close();
        if (!rebuilt && isDamage(error)) continue;
        this.trouble = this.explain(error);
        return undefined;
      }
    }
  }

  /** A long-lived process notices here that the file was deleted or replaced. */
  private open(): Database {
    const inodeNow = () => fs.statSync(this.file, { throwIfNoEntry: false })?.ino;
    if (this.database && this.inode === inodeNow()) return this.database;
    this.close();
    this.database = new Database(this.file, this.maxBytes, () => this.guard());
    this.inode = inodeNow();
    return this.database;
  }

  private guard(): void {
    if (this.isNamed) assertOurs(this.file);
  }

  private discard(): void {
    this.close();
    this.guard();
    for (const suffix of ['-wal', '-shm', '-journal', '']) fs.rmSync(this.file + suffix, { force: true });
  }

  private explain(error: unknown): string | undefined {
    if (errnoOf(error)?.startsWith('SQLITE_BUSY')) return undefined;
    if (addonLoads()) return `Linting without the cache, as ${this.file} cannot be used: ${causeOf(error)}`;
    const script = process.versions.node.startsWith('20.') ? ', and allow the install script of better-sqlite3' : '';
    return `Linting without the cache, as the SQLite addon does not load. Install Hemline again with Node ${process.versions.node}${script}`;
  }
}

const causeOf = (error: unknown): string =>
  error instanceof ForeignFile
    ? "it is not Hemline's cache, and is left as it is. Delete it, or give --cache-location another place"
    : messageOf(error);

const isDamage = (error: unknown): boolean =>
  error instanceof WrongVersion || /^SQLITE_(CORRUPT|NOTADB|ERROR|IOERR_SHORT_READ)/.test(errnoOf(error) ?? '');

function addonLoads(): boolean {
  try {
    new (loadSqlite())(':memory:').close();
    return true;
  } catch {
    return false;
  }
}
