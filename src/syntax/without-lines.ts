// A tenth of PostCSS's time goes into the line and column of each node. Our tree needs only offsets.
import { Input } from 'postcss';
import type PostcssParser from 'postcss/lib/parser';
import type { Syntax } from './parse.js';

const FIRST_COLUMN = { line: 1, col: 1 };

class InputWithoutLines extends Input {
  override fromOffset() {
    return FIRST_COLUMN;
  }
}

/** The `syntax` does the same with lines and columns, which an error needs. */
export const withoutLines =
  (Parser: typeof PostcssParser, syntax: Syntax): Syntax['parse'] =>
  (text, options) => {
    try {
      const parser = new Parser(new InputWithoutLines(text, options));
      parser.parse();
      return parser.root;
    } catch {
      return syntax.parse(text, options);
    }
  };
