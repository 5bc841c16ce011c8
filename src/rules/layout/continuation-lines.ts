// The lines on which a selector, prelude or declaration goes on, and how deep in brackets each of them is.
import { findLiterals } from '../../syntax/literals.js';
import { isSpaceAt, skipSpaceBack } from '../../syntax/scan.js';

interface ContinuationLine {
  /** The offset at which the line starts. */
  readonly from: number;
  readonly inParens: boolean;
  /** The levels that brackets add: one for each that ended a line, less one for each that started a line. */
  readonly depth: number;
  /** Whether it starts with a closing parenthesis. */
  readonly closesParens: boolean;
}

/** The text with its strings and comments filled with a letter, which hides their brackets and line breaks. */
function withoutLiterals(text: string, lineComments: boolean): string {
  let code = '';
  for (const { from, to } of findLiterals(text, lineComments)) {
    code += text.slice(code.length, from) + 'x'.repeat(to - from);
  }
  return code + text.slice(code.length);
}

/** Every line of the text after the first that is not blank, and does not start inside a string or comment. */
export function continuationLines(text: string, lineComments: boolean): ContinuationLine[] {
  const code = withoutLiterals(text, lineComments);
  const lines: ContinuationLine[] = [];
  let open = 0;
  let depth = 0;
  for (const { 0: found, index } of code.matchAll(/[()]|\n[\t ]*/g)) {
    if (found === '(') open++;
    else if (found === ')') open = Math.max(0, open - 1);
    else if (!isSpaceAt(code, index + found.length)) {
      const inParens = open > 0;
      const first = code[index + found.length];
      // Parentheses that open on the first line take the place of the level that continuing would add.
      if (inParens && !lines.length) depth--;
      if (inParens && '({'.includes(code.charAt(skipSpaceBack(code, index) - 1))) depth++;
      if (inParens && (first === ')' || first === '}')) depth--;
      lines.push({ from: index + 1, inParens, depth: inParens ? depth : 0, closesParens: inParens && first === ')' });
    }
  }
  return lines;
}
