// The SQLite file itself: its schema, its statements and its bound. Anything here may throw.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { crc32 } from 'node:zlib';
import type Sqlite from 'better-sqlite3';
import { attempt } from '../project-code/inputs.js';
import { lazy, memoize } from '../syntax/memo.js';
import { supportsWal } from './journal.js';

/** Raise it when the schema or the meaning of a column changes; a file of another version is rebuilt. */
const VERSION = 1;

/** "Hmln", in the field of the header that SQLite keeps for telling whose file it is. */
const APPLICATION_ID = 0x486d6c6e;
const APPLICATION_ID_OFFSET = 68;

/** How long to wait for another process's write. The wait blocks the thread, and a skipped write costs little. */
const BUSY_MILLISECONDS = 1000;

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS results (
    content_hash TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    used_day INTEGER NOT NULL,
    checksum INTEGER NOT NULL,
    ast_hash TEXT,
    body TEXT NOT NULL,
    UNIQUE (content_hash, fingerprint)
  );
  PRAGMA user_version = ${VERSION};
`;

export interface Key {
  /** Empty for a row that is not a result. */
  readonly contentHash: string;
  /** Covers everything else that the result depends on. */
  readonly fingerprint: string;
}

export interface Row {
  readonly astHash: string | null;
  readonly body: string;
}

/** The file is a database, but not one that this release can use. */
export class WrongVersion extends Error {}

/** The file holds something other than a cache of Hemline's, and so is neither written nor deleted. */
export class ForeignFile extends Error {}

function firstPage(file: string): Buffer {
  const page = Buffer.alloc(4096);
  const descriptor = fs.openSync(file, 'r');
  try {
    fs.readSync(descriptor, page);
  } finally {
    fs.closeSync(descriptor);
  }
  return page;
}

/** By the header's field for the version of the file format. */
const usesWal = (file: string): boolean => firstPage(file)[18] === 2;

/** Throws a `ForeignFile` unless the file is missing, empty or Hemline's, even if damaged or of another version. */
export function assertOurs(file: string): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new ForeignFile();
  if (!stats?.size) return;
  const page = firstPage(file);
  const isMarked = page.readUInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID;
  // A cache without the mark is known by its schema.
  if (!isMarked && !(page.indexOf('SQLite format 3') === 0 && page.includes('UNIQUE (content_hash, fingerprint)')))
    throw new ForeignFile();
}

/** SQLite checks its pages' structure but not their content, so a damaged row could otherwise pass for a result. */
const checksumOf = (key: Key, row: Row): number =>
  crc32(row.body, crc32(`${key.contentHash}${key.fingerprint}${row.astHash}`));

const today = (): number => Math.floor(Date.now() / 86_400_000);

/** The release that carries its own binaries needs no install script, but it crashes Node 20 as it loads. */
export function loadSqlite(): typeof Sqlite {
  const require = createRequire(import.meta.url);
  const prebuilt =
    parseInt(process.versions.node) >= 22 && attempt(() => require('better-sqlite3-prebuilt') as unknown);
  return (prebuilt || require('better-sqlite3')) as typeof Sqlite;
}

export class Database {
  private readonly sqlite: Sqlite.Database;
  private readonly select;
  /** Compiles a statement once, for those that every save runs. */
  private readonly statement = memoize((sql) => this.sqlite.prepare(sql));
  private readonly transaction = lazy(() => this.sqlite.transaction((action: () => unknown) => action()));
  /** Rows that were read, and were last marked as used before today. */
  private touched: number[] = [];

  constructor(
    file: string,
    private readonly maxBytes: number,
    /** Throws if a file without the schema may not be given it. */
    private readonly beforeCreating: () => void,
  ) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    this.sqlite = new (loadSqlite())(file, { timeout: BUSY_MILLISECONDS });
    try {
      this.prepareSchema(file);
      this.select = this.sqlite.prepare<[string, string], Row & { id: number; usedDay: number; checksum: number }>(
        `SELECT rowid AS id, used_day AS usedDay, checksum, ast_hash AS astHash, body
         FROM results WHERE content_hash = ? AND fingerprint = ?`,
      );
    } catch (error) {
      this.sqlite.close();
      throw error;
    }
  }

  private prepareSchema(file: string): void {
    const isLocal = supportsWal(path.dirname(file));
    // It was made elsewhere, and its first statement would need the shared memory.
    if (!isLocal && usesWal(file)) throw new WrongVersion();
    const version = this.sqlite.pragma('user_version', { simple: true });
    this.sqlite.exec('PRAGMA synchronous = OFF; PRAGMA cache_size = -2048; PRAGMA journal_size_limit = 4194304');
    if (version === VERSION) return;
    if (version !== 0) throw new WrongVersion();
    this.beforeCreating();
    // The mark comes first, so that it goes into the file itself and not into the log.
    this.sqlite.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA journal_mode = ${isLocal ? 'WAL' : 'DELETE'}`);
    this.sqlite.transaction(() => this.sqlite.exec(SCHEMA)).immediate();
  }

  read(key: Key): Row | undefined {
    const row = this.select.get(key.contentHash, key.fingerprint);
    if (!row || row.checksum !== checksumOf(key, row)) return undefined;
    if (row.usedDay !== today()) this.touched.push(row.id);
    return row;
  }

  /** One transaction spares each row the locking of the file. */
  readAll(keys: readonly (Key | undefined)[]): (Row | undefined)[] {
    const read = () => keys.map((key) => key && this.read(key));
    return keys.length > 1 ? (this.transaction().deferred(read) as (Row | undefined)[]) : read();
  }

  /** Stores the rows, and marks those that were read as used, in one transaction. */
  write(rows: readonly (readonly [Key, Row])[]): void {
    const { touched } = this;
    if (!rows.length && !touched.length) return;
    this.touched = [];
    const insert = this.statement('INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?, ?, ?)');
    const touch = this.statement('UPDATE results SET used_day = ? WHERE rowid = ?');
    const day = today();
    this.exclusively(() => {
      for (const id of touched) touch.run(day, id);
      for (const [key, row] of rows)
        insert.run(key.contentHash, key.fingerprint, day, checksumOf(key, row), row.astHash, row.body);
      while (this.bytes() > this.maxBytes && this.evict());
    });
  }

  exclusively<T>(action: () => T): T {
    return this.transaction().immediate(action) as T;
  }

  /** Drops the quarter of the rows that has gone unused for longest. Their pages are then used again. */
  private evict(): boolean {
    const oldest = 'SELECT rowid FROM results ORDER BY used_day, rowid LIMIT (SELECT count(*) / 4 + 1 FROM results)';
    return this.sqlite.prepare(`DELETE FROM results WHERE rowid IN (${oldest})`).run().changes > 0;
  }

  /** The size of the pages in use. */
  bytes(): number {
    return (this.pragma('page_count') - this.pragma('freelist_count')) * this.pragma('page_size');
  }

  dataVersion(): number {
    return this.pragma('data_version');
  }

  private pragma(name: string): number {
    return this.statement(`PRAGMA ${name}`).pluck().get() as number;
  }

  count(): number {
    return this.sqlite.prepare("SELECT count(*) FROM results WHERE content_hash <> ''").pluck().get() as number;
  }

  /** Empties the file in place, so that other processes that have it open see the same. */
  clear(): void {
    this.sqlite.exec('DELETE FROM results; VACUUM; PRAGMA wal_checkpoint(TRUNCATE)');
  }

  close(): void {
    this.sqlite.close();
  }
}
