// Which key does what. The help is printed from the same table.
import * as commands from './commands.js';
import type { Command, Step } from './commands.js';
import { mouseCommand } from './mouse.js';
import { clamp, relist } from './reduce.js';
import { baseChoices, VIEWS, type Dialog, type State } from './state.js';

/** A key is the character that it types, or a name such as `up`, `enter` or `ctrl+d`. */
type Keys = Readonly<Record<string, Command>>;

interface Binding {
  readonly label: string;
  readonly about: string;
  readonly keys: Keys;
}

const { cause, cycleView, fixAlike, fold, jumpToGroup, move, open, scrollBy, show, turnPage } = commands;

const bind = (label: string, about: string, keys: Keys): Binding => ({ label, about, keys });

export const BINDINGS: Readonly<Record<string, readonly Binding[]>> = {
  Move: [
    bind('j k ↓ ↑', 'Down, up', { j: move(1), down: move(1), k: move(-1), up: move(-1) }),
    bind('PgDn PgUp', 'By a page', {
      pagedown: turnPage(1),
      'ctrl+f': turnPage(1),
      pageup: turnPage(-1),
      'ctrl+b': turnPage(-1),
    }),
    bind('^D ^U', 'By half a page', { 'ctrl+d': turnPage(0.5), 'ctrl+u': turnPage(-0.5) }),
    bind('g G', 'First, last', { g: move(-Infinity), home: move(-Infinity), G: move(Infinity), end: move(Infinity) }),
    bind('] [', 'Next, previous group', { ']': jumpToGroup(1), '[': jumpToGroup(-1) }),
    bind('h l ← →', 'Fold, unfold', { h: fold(true), left: fold(true), l: fold(false), right: fold(false) }),
    bind('Space z', 'Toggle one fold, all', { ' ': fold(), z: commands.foldAll }),
    bind('J K', 'Scroll the details', { J: scrollBy(1), K: scrollBy(-1) }),
  ],
  Act: [
    bind('f', 'Fix this problem or group', { f: commands.fixSelected }),
    bind('F', 'Fix this file', { F: fixAlike('file') }),
    bind('R', 'Fix this rule', { R: fixAlike('rule') }),
    bind('A', 'Fix all that is listed', { A: commands.fixAll }),
    bind('d', 'Disable for this line', { d: commands.disable }),
    bind('u', 'Undo a fix or disable', { u: cause('undo') }),
    bind('e Enter', 'Open in your editor', { e: commands.edit, enter: commands.activate }),
  ],
  Show: [
    bind('Tab 1-5', 'All, or a diff scope', {
      tab: cycleView(1),
      'shift+tab': cycleView(-1),
      ...Object.fromEntries(VIEWS.map((view, i) => [i + 1, show(view)])),
    }),
    bind('b', 'Choose the base', { b: commands.chooseBase }),
    bind('r', 'Group by rule or file', { r: commands.regroup }),
    bind('w', 'Enlarge the list', { w: commands.enlarge }),
    bind('/', 'Filter', { '/': open({ kind: 'filter' }) }),
    bind('s', 'Errors, warnings, both', { s: commands.cycleSeverity }),
    bind('Esc', 'Clear filters, or cancel', { escape: commands.cancel }),
    bind('n', 'Read the notes', { n: open({ kind: 'notes' }) }),
  ],
  Other: [bind('?', 'This help', { '?': open({ kind: 'help' }) }), bind('q', 'Quit', { q: cause('quit') })],
};

const BROWSING = new Map(
  Object.values(BINDINGS).flatMap((section) => section.flatMap(({ keys }) => Object.entries(keys))),
);

const EVERYWHERE: Keys = { 'ctrl+c': cause('quit'), 'ctrl+z': cause('suspend'), 'ctrl+l': cause('redraw') };

const close = open(undefined);

export function press(before: State, key: string): Step {
  const state = { ...before, notice: undefined };
  const command =
    EVERYWHERE[key] ?? mouseCommand(key) ?? (state.dialog ? inDialog(state.dialog, key) : BROWSING.get(key));
  return command?.(state) ?? state;
}

/** Whether keys are text for now. */
export const isTyping = ({ dialog }: State): boolean => dialog?.kind === 'filter' || dialog?.kind === 'base';

function inDialog(dialog: Dialog, key: string): Command {
  const step = { down: 1, up: -1 }[key];
  if (dialog.kind === 'filter') {
    if (step) return move(step);
    if (key === 'enter') return close;
    if (key === 'escape') return (state) => relist({ ...close(state), filter: '' });
    return (state) => relist({ ...state, filter: typed(state.filter, key) });
  }
  if (dialog.kind === 'base') return key === 'escape' ? close : (state) => inBaseDialog(state, dialog, key, step);
  const scroll = step ?? { j: 1, k: -1 }[key];
  if (scroll) return scrollBy(scroll);
  if (dialog.kind !== 'confirm' || key !== 'y') return close;
  return (state) => ({ ...close(state), effect: { type: 'fix', order: dialog.order } });
}

function inBaseDialog(state: State, dialog: Dialog & { kind: 'base' }, key: string, step: number | undefined): State {
  const choices = baseChoices(state, dialog.text);
  if (key === 'enter') return { ...close(state), base: choices[dialog.chosen] };
  if (step) return { ...state, dialog: { ...dialog, chosen: clamp(dialog.chosen + step, 0, choices.length - 1) } };
  const text = key === 'tab' ? (choices[dialog.chosen] ?? '') : typed(dialog.text, key);
  return { ...state, dialog: { ...dialog, text, chosen: 0 } };
}

function typed(text: string, key: string): string {
  if (key === 'backspace') return text.replace(/.$/u, '');
  if (key === 'ctrl+w') return text.replace(/\S*\s*$/, '');
  if (key === 'ctrl+u') return '';
  return [...key].length === 1 ? text + key : text;
}
