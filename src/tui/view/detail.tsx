import { oneLine } from '../../report/printable.js';
import { bareMessage } from '../../report/wording.js';
import { builtInRules } from '../../rules/index.js';
import { configurationOf } from '../../rules/reference.js';
import type { Item } from '../model/file.js';
import { inside, type Size } from '../model/layout.js';
import type { Row } from '../model/listing.js';
import { layout, selectedRow, type State } from '../model/state.js';
import { SIGNS } from './header.js';
import { highlight } from './highlight.js';
import { breakdown } from './overview.js';
import { ScrollPane } from './pane.js';
import { fixLines, sourceLines } from './source.js';
import { counted, cutStart, lineWidth, number, span, wrap, type Line } from './text.js';

/** From this height on there is room for empty lines and an example. */
const TALL = 20;
const MAX_SOURCE_ROWS = 18;
const MAX_MESSAGE_LENGTH = 1000;
const MAX_FIX_ROWS = 200;

export function Detail({ state, size }: { state: State; size: Size }) {
  const { group, item } = selectedRow(state) as Row;
  const title = item ? `${item.file.path}:${item.warning.line}:${item.warning.column}` : group.name;
  const corner = item ? standing(item) : [];
  const room = inside(size).width - 6 - lineWidth(corner);
  return (
    <ScrollPane
      size={size}
      scroll={state.scroll}
      lines={detailLines(state)}
      title={[span(cutStart(title, room), 'bold')]}
      corner={corner}
      footnote={item ? [span(item.warning.rule, 'accent')] : []}
    />
  );
}

export function detailLines(state: State): Line[] {
  const row = selectedRow(state);
  const room = inside(layout(state).detail);
  if (!row) return [];
  if (row.item) return problemLines(row.item, room);
  const { name, items } = row.group;
  const fixable = items.filter(({ warning }) => warning.edits).length;
  const other = state.grouping === 'file' ? 'rule' : 'file';
  return sections(room, [
    [[span(counted(items.length, 'problem'), 'bold'), span(`, ${number(fixable)} with a fix`, 'dim')]],
    other === 'file' && items[0] ? explanation(name, items[0].warning.url, room) : [],
    breakdown(items, other, room.width),
  ]);
}

function standing({ warning: { status, onChangedLine } }: Item): Line {
  const age = status ? [span(status, status === 'new' ? 'keyword' : 'dim')] : [];
  return onChangedLine ? [...age, span(', on a changed line', 'dim')] : age;
}

const sections = ({ height }: Size, parts: readonly Line[][]): Line[] =>
  parts.filter((part) => part.length).flatMap((part, i) => (i && height >= TALL ? [[], ...part] : part));

/** The source gets the rows that the rest leaves. */
function problemLines(item: Item, room: Size): Line[] {
  const { warning, file } = item;
  const { severity, related } = warning;
  const text = oneLine(bareMessage(warning).slice(0, MAX_MESSAGE_LENGTH));
  const message = wrap(text, room.width - 2, 'bold').map((line, i) => [
    span(i ? '  ' : `${SIGNS[severity]} `, severity),
    ...line,
  ]);
  if (related) {
    const other = file.lines().textOf(related.line).slice(related.column - 1, related.column + room.width); // prettier-ignore
    message.push([span(`  see line ${related.line}: `, 'dim'), ...highlight(oneLine(other))]);
  }
  const risk =
    !warning.edits && warning.unsafeFix
      ? wrap(`Its fix is unsafe. ${warning.unsafeFix.reason}`, room.width, 'warning')
      : [];
  const fix = [...risk, ...fixLines(item, room.width).slice(0, MAX_FIX_ROWS)];
  const rule = explanation(warning.rule, warning.url, room);
  const spare = room.height - sections(room, [message, [[]], fix, rule]).length + 1;
  const source = file.text ? sourceLines(item, room.width, Math.min(Math.max(spare, 3), MAX_SOURCE_ROWS)) : [];
  return sections(room, [message, source, fix, rule]);
}

function explanation(name: string, url: string | undefined, { width, height }: Size): Line[] {
  const rule = builtInRules.get(name);
  const lines = [
    ...(rule ? wrap(rule.summary, width, height < TALL ? 'dim' : 'plain') : []),
    ...(url ? wrap(url, width, 'accent') : []),
  ];
  const example = rule?.examples[0];
  if (height < TALL || !lines.length) return lines;
  const code = (text: string, sign: Line): Line[] =>
    text.trimEnd().split(/\r?\n/).map((line, i) => [...(i ? [span('    ')] : sign), ...highlight(oneLine(line))]); // prettier-ignore
  const why = rule?.why ? wrap(rule.why, width, 'dim') : [];
  const illustration = example && [
    [span(`For example, with ${configurationOf(rule, example)}`, 'dim')],
    ...code(example.bad, [span('  ✗ ', 'error')]),
    ...code(example.good, [span('  ✓ ', 'good')]),
  ];
  return [[span(name, 'bold')], ...lines, ...why, ...(illustration ?? [])];
}
