// What one subscription to the workspace has said so far.
import type { DiffBase, DiffSummary } from '../../report/result.js';
import { distinctTexts } from '../../report/wording.js';
import type { Update } from '../../workspace/workspace.js';
import { toFile, type File } from './file.js';

/** `all` follows every problem. `diff` follows the chosen scope, or says which of all the problems are new. */
export type FeedName = 'all' | 'diff';

export interface Feed {
  /** While `loading` or `lost`, the files are those of the subscription before. */
  readonly status: 'loading' | 'ready' | 'failed' | 'lost';
  readonly files: ReadonlyMap<string, File>;
  /** The problem count, each time that it changed. */
  readonly trend: readonly number[];
  readonly notes: readonly string[];
  readonly error?: { readonly message: string; readonly code: number } | undefined;
  readonly progress?: Progress | undefined;
  readonly base?: DiffBase | undefined;
  readonly summary?: DiffSummary | undefined;
  readonly milliseconds?: number;
}

export interface Progress {
  readonly done: number;
  readonly total: number;
}

export type FeedEvent =
  | { readonly type: 'loading' | 'lost' }
  /** `whole` marks a subscription's first update, which replaces all that came before. */
  | { readonly type: 'update'; readonly update: Update; readonly whole: boolean }
  | { readonly type: 'failed'; readonly error: NonNullable<Feed['error']> }
  | { readonly type: 'progress'; readonly progress: Progress | undefined };

const TREND_LENGTH = 24;

export const emptyFeed: Feed = { status: 'loading', files: new Map(), trend: [], notes: [] };

export function reduceFeed(feed: Feed, event: FeedEvent, cwd: string): Feed {
  const idle = { ...feed, progress: undefined, error: undefined };
  switch (event.type) {
    case 'progress':
      return { ...feed, progress: event.progress };
    case 'loading':
      return { ...idle, status: 'loading', trend: [] };
    case 'lost':
      return { ...idle, status: 'lost' };
    case 'failed':
      return { ...idle, status: 'failed', error: event.error, base: undefined, summary: undefined };
    case 'update':
      return updated(idle, event.update, event.whole, cwd);
  }
}

function updated(feed: Feed, update: Update, whole: boolean, cwd: string): Feed {
  const files = new Map(whole ? [] : feed.files);
  for (const source of update.removed) files.delete(source);
  for (const result of update.results) files.set(result.source, toFile(cwd, result));

  const results = [...files.values()].map(({ result }) => result);
  const count = results.reduce((sum, { warnings }) => sum + warnings.length, 0);
  const trend = feed.trend.at(-1) === count ? feed.trend : [...feed.trend, count].slice(-TREND_LENGTH);
  const notes = [
    ...distinctTexts(results, 'invalidOptionWarnings'),
    ...update.notes,
    ...distinctTexts(results, 'deprecations'),
  ];
  const { base, summary, milliseconds } = update;
  return { ...feed, status: 'ready', files, trend, notes, base, summary, milliseconds };
}
