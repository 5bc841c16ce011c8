import type { CssSyntaxError, Document, ProcessOptions, Root, Stringifier } from 'postcss';
import { Lines, newlineOf } from './lines.js';
import { applyMasks, type Mask, type Masker } from './masks/mask.js';
import { TreeBuilder } from './tree-builder.js';
import type { Language, Stylesheet } from './tree.js';

/** A PostCSS syntax, with what Hemline needs to know about it. */
export interface Syntax {
  parse(text: string, options: Pick<ProcessOptions, 'from' | 'map'>): Root | Document;
  /** Quicker, for when no project code reads the tree: the nodes have offsets, but no true lines or columns. */
  readonly parseWithoutLines?: Syntax['parse'];
  /** For plugins, which fix by changing the tree. Without one, the tree is written as CSS. */
  readonly stringify?: Stringifier | undefined;
  /** By default CSS. A `<style>` block names its own. */
  readonly language?: Language;
  /** Whether its nodes' offsets are known to count from the start of the file. */
  readonly exactOffsets?: boolean;
  readonly masker?: Masker;
}

/** The text is not valid in its syntax. */
export class ParseError extends Error {
  constructor(
    reason: string,
    readonly range: { line: number; column: number; endLine?: number; endColumn?: number },
  ) {
    super(reason);
  }
}

export const BOM = '\uFEFF';

/** Parses a file's text. Throws a `ParseError` or a `LimitError`. */
export function parseStylesheet(
  source: string,
  syntax: Syntax,
  path?: string,
  directivePrefix = 'stylelint',
): Stylesheet {
  const hasBom = source.startsWith(BOM);
  const { text, masks, postcss } = parseMasked(syntax, hasBom ? source.slice(1) : source, path);
  const lines = new Lines(text);
  const builder = new TreeBuilder(text, lines, syntax.exactOffsets ?? false, directivePrefix);
  const embedded = postcss.type === 'document';
  const roots = (embedded ? postcss.nodes : [postcss]).map((root) =>
    builder.root(root, embedded, syntax.language ?? 'css'),
  );
  return {
    text,
    masks: masks.length ? masks : undefined,
    hasBom,
    lines,
    directivePrefix,
    newline: newlineOf(text),
    roots,
    postcss,
  };
}

function parseMasked(syntax: Syntax, source: string, path: string | undefined) {
  const under = (masks: Mask[]) => {
    const text = applyMasks(source, masks);
    return { text, masks, postcss: parseWith(syntax, text, path) };
  };
  const { always, onError } = syntax.masker ?? {};
  try {
    return under(always?.(source, path ?? '') ?? []);
  } catch (error) {
    const masks = error instanceof ParseError ? onError?.(source, path ?? '') : undefined;
    if (!masks?.length) throw error;
    return under(masks);
  }
}

function parseWith(syntax: Syntax, text: string, path: string | undefined): Root | Document {
  try {
    // A source map named in the file must not be read: it would move positions, or fail to load.
    return syntax.parse(text, { from: path, map: { prev: false } });
  } catch (error) {
    // postcss-less trips over some unfinished input, such as a lone `@`, where it should report it.
    if (error instanceof TypeError && syntax.exactOffsets)
      throw new ParseError('Unfinished or malformed code', { line: 1, column: 1 });
    if (!isCssSyntaxError(error)) throw error;
    const { reason, line = 1, column = 1, endLine, endColumn } = error;
    throw new ParseError(reason, { line, column, endLine, endColumn });
  }
}

/** By name, because a project's syntax throws the class of its own copy of PostCSS. */
const isCssSyntaxError = (error: unknown): error is CssSyntaxError =>
  (error as Error | undefined)?.name === 'CssSyntaxError';
