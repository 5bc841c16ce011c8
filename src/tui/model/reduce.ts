// How the state follows what happens, and keeps its list, selection and scrolling in step.
import { reduceFeed, type FeedEvent, type FeedName } from './feed.js';
import { inside } from './layout.js';
import { list } from './listing.js';
import { follow } from './selection.js';
import { layout, shownFeed, shownFiles, type State } from './state.js';

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

/** How many rows of the list the screen shows. */
export const pageOf = (state: State): number => inside(layout(state).list).height;

export function receive(state: State, name: FeedName, event: FeedEvent): State {
  const feeds = { ...state.feeds, [name]: reduceFeed(state.feeds[name], event, state.cwd) };
  if (event.type === 'update') return relist({ ...state, feeds, branch: event.update.branch });
  return event.type === 'failed' ? relist({ ...state, feeds }) : reveal({ ...state, feeds });
}

/** Lists the problems anew. The selection stays on its problem, and that on its row of the screen. */
export function relist(state: State): State {
  // The rows stay until the view has its own, so that the selection carries over.
  if (shownFeed(state).status === 'loading') return state;
  const listing = list(shownFiles(state), state);
  const cursor = follow(state.listing, state.cursor, listing, state.grouping);
  const [was, is] = [state.listing.rows[state.cursor], listing.rows[cursor]];
  const scroll = state.dialog || was?.item?.warning.identity === is?.item?.warning.identity ? state.scroll : 0;
  return reveal({ ...state, listing, cursor, scroll, top: state.top && state.top + cursor - state.cursor });
}

export const select = (state: State, row: number): State =>
  reveal({ ...state, scroll: 0, cursor: clamp(row, 0, state.listing.rows.length - 1) });

/** Scrolls as little as shows the selection with a row on each side. The upper one may be a group's pinned heading. */
export function reveal(state: State): State {
  const page = pageOf(state);
  const margin = page > 2 ? 1 : 0;
  const top = clamp(state.top, state.cursor + margin + 1 - page, state.cursor - margin);
  return { ...state, top: clamp(top, 0, state.listing.rows.length - page) };
}
