// The last row: what is being typed, what just happened, or the keys that matter now.
import { oneLine } from '../../report/printable.js';
import { brokenConfig } from '../model/commands.js';
import { selectedRow, type State } from '../model/state.js';
import { Lines } from './canvas.js';
import { cutStart, joined, lineWidth, span, spread, type Line } from './text.js';

const SIGNS = { good: '✓', warning: '!', error: '✗' };

/** Each is a key, a space, and what it does. */
const hints = (...all: string[]): Line =>
  joined(
    all.map((hint) => [span(hint.slice(0, hint.indexOf(' ')), 'accent'), span(hint.slice(hint.indexOf(' ')), 'dim')]),
    2,
  );

export function Footer({ state }: { state: State }) {
  const { width } = state.size;
  return <Lines lines={[[span(' '), ...footerLine(state, width - 2)]]} width={width} />;
}

function footerLine(state: State, width: number): Line {
  const { dialog, notice } = state;
  if (notice) return [span(`${SIGNS[notice.tone]} ${oneLine(notice.text)}`, notice.tone)];
  switch (dialog?.kind) {
    case 'filter':
      return prompt(
        'Filter',
        state.filter,
        hints('!word exclude', 'fixable with a fix', 'Enter keep', 'Esc clear'),
        width,
      );
    case 'base':
      return prompt('Base', dialog.text, hints('↓↑ pick', 'Enter choose', 'Esc cancel'), width);
    case 'confirm':
      return hints(dialog.order.risk ? 'y apply it' : 'y fix them', 'n cancel', 'j/k scroll');
    case 'help':
    case 'notes':
      return hints('Esc close', 'j/k scroll');
    case undefined: {
      if (state.writing) return [span('Writing…  ', 'dim'), ...hints('Esc cancel')];
      const always = hints('? help', 'q quit');
      const keys = keysFor(state);
      while (keys.length && lineWidth(hints(...keys)) + lineWidth(always) + 2 > width) keys.pop();
      return spread(hints(...keys), always, width);
    }
  }
}

function prompt(label: string, text: string, keys: Line, width: number): Line {
  const typed = [span(`${label}: `, 'active'), span(cutStart(text, width - label.length - 3)), span('█')];
  return spread(typed, lineWidth(typed) + lineWidth(keys) < width ? keys : [], width);
}

/** The most useful first, since a narrow screen drops the last. */
function keysFor(state: State): string[] {
  const row = selectedRow(state);
  const regroup = `r by ${state.grouping === 'file' ? 'rule' : 'file'}`;
  const clear = state.filter || state.severity ? ['Esc clear'] : [];
  if (!row) return [...(brokenConfig(state) ? ['e edit it'] : []), ...clear, 'Tab scope', 'b base', 'u undo'];
  const here = row.item
    ? [
        ...(row.item.warning.edits ? ['f fix'] : row.item.warning.unsafeFix ? ['f unsafe fix'] : []),
        'd disable',
        'e edit',
      ]
    : [`f fix ${state.grouping}`, row.group.folded ? 'l unfold' : 'h fold'];
  const wider = row.item ? ['F fix file', 'R fix rule'] : [];
  return [
    ...here,
    ...clear,
    '/ filter',
    'Tab scope',
    regroup,
    'b base',
    's severity',
    ...wider,
    'u undo',
    'w enlarge',
    'j/k move',
  ];
}
