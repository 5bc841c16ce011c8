// PostCSS's parser, spared some work for a tree that only ours is built from. A test holds the two to the same trees.
import { Declaration, Input } from 'postcss';
import type { default as PostcssParser, Token } from 'postcss/lib/parser';
import { memoizeByObject } from './object-memo.js';
import type { Syntax } from './parse.js';

const FIRST_COLUMN = { line: 1, col: 1 };

/** A tenth of PostCSS's time goes into the line and column of each node. Our tree needs only offsets. */
class InputWithoutLines extends Input {
  override fromOffset() {
    return FIRST_COLUMN;
  }
}

/** A value with a comment, an annotation, a colon or a space at its end has to be taken apart. */
const NOT_VERBATIM = /[!:]|\/[*/]|\s$/;

const quickParser = memoizeByObject(
  (Base: typeof PostcssParser) =>
    class extends Base {
      /** Most declarations are `name: value;`, with a value that stays as it is written. */
      protected override decl(tokens: Token[], isCustom: boolean): void {
        const name = tokens[0] as Token;
        const last = tokens[tokens.length - 1] as Token;
        const isUsual = tokens.length > 4 && last[0] === ';' && name[0] === 'word' && tokens[1]?.[0] === ':';
        const from = isUsual && tokens[2]?.[1] === ' ' && tokens[3]?.[2];
        const value = from && this.input.css.slice(from, last[2]);
        if (!value || NOT_VERBATIM.test(value) || name[1][0] === '_' || name[1][0] === '*')
          return super.decl(tokens, isCustom);
        const node = new Declaration();
        this.init(node, name[2]);
        this.semicolon = true;
        node.prop = name[1];
        node.raws.between = ': ';
        node.value = value;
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
