// All that the dashboard knows, and what follows from it.
import type { Scope } from '../../report/result.js';
import { emptyFeed, type Feed, type FeedName, type Progress } from './feed.js';
import type { File, Item } from './file.js';
import { layoutOf, type Layout, type Size } from './layout.js';
import { list, type Arrangement, type Listing, type Row, type Test } from './listing.js';

export type View = 'all' | Scope;

export const VIEWS: readonly View[] = ['all', 'changed', 'new', 'lines', 'files'];

/** Fixable problems, and which of those that fixing brings to light are meant too. */
export interface FixOrder {
  readonly items: readonly Item[];
  readonly includes?: Test;
  /** No problem of these files is left out, so they can be fixed just as `--fix` does it. */
  readonly isWholeFiles?: boolean;
  /** Why the one fix of this order may change the page. */
  readonly risk?: string;
}

export type Dialog =
  | { readonly kind: 'filter' | 'help' | 'notes' }
  | { readonly kind: 'base'; readonly text: string; readonly chosen: number }
  | { readonly kind: 'confirm'; readonly order: FixOrder };

export interface Notice {
  readonly tone: 'good' | 'warning' | 'error';
  readonly text: string;
}

export interface Surroundings {
  readonly host: 'daemon' | 'process';
  readonly inGit: boolean;
}

export interface State extends Arrangement, Surroundings {
  readonly cwd: string;
  readonly size: Size;
  readonly view: View;
  readonly base?: string | undefined;
  readonly branch?: string | undefined;
  /** Suggestions for the base. */
  readonly refs: readonly string[];
  readonly feeds: Readonly<Record<FeedName, Feed>>;
  readonly listing: Listing;
  /** The selected row, and the first on the screen. */
  readonly cursor: number;
  readonly top: number;
  /** How far the detail pane or a dialog is scrolled. */
  readonly scroll: number;
  /** The list has the whole screen. */
  readonly isEnlarged?: boolean;
  readonly dialog?: Dialog | undefined;
  /** It stands in the footer until the next key. */
  readonly notice?: Notice | undefined;
  /** Set while files are being changed. */
  readonly writing?: Progress | undefined;
}

export type Start = Pick<State, 'cwd' | 'size' | 'view' | 'base' | 'host' | 'inGit'>;

export function initialState(start: Start): State {
  const arrangement: Arrangement = {
    grouping: 'file',
    filter: '',
    severity: undefined,
    folded: false,
    exceptions: new Set(),
  };
  const feeds = { all: emptyFeed, diff: emptyFeed };
  return { ...start, ...arrangement, feeds, refs: [], listing: list([], arrangement), cursor: 0, top: 0, scroll: 0 };
}

export const shownFeed = ({ view, feeds }: State): Feed => (view === 'all' ? feeds.all : feeds.diff);

export const selectedRow = (state: State): Row | undefined =>
  shownFeed(state).status === 'failed' ? undefined : state.listing.rows[state.cursor];

/** Among all problems, the diff's result for a file is preferred where it agrees, since it also knows what is new. */
export function shownFiles(state: State): File[] {
  const { diff } = state.feeds;
  return [...shownFeed(state).files.values()].map((file) => {
    const judged = diff.status === 'failed' ? undefined : diff.files.get(file.result.source);
    return judged?.text === file.text && judged.items.length === file.items.length ? judged : file;
  });
}

/** What the user should know besides the problems, the most pressing first. */
export function notesOf(state: State): string[] {
  const feed = shownFeed(state);
  const { error } = state.feeds.diff;
  if (feed.status === 'lost') return ['The daemon went away; reconnecting. These are its last results.'];
  if (feed.status === 'failed') return [];
  return [...(error && state.inGit && feed.status === 'ready' ? [error.message] : []), ...feed.notes];
}

/** The columns of the banner that its text cannot have. */
export const BANNER_MARGIN = 14;

/** The first note stands under the header, on as many rows as it needs and the screen can spare. */
export function bannerRows(state: State): number {
  const { width, height } = state.size;
  // A row may end early, so as not to break a word.
  const room = width - BANNER_MARGIN;
  const lines = notesOf(state)[0]?.split('\n') ?? [];
  const rows = lines.reduce((sum, { length }) => sum + (length <= room ? 1 : Math.ceil(length / (0.8 * room))), 0);
  return Math.min(rows, Math.max(1, Math.floor(height / 6)));
}

export const layout = (state: State): Layout => layoutOf(state.size, bannerRows(state), state.isEnlarged);

/** The branches that hold the typed text, and then that text itself, which may be any revision. */
export function baseChoices({ refs }: State, text: string): string[] {
  const typed = text.trim();
  const matches = ['HEAD', ...refs].filter((ref) => ref.toLowerCase().includes(typed.toLowerCase()));
  return [...new Set([...matches.filter((ref) => ref === typed), ...matches, typed])].filter(Boolean);
}
