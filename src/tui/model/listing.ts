// The rows of the list: problems that pass the filters, in groups.
import type { Severity } from '../../core/problem.js';
import type { Warning } from '../../report/result.js';
import type { File, Item } from './file.js';

export type Grouping = 'file' | 'rule';

export interface Filters {
  readonly filter: string;
  readonly severity: Severity | undefined;
}

export interface Arrangement extends Filters {
  readonly grouping: Grouping;
  /** Whether groups are folded, other than the `exceptions`. */
  readonly folded: boolean;
  readonly exceptions: ReadonlySet<string>;
}

export interface Group {
  /** A file's path, or a rule's name. */
  readonly name: string;
  readonly items: readonly Item[];
  readonly errors: number;
  readonly folded: boolean;
}

/** A problem, or without one the heading of its group. */
export interface Row {
  readonly group: Group;
  readonly item?: Item;
}

export interface Listing {
  readonly rows: readonly Row[];
  readonly groups: readonly Group[];
  /** The size of the largest group. */
  readonly largest: number;
  readonly items: readonly Item[];
  /** These count what the filters hide, too. */
  readonly errors: number;
  readonly warnings: number;
  readonly fixable: number;
}

export type Test = (path: string, warning: Warning) => boolean;

/** Each word must match, and one after `!` must not. */
export function testFor({ filter, severity }: Filters): Test {
  const words = [...filter.matchAll(/(!?)([^\s!]\S*)/g)].map(([, not, word = '']) => ({
    isWanted: !not,
    matches: testOfWord(word),
  }));
  return (path, warning) =>
    (!severity || warning.severity === severity) &&
    words.every(({ isWanted, matches }) => matches(path, warning) === isWanted);
}

/** `fixable`, or else a text or a regular expression to find in the path, the rule's name or the message. */
function testOfWord(word: string): Test {
  if (word === 'fixable') return (_, { edits }) => edits !== undefined;
  // A pattern is faster than lowering the case of tens of thousands of messages at each key.
  const literal = word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = new RegExp(isRegExp(word) ? `${word}|${literal}` : literal, 'i');
  return (path, { rule, text }) => pattern.test(path) || pattern.test(rule) || pattern.test(text);
}

function isRegExp(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

export const groupNameOf = ({ file, warning }: Item, grouping: Grouping): string =>
  grouping === 'file' ? file.path : warning.rule;

const countErrors = (items: readonly Item[]): number =>
  items.reduce((sum, { warning }) => sum + Number(warning.severity === 'error'), 0);

/** Files keep their order; rules are ranked by their counts. */
export function groupsOf(items: readonly Item[], grouping: Grouping, isFolded?: (name: string) => boolean): Group[] {
  const members = new Map<string, Item[]>();
  for (const item of items) {
    const name = groupNameOf(item, grouping);
    if (!members.get(name)?.push(item)) members.set(name, [item]);
  }
  const groups = [...members].map(([name, items]) => ({
    name,
    items,
    errors: countErrors(items),
    folded: isFolded?.(name) ?? false,
  }));
  return grouping === 'file' ? groups : groups.sort(byCount);
}

export const byCount = (a: Group, b: Group): number => b.items.length - a.items.length || (a.name < b.name ? -1 : 1);

export function list(files: readonly File[], arrangement: Arrangement): Listing {
  const { grouping, folded, exceptions } = arrangement;
  const passes = testFor(arrangement);
  const all: Item[] = [];
  for (const file of files.toSorted((a, b) => (a.path < b.path ? -1 : 1)))
    for (const item of file.items) all.push(item);
  const items = all.filter(({ file, warning }) => passes(file.path, warning));
  const groups = groupsOf(items, grouping, (name) => folded !== exceptions.has(name));

  const rows: Row[] = [];
  for (const group of groups) {
    rows.push({ group });
    if (!group.folded) for (const item of group.items) rows.push({ group, item });
  }
  const errors = countErrors(all);
  return {
    rows,
    groups,
    largest: groups.reduce((most, group) => Math.max(most, group.items.length), 0),
    items,
    errors,
    warnings: all.length - errors,
    fixable: all.reduce((sum, { warning }) => sum + Number(!!warning.edits), 0),
  };
}
