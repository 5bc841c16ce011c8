// The panes that ask or tell something.
import { BINDINGS } from '../model/keys.js';
import { inside, type Size } from '../model/layout.js';
import { baseChoices, layout, notesOf, type State } from '../model/state.js';
import { breakdown } from './overview.js';
import { ScrollPane } from './pane.js';
import { fixLines } from './source.js';
import { counted, fit, restyle, span, wrap, type Line } from './text.js';

interface Content {
  readonly title: string;
  readonly lines: Line[];
}

/** Beside the list if there is room, else over it. */
export function dialogSize(state: State): Size {
  const { sideBySide, detail, body } = layout(state);
  return sideBySide ? { ...body, width: detail.width } : body;
}

export function DialogPane({ state, content }: { state: State; content: Content }) {
  const { title, lines } = content;
  return <ScrollPane size={dialogSize(state)} scroll={state.scroll} title={[span(title, 'active')]} lines={lines} />;
}

/** None for the filter, which is typed in the footer. */
export function dialogContent(state: State): Content | undefined {
  const { dialog } = state;
  const { width, height } = inside(dialogSize(state));
  switch (dialog?.kind) {
    case 'help':
      return { title: 'Keys', lines: help(width) };
    case 'notes': {
      const lines = notesOf(state).flatMap((note) => [...wrap(note, width), []]);
      return { title: 'Notes', lines: lines.length ? lines : [[span('There are none.', 'dim')]] };
    }
    case 'base': {
      const choices = baseChoices(state, dialog.text).map((ref, i) =>
        i === dialog.chosen ? restyle(fit([span(`▌ ${ref}`)], width), 'selected') : [span(`  ${ref}`)],
      );
      const top = Math.max(0, dialog.chosen - height + 1);
      return { title: 'Compare with the merge base of HEAD and…', lines: choices.slice(top, top + height) };
    }
    case 'confirm': {
      const { items, risk } = dialog.order;
      if (risk && items[0])
        return {
          title: 'Apply this unsafe fix?',
          lines: [...wrap(risk, width, 'warning'), ...fixLines(items[0], width)],
        };
      const files = new Set(items.map(({ file }) => file)).size;
      const title = `Fix ${counted(items.length, 'problem')} in ${counted(files, 'file')}?`;
      return { title, lines: breakdown(items, 'file', width) };
    }
    default:
      return undefined;
  }
}

const HELP_COLUMN = 37;

function help(width: number): Line[] {
  const sections = Object.entries(BINDINGS).map(([heading, bindings]): Line[] => [
    [span(heading, 'bold')],
    ...bindings.map(({ label, about }) => [span(label.padEnd(11), 'accent'), span(about)]),
    [],
  ]);
  if (width < 2 * HELP_COLUMN) return sections.flat();
  const [left = [], right = []] = [sections.slice(0, 2).flat(), sections.slice(2).flat()];
  return left.map((line, i) => [...fit(line, width >> 1), span(' '), ...(right[i] ?? [])]);
}
