// Valid Less that postcss-less cannot parse.
import { afterClosing, blank, findComments, skipSpace, stepOver } from '../scan.js';
import { applyMasks, asComment, masked, type Mask } from './mask.js';

const FUNCTION_CALL = /[a-z][\w-]*\(/iy;
const INTERPOLATION = /@\{[\w-]+\}/y;

export function maskLess(text: string): Mask[] {
  const comments = findComments(text, true);
  const code = blank(text, comments);
  const inStatements = statementMasks(code);
  const visible = applyMasks(text, inStatements);
  // The parser looks for the partner of a quote or bracket in a `//` comment.
  const inComments = comments
    .filter(({ from, to }) => visible.startsWith('//', from) && /["'(){};\\]|\/\*/.test(text.slice(from, to)))
    .map(({ from, to }) => ({ start: from, end: to, text: text.slice(from, to).replace(/["'(){};\\*]/g, '_') }));
  return [...inStatements, ...inComments].sort((a, b) => a.start - b.start);
}

/** A call such as `each()` that stands as a statement, and interpolation in an at-rule's name or prelude. */
function statementMasks(code: string): Mask[] {
  const masks: Mask[] = [];
  for (let start = skipSpace(code, 0), at = start; at < code.length;) {
    const interpolation = code[at] === '@' ? matchAt(INTERPOLATION, code, at) : undefined;
    const call = at === start ? callAt(code, at) : undefined;
    if (call) {
      masks.push(asComment(at, call));
      start = at = skipSpace(code, at + call.length);
    } else if (interpolation) {
      if (at > start && code[start] === '@' && code[start + 1] !== '{') masks.push(masked(at, interpolation));
      at += interpolation.length;
    } else if ('{};'.includes(code.charAt(at))) start = at = skipSpace(code, at + 1);
    else at = stepOver(code, at);
  }
  return masks;
}

/** The call with its semicolon. */
function callAt(code: string, start: number): string | undefined {
  const head = matchAt(FUNCTION_CALL, code, start);
  if (!head) return undefined;
  const end = afterClosing(code, start + head.length - 1);
  if (code[end - 1] !== ')') return undefined;
  return code.slice(start, code[skipSpace(code, end)] === ';' ? skipSpace(code, end) + 1 : end);
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}
