// Where the problems are: a bar for each file or rule.
import { useMemo } from 'react';
import type { Item } from '../model/file.js';
import { inside, type Size } from '../model/layout.js';
import { byCount, groupsOf, type Grouping, type Listing } from '../model/listing.js';
import { countBar } from './charts.js';
import { Pane } from './pane.js';
import { cutStart, number, span, spread, type Line } from './text.js';

/** The list's problems, counted the other way than it groups them. */
export function Overview({ listing, grouping, size }: { listing: Listing; grouping: Grouping; size: Size }) {
  const { width, height } = inside(size);
  const other = grouping === 'file' ? 'rule' : 'file';
  const lines = useMemo(() => breakdown(listing.items, other, width, height), [listing, other, width, height]);
  return <Pane size={size} lines={lines} title={[span(`Top ${other}s`, 'bold')]} />;
}

/** The longest bar first, in at most `height` rows. */
export function breakdown(items: readonly Item[], grouping: Grouping, width: number, height = 100): Line[] {
  const groups = groupsOf(items, grouping).sort(byCount);
  const shown = groups.length > height ? groups.slice(0, height - 1) : groups;
  const largest = groups[0]?.items.length ?? 0;
  const barWidth = Math.floor(width / 5);
  const room = width - barWidth - number(largest).length - 2;
  const lines = shown.map((group) => {
    const name = grouping === 'file' ? cutStart(group.name, room) : group.name;
    return spread([span(name)], countBar(group, largest, barWidth), width);
  });
  return shown === groups ? lines : [...lines, [span(`and ${number(groups.length - shown.length)} more`, 'dim')]];
}
