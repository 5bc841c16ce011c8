// Which stretch of a value has which type: in `border: 1px solid red`, the `1px` is a `line-width` and a `length`.
import type * as csstree from 'css-tree';
import { lazy, memoize } from '../../syntax/memo.js';
import type { Part } from '../../syntax/span.js';
import { enclosingFunction, parseValue } from '../../syntax/value.js';
import { isMathFunction } from '../functions.js';
import { quantitiesIn } from '../units.js';
import { createLibraryLexer, quietly } from './css-tree.js';
import { definitionsWith, type Extension } from './definitions.js';

export interface TypedPart extends Part {
  readonly type: string;
}

/** The parts of a value that have one of the wanted types; nothing if it does not fit the property. It has no comments. */
export type TypedPartFinder = (property: string, value: string) => readonly TypedPart[] | undefined;

/** How the lexer read a text: a token, or a piece of the grammar with what it matched. */
interface Trace {
  readonly syntax: { readonly type: string; readonly name?: string } | null;
  readonly token?: string;
  readonly match?: readonly Trace[];
}

/** The finder throws if one of the types is unknown. */
export function createTypedPartFinder(types: readonly string[], extension: Extension = {}): TypedPartFinder {
  const lexer = lazy(() => {
    const made = createLibraryLexer(definitionsWith([extension]));
    const unknown = types.find((type) => !made.getType(type));
    if (unknown !== undefined)
      throw new Error(`the configuration lists "${unknown}", which is not a type of CSS value`);
    return made;
  });
  const find = memoize((question) => {
    const [property, value] = JSON.parse(question) as [string, string];
    const trace = traceOf(lexer(), property, value);
    return trace ? [...partsOf(trace, value, types), ...operandsOf(lexer(), value, types)] : undefined;
  });
  return (property, value) => find(JSON.stringify([property, value]));
}

const traceOf = (lexer: csstree.Lexer, property: string, value: string): Trace | null =>
  quietly(() => (lexer.matchProperty(property, value) as unknown as { matched: Trace | null }).matched);

/** All but calculations, for which their operands stand. */
function partsOf(trace: Trace, value: string, types: readonly string[]): TypedPart[] {
  const calculations = new Set(
    parseValue(value).all.flatMap((node) => (node.type === 'function' && isMathFunction(node) ? node.from : [])),
  );
  const found = new Map<string, TypedPart>();
  const starts: number[] = [];
  let to = 0;

  function visit({ syntax, token, match = [] }: Trace): void {
    const first = starts.length;
    if (token !== undefined) {
      const from = value.indexOf(token, to);
      starts.push(from);
      to = from + token.length;
    }
    match.forEach(visit);
    const from = starts[first];
    const type = syntax?.type === 'Type' ? syntax.name : undefined;
    if (from === undefined || type === undefined || !types.includes(type) || calculations.has(from)) return;
    found.set(`${from} ${to} ${type}`, { from, to, type });
  }

  visit(trace);
  return [...found.values()];
}

/** The lexer does not look inside calculations, so each number there has the types that it could have on its own. */
const operandsOf = (lexer: csstree.Lexer, value: string, types: readonly string[]): TypedPart[] =>
  quantitiesIn(parseValue(value))
    .filter(({ node }) => enclosingFunction(node, isMathFunction))
    .flatMap(({ from, to }) =>
      types.filter((type) => !lexer.matchType(type, value.slice(from, to)).error).map((type) => ({ from, to, type })),
    );
