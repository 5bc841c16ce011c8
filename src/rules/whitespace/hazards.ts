// The places where rewriting a gap would change what the code means.
import { findComments } from '../../syntax/scan.js';
import type { Token } from '../../syntax/span.js';
import type { Stylesheet } from '../../syntax/tree.js';
import { breaksLine } from './gaps.js';

export function canRewrite(sheet: Stylesheet, gap: Token, replacement: string): boolean {
  const isEscaped = sheet.text[gap.start - 1] === '\\';
  const joinsLines = breaksLine(gap) && !replacement.includes('\n');
  if (replacement && isInSassFlag(sheet, gap)) return false;
  return !isEscaped && !(joinsLines && endsLineComment(sheet, gap.start)) && !isInNestedString(sheet.text, gap.start);
}

/** Unlike `!important`, these take no space after the `!`. */
const isInSassFlag = ({ text, roots }: Stylesheet, { start, end }: Token): boolean =>
  text[start - 1] === '!' &&
  roots.some(({ language }) => language === 'sass') &&
  ['default', 'global'].some((flag) => text.startsWith(flag, end));

function endsLineComment({ text, lines }: Stylesheet, at: number): boolean {
  const line = text.slice(lines.startOf(lines.lineAt(at)), at);
  return line.includes('//') && findComments(line, true).some(({ from }) => line[from + 1] === '/');
}

const OPEN_STRING_IN_INTERPOLATION = /#\{(?:[^"'}]|"[^"]*"|'[^']*')*(?:"[^"]*|'[^']*)$/;
/** Bounds the search, which a long line would otherwise repeat for each of its problems. */
const LONGEST_INTERPOLATION = 200;

/** In `"#{split($text, ",")}"` the inner string looks like code between two strings. */
export function isInNestedString(text: string, at: number): boolean {
  const before = text.slice(Math.max(0, at - LONGEST_INTERPOLATION), at);
  return before.includes('#{') && OPEN_STRING_IN_INTERPOLATION.test(before);
}
