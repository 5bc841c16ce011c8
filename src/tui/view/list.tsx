import { oneLine } from '../../report/printable.js';
import { bareMessage } from '../../report/wording.js';
import type { Item } from '../model/file.js';
import { inside, type Size } from '../model/layout.js';
import type { Group, Row } from '../model/listing.js';
import { shownFeed, VIEWS, type State } from '../model/state.js';
import { countBar } from './charts.js';
import { SIGNS } from './header.js';
import { Pane } from './pane.js';
import { counted, cutStart, fit, joined, number, restyle, span, spread, type Line } from './text.js';

/** From this width on, each problem's rule has a column. */
const ROOMY = 96;

export function List({ state, size }: { state: State; size: Size }) {
  const { listing, cursor, top } = state;
  const { width, height } = inside(size);
  const isStale = shownFeed(state).status !== 'ready';
  const rows = listing.rows.slice(top, top + height);
  // A group's heading stays in sight while its problems scroll.
  if (rows[0] && top < cursor) rows[0] = { group: rows[0].group };
  const lines = rows.map((row, i) => {
    const isSelected = top + i === cursor;
    const line = [span(isSelected ? '▌' : ' '), ...rowLine(state, row, width - 1)];
    return isSelected ? restyle(line, 'selected') : isStale ? restyle(line, 'dim') : line;
  });
  return (
    <Pane
      size={size}
      lines={lines}
      top={top}
      total={listing.rows.length}
      title={tabs(state)}
      corner={[span(`by ${state.grouping}`, 'dim')]}
      footnote={joined([filters(state), [span(position(state), 'dim')]], 2)}
    />
  );
}

export const tabs = ({ view }: State): Line =>
  joined(
    VIEWS.map((each) => [each === view ? span(`[${each}]`, 'tab') : span(` ${each} `, 'dim')]),
    0,
  );

export const filters = ({ filter, severity }: State): Line =>
  joined([filter ? [span(`/${filter}`, 'active')] : [], severity ? [span(`${severity}s only`, 'active')] : []], 2);

function position({ listing: { rows, groups, items }, cursor, grouping }: State): string {
  const { group, item } = rows[cursor] as Row;
  if (!item) return `${counted(items.length, 'problem')}, ${counted(groups.length, grouping)}`;
  const before = groups.slice(0, groups.indexOf(group)).reduce((sum, each) => sum + each.items.length, 0);
  return `${number(before + group.items.indexOf(item) + 1)} of ${number(items.length)}`;
}

const rowLine = (state: State, { group, item }: Row, width: number): Line =>
  item ? problemLine(state, item, width) : headingLine(state, group, width);

function headingLine({ listing, grouping }: State, group: Group, width: number): Line {
  const barWidth = Math.floor(width / (grouping === 'rule' ? 4 : 8));
  const room = width - barWidth - number(listing.largest).length - 4;
  const name = grouping === 'file' ? cutStart(group.name, room) : group.name;
  const left = [span(group.folded ? '▸ ' : '▾ ', 'dim'), span(name, 'bold')];
  return spread(left, countBar(group, listing.largest, barWidth), width);
}

function problemLine({ grouping }: State, { file, warning }: Item, width: number): Line {
  const place = `${warning.line}:${warning.column}`;
  const placeWidth = grouping === 'file' ? Math.max(7, place.length) : Math.floor(width * 0.35);
  const left = [
    span(`  ${SIGNS[warning.severity]} `, warning.severity),
    ...fit(
      [span(grouping === 'file' ? place : cutStart(`${file.path}:${warning.line}`, placeWidth), 'dim')],
      placeWidth,
    ),
    span(warning.status === 'new' ? ' new ' : ' ', 'keyword'),
    span(oneLine(bareMessage(warning).slice(0, 2 * width))),
  ];
  const rule = grouping === 'file' && width >= ROOMY ? ` ${warning.rule}` : '';
  return spread(
    left,
    [
      span(rule, 'dim'),
      warning.unsafeFix && !warning.edits ? span(' fix?', 'warning') : span(warning.edits ? ' fix' : '    ', 'good'),
    ],
    width,
  );
}
