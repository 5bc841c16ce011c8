// What the user can ask for. Each command gives the next state, and may name something to be done outside it.
import path from 'node:path';
import { ExitCode } from '../../core/errors.js';
import type { Warning } from '../../report/result.js';
import type { Position } from '../../syntax/lines.js';
import type { Item } from './file.js';
import { groupNameOf, testFor, type Grouping } from './listing.js';
import { pageOf, relist, reveal, select } from './reduce.js';
import { selectedRow, shownFeed, VIEWS, type Dialog, type FixOrder, type State, type View } from './state.js';

export type Effect =
  | { readonly type: 'quit' | 'suspend' | 'redraw' | 'undo' | 'listRefs' | 'cancel' }
  | { readonly type: 'fix'; readonly order: FixOrder }
  | { readonly type: 'disable'; readonly item: Item }
  | { readonly type: 'edit'; readonly file: string; readonly position: Position };

export type Step = State & { readonly effect?: Effect };

export type Command = (state: State) => Step;

const refuse = (state: State, text: string): State => ({ ...state, notice: { tone: 'warning', text } });

export const cause =
  (type: 'quit' | 'suspend' | 'redraw' | 'undo'): Command =>
  (state) => ({ ...state, effect: { type } });

export const open =
  (dialog: Dialog | undefined): Command =>
  (state) => ({ ...state, dialog, scroll: 0 });

export const move =
  (rows: number): Command =>
  (state) =>
    select(state, state.cursor + rows);

export const turnPage =
  (pages: number): Command =>
  (state) =>
    select(state, state.cursor + Math.sign(pages) * Math.max(1, Math.floor(Math.abs(pages) * (pageOf(state) - 1))));

export const scrollBy =
  (rows: number): Command =>
  (state) => ({ ...state, scroll: Math.max(0, state.scroll + rows) });

export const jumpToGroup =
  (direction: 1 | -1): Command =>
  (state) => {
    const { rows } = state.listing;
    let at = state.cursor + direction;
    while (rows[at]?.item) at += direction;
    return rows[at] ? select({ ...state, top: at }, at) : state;
  };

/** Folds or unfolds the selected group; with no wish, the opposite of what it is. */
export const fold =
  (wish?: boolean): Command =>
  (state) => {
    const group = selectedRow(state)?.group;
    if (!group || group.folded === wish) return state;
    const exceptions = new Set(state.exceptions);
    if (!exceptions.delete(group.name)) exceptions.add(group.name);
    return relist({ ...state, exceptions });
  };

export const foldAll: Command = (state) =>
  relist({ ...state, folded: state.listing.groups.some(({ folded }) => !folded), exceptions: new Set() });

/** Rules start folded and from the top, which makes a bar chart of them. */
export const regroup: Command = (state) => {
  const grouping = state.grouping === 'file' ? 'rule' : 'file';
  const next = relist({ ...state, grouping, folded: grouping === 'rule', exceptions: new Set(), scroll: 0 });
  return grouping === 'file' && selectedRow(state)?.item ? next : select(next, 0);
};

export const cycleSeverity: Command = (state) =>
  relist({ ...state, severity: !state.severity ? 'error' : state.severity === 'error' ? 'warning' : undefined });

export const cancel: Command = (state) =>
  state.writing ? { ...state, effect: { type: 'cancel' } } : relist({ ...state, filter: '', severity: undefined });

export const enlarge: Command = (state) => reveal({ ...state, isEnlarged: !state.isEnlarged });

export const show =
  (view: View): Command =>
  (state) => ({ ...state, view, scroll: 0 });

export const cycleView =
  (step: 1 | -1): Command =>
  (state) =>
    show(VIEWS.at((VIEWS.indexOf(state.view) + step) % VIEWS.length) ?? 'all')(state);

export const chooseBase: Command = (state) =>
  state.inGit
    ? { ...open({ kind: 'base', text: '', chosen: 0 })(state), effect: { type: 'listRefs' } }
    : refuse(state, 'There is no base to choose outside a Git repository');

export const edit: Command = (state) => {
  const row = selectedRow(state);
  const item = row?.item ?? row?.group.items[0];
  const place = item ? { file: item.file.result.source, position: item.warning } : brokenConfig(state);
  return place ? { ...state, effect: { type: 'edit', ...place } } : state;
};

/** The message of a configuration's error starts with its file, and names the line if that is known. */
export function brokenConfig(state: State): { file: string; position: Position } | undefined {
  const { error } = shownFeed(state);
  const [, file, line] =
    (error?.code === ExitCode.config && /^((?!the )(?:\w:)?[^:\n]+)(?::(\d+))?: /.exec(error.message)) || [];
  if (!error || !file) return undefined;
  const [, atLine = line ?? 1, column = 1] = /at line (\d+), column (\d+)/.exec(error.message) ?? [];
  return { file: path.resolve(state.cwd, file), position: { line: Number(atLine), column: Number(column) } };
}

/** Opens a problem in the editor, and folds or unfolds a heading. */
export const activate: Command = (state) => (selectedRow(state)?.item ? edit(state) : fold()(state));

export const disable: Command = (state) => {
  const item = selectedRow(state)?.item;
  return item ? { ...state, effect: { type: 'disable', item } } : refuse(state, 'Select a problem first');
};

/** The selected problem, or on a heading its group. */
export const fixSelected: Command = (state) => {
  const item = selectedRow(state)?.item;
  if (!item) return fixAlike(state.grouping)(state);
  const { edits, unsafeFix } = item.warning;
  if (!edits && unsafeFix) {
    const items = [{ ...item, warning: { ...item.warning, edits: unsafeFix.edits } }];
    return open({ kind: 'confirm', order: { items, risk: unsafeFix.reason } })(state);
  }
  if (!edits) return refuse(state, 'This problem has no automatic fix; e opens it in your editor');
  return { ...state, effect: { type: 'fix', order: { items: [item] } } };
};

/** The listed problems that share the selection's file or rule. */
export const fixAlike =
  (shared: Grouping): Command =>
  (state) => {
    const row = selectedRow(state);
    if (!row) return state;
    const name = row.item ? groupNameOf(row.item, shared) : shared === state.grouping && row.group.name;
    if (!name) return refuse(state, 'Select a problem first');
    return fixListed(state, (path, { rule }) => (shared === 'file' ? path : rule) === name, shared === 'file');
  };

export const fixAll: Command = (state) => (selectedRow(state) ? fixListed(state, () => true, true) : state);

function fixListed(state: State, isMeant: (path: string, warning: Warning) => boolean, isByFile: boolean): Step {
  const isListed = testFor(state);
  const items = state.listing.items.filter(({ file, warning }) => warning.edits && isMeant(file.path, warning));
  const order: FixOrder = {
    items,
    includes: (path, warning) => isListed(path, warning) && isMeant(path, warning),
    isWholeFiles: isByFile && !state.filter && !state.severity,
  };
  if (!items.length) return refuse(state, 'None of these problems has a safe automatic fix');
  if (items.some(({ file }) => file !== items[0]?.file)) return open({ kind: 'confirm', order })(state);
  return { ...state, effect: { type: 'fix', order } };
}
