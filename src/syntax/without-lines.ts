// PostCSS's parser, spared some work for a tree that only ours is built from. A test holds the two to the same trees.
import { Input, type ChildNode } from 'postcss';
import type { default as PostcssParser, Token } from 'postcss/lib/parser';
import { memoizeByObject } from './object-memo.js';
import type { Syntax } from './parse.js';
import type { UsualDeclaration } from './tree-builder.js';

const FIRST_COLUMN = { line: 1, col: 1 };

/** A tenth of PostCSS's time goes into the line and column of each node. Our tree needs only offsets. */
class InputWithoutLines extends Input {
  override fromOffset() {
    return FIRST_COLUMN;
  }
}

/** A value with a comment, an annotation, a colon or a space at either end has to be taken apart. */
const NOT_VERBATIM = /[!:]|\/[*/]|\s$|^\s/;

const quickParser = memoizeByObject(
  (Base: typeof PostcssParser) =>
    class extends Base {
      /** Most declarations are `name: value;` or `name: value !important;`, with a value that stays as it is written. */
      protected override decl(tokens: Token[], isCustom: boolean): void {
        const count = tokens.length;
        const { 0: type, 1: name, 2: start } = tokens[0] as Token;
        const { 0: last, 2: end } = tokens[count - 1] as Token;
        const isUsual = count > 4 && last === ';' && type === 'word' && tokens[1]?.[0] === ':';
        const from = isUsual && tokens[2]?.[1] === ' ' && tokens[3]?.[2];
        const isImportant = from && tokens[count - 2]?.[1] === '!important' && tokens[count - 3]?.[1] === ' ';
        const text = from && this.input.css.slice(from, isImportant ? end - ' !important'.length : end);
        if (!text || NOT_VERBATIM.test(text) || name[0] === '_' || name[0] === '*') return super.decl(tokens, isCustom);
        const node: UsualDeclaration = { type: 'usual', start, name, text, end: end + 1 };
        this.current.nodes.push(node as unknown as ChildNode);
        this.spaces = '';
        this.semicolon = true;
      }

      /** Without a comment or a space at its end, a selector or prelude stays as it is written too. */
      protected override raw(node: Record<string, string>, part: string, tokens: Token[], isCustom?: boolean): void {
        const from = tokens[0]?.[2];
        const last = tokens[tokens.length - 1];
        const text =
          from !== undefined && last?.[2] !== undefined && this.input.css.slice(from, last[2] + last[1].length);
        if (text && !text.includes('/')) node[part] = text;
        else super.raw(node, part, tokens, isCustom);
      }
    },
);

/** Its nodes have the offsets of their starts, but no true lines or columns. The `syntax` gives those to an error. */
export const withoutLines =
  (Base: typeof PostcssParser, syntax: Syntax): Syntax['parse'] =>
  (text, options) => {
    try {
      const parser = new (quickParser(Base))(new InputWithoutLines(text, options));
      parser.parse();
      return parser.root;
    } catch {
      return syntax.parse(text, options);
    }
  };
