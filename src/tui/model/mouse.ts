// What the mouse does, by the part of the screen that it is over.
import { fold, scrollBy, show, type Command } from './commands.js';
import { FOOTER_ROWS } from './layout.js';
import { clamp, pageOf, select } from './reduce.js';
import { layout, selectedRow, VIEWS, type State } from './state.js';

const WHEEL_ROWS = 3;

/** The columns of the list's upper border before its first tab. */
const TABS_INDENT = 3;

/** `event` is `click`, `wheel-up` or `wheel-down`, then a column and a row that count from 1. Nothing for a key. */
export function mouseCommand(event: string): Command | undefined {
  const [, kind, column, row] = /^(click|wheel-up|wheel-down) (\d+) (\d+)$/.exec(event) ?? [];
  if (!kind) return undefined;
  return (state) => {
    const { body, list } = layout(state);
    const [x, y] = [Number(column) - 1, Number(row) - 1 - (state.size.height - FOOTER_ROWS - body.height)];
    const isOverList = x < list.width && y < list.height && (!state.dialog || state.dialog.kind === 'filter');
    if (kind === 'click') return isOverList && y >= 0 ? click(state, x, y) : state;
    const rows = kind === 'wheel-up' ? -WHEEL_ROWS : WHEEL_ROWS;
    return isOverList ? scrollList(state, rows) : scrollBy(rows)(state);
  };
}

/** `x` and `y` count from the corner of the list's border. */
function click(state: State, x: number, y: number): State {
  if (y === 0) {
    let end = TABS_INDENT;
    const view = VIEWS.find((each) => x < (end += each.length + 2));
    return view && x >= TABS_INDENT ? show(view)(state) : state;
  }
  const { rows } = state.listing;
  const row = rows[state.top + y - 1];
  if (!row || y > pageOf(state) || !selectedRow(state)) return state;
  // The first row shows the heading of its group while that is scrolled out of sight.
  const at =
    y === 1 && state.top < state.cursor ? rows.findIndex(({ group }) => group === row.group) : state.top + y - 1;
  return at === state.cursor && !rows[at]?.item ? fold()(state) : select(state, at);
}

/** The selection moves along, since the details follow it. */
const scrollList = (state: State, rows: number): State =>
  select({ ...state, top: clamp(state.top + rows, 0, state.listing.rows.length - pageOf(state)) }, state.cursor + rows);
