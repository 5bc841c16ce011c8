// The cheap check. At build time the lexer was asked which short runs of keywords, lengths, colors and the like each
// grammar takes (scripts/grammar/shapes.js); a text that has one of those shapes needs no lexer.
import { lazy, memoize } from '../../syntax/memo.js';
import { NAMED_COLORS } from '../colors.js';
import { unprefixed } from '../vendor.js';
import { kindPatterns, kindStarts, shapeTables, tableIndexes } from '../generated/shapes.js';

interface ShapeTable {
  /** The letter that stands for each keyword and `<kind` in a shape. */
  readonly letters: ReadonlyMap<string, string>;
  /** Each shape that fits, between spaces, with a comma after it if it can also be an item of a list. */
  readonly shapes: string;
}

const indexes = lazy(() => new Map(Object.entries(JSON.parse(tableIndexes) as Record<string, number>)));

const tables: ShapeTable[] = [];

function tableFor(subject: string): ShapeTable | undefined {
  // As in the lexer, a prefixed property without a grammar has that of the plain one.
  const index = indexes().get(subject) ?? indexes().get(unprefixed(subject));
  return index === undefined ? undefined : (tables[index] ??= readTable(index));
}

function readTable(index: number): ShapeTable {
  const [classes = '', shapes] = shapeTables[index]?.split('\n') ?? [];
  const letters = new Map<string, string>();
  classes.split(';').forEach((members, place) => {
    for (const member of members.split(' ')) letters.set(member, String.fromCharCode(65 + place));
  });
  return { letters, shapes: ` ${shapes} ` };
}

const kinds = lazy(() =>
  Object.entries(kindPatterns).map(([kind, pattern]) => ({
    kind: `<${kind}`,
    start: new RegExp(`^(?:${kindStarts[kind] ?? ''})`),
    pattern: new RegExp(`^(?:${pattern})$`),
  })),
);

const kindOf = memoize(
  (component) => kinds().find(({ start, pattern }) => start.test(component) && pattern.test(component))?.kind ?? '',
);

/** A string, a separator, a word, or a function with up to two more levels of parentheses inside. */
const COMPONENT =
  /[ \t\r\n]*("[^"]*"|'[^']*'|[,/]|[\w-]*\([^()]*(?:\([^()]*(?:\([^()]*\)[^()]*)*\)[^()]*)*\)|[\w#%.-]+(?![^ \t\r\n,/]))/y;

/** Letters outside ASCII may turn into ASCII ones in lower case, and regular expressions know more kinds of space. */
const DECEPTIVE = /[\v\u0130\u212a]|[^\S -~\t\r\n]/;

/**
 * Whether the text is sure to fit the grammar of a `property`, an `@at-rule`'s prelude or an `@at-rule descriptor`.
 * False says nothing.
 */
export function hasKnownShape(subject: string, text: string): boolean {
  const table = tableFor(subject);
  if (!table || DECEPTIVE.test(text)) return false;
  const { letters, shapes } = table;
  const lowerCase = text.trim().toLowerCase();
  let shape = '';
  let inList = false;
  for (COMPONENT.lastIndex = 0; COMPONENT.lastIndex < lowerCase.length;) {
    const component = COMPONENT.exec(lowerCase)?.[1];
    if (component === undefined) return false;
    if (component === ',') {
      if (!shapes.includes(` ${shape}, `)) return false;
      shape = '';
      inList = true;
    } else shape += letters.get(component) ?? letters.get(kindOf(component)) ?? '?';
  }
  return shapes.includes(` ${shape}, `) || (!inList && shape !== '' && shapes.includes(` ${shape} `));
}

/** Whether the text is one word that the subject is sure to refuse, as the commonest mistakes are. False says nothing. */
export function isForeignKeyword(subject: string, text: string): boolean {
  const word = /^[a-z][a-z-]*(?= *$)/.exec(text)?.[0];
  const letters = tableFor(subject)?.letters;
  if (!word || !letters || kindOf(word) !== '<word') return false;
  // The tables leave out the names of system colors.
  return !letters.has(word) && !letters.has('<word') && !letters.has('<color');
}

/** The keywords that the subject takes outside functions, for suggestions. */
export function keywordsFor(subject: string): string[] {
  const members = [...(tableFor(subject)?.letters.keys() ?? [])];
  return [...members.filter((member) => /^[a-z]/.test(member)), ...(members.includes('<color') ? NAMED_COLORS : [])];
}
