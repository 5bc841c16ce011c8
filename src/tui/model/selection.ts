// Finds the selected row again once the list has changed under it.
import { difference, offsetOf, type File, type Item } from './file.js';
import { groupNameOf, type Grouping, type Listing, type Row } from './listing.js';

/** The index in `after` of the same problem or group, or else of the problem that now follows where it was. */
export function follow(before: Listing, cursor: number, after: Listing, grouping: Grouping): number {
  const { group, item } = before.rows[cursor] ?? {};
  const headings = new Map<string, number>();
  after.rows.forEach((row, i) => row.item ?? headings.set(row.group.name, i));
  const firstProblemFrom = (at: number) => (after.rows[at + 1]?.item ? at + 1 : at);
  if (!group) return firstProblemFrom(0);

  const heading = headings.get(item ? groupNameOf(item, grouping) : group.name);
  if (heading !== undefined) {
    const { items, folded } = (after.rows[heading] as Row).group;
    return !item || folded ? heading : heading + 1 + indexAmong(items, item);
  }
  const successor = before.groups.slice(before.groups.indexOf(group)).find(({ name }) => headings.has(name));
  const at = successor && headings.get(successor.name);
  if (at === undefined) return Math.max(0, after.rows.length - 1);
  return item ? firstProblemFrom(at) : at;
}

/** Where the problem is among a group's, or the one after it, or the last. */
function indexAmong(items: readonly Item[], old: Item): number {
  const { path } = old.file;
  const file = items.find((each) => each.file.path === path)?.file;
  const offset = file ? movedOffset(old, file.text) : 0;
  const same = file && sameProblem(old, file, offset);
  const index = same ? items.indexOf(same) : -1;
  if (index >= 0) return index;
  const next = items.findIndex((each) => (each.file === file ? offsetOf(each) >= offset : each.file.path > path));
  return next < 0 ? items.length - 1 : next;
}

function movedOffset(item: Item, text: string): number {
  const offset = offsetOf(item);
  const edit = difference(item.file.text, text);
  return offset >= edit.end ? offset + text.length - item.file.text.length : Math.min(offset, edit.start);
}

/** Like problems share an identity: their order tells them apart, or their place if one came or went. */
function sameProblem(old: Item, file: File, offset: number): Item | undefined {
  const { rule, identity } = old.warning;
  const isLike = ({ warning }: Item) => warning.rule === rule && warning.identity === identity;
  const [were, are] = [old.file.items.filter(isLike), file.items.filter(isLike)];
  if (were.length === are.length) return are[were.indexOf(old)];
  return file.items.find((each) => each.warning.rule === rule && offsetOf(each) === offset);
}
