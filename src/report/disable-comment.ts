// The edits that turn a problem's rule off on its line, or in its file.
import type { TextEdit } from '../core/edit.js';
import { SYNTAX_ERROR, UNCHECKED } from '../core/problem.js';
import { Lines, newlineOf } from '../syntax/lines.js';
import { endOfLine, stepOver } from '../syntax/scan.js';
import { span, tokenOf, type Span, type Token } from '../syntax/span.js';
import type { Warning } from './result.js';

const NOT_RULES = [SYNTAX_ERROR, UNCHECKED, 'reportDisables'];

/** A rule's name, which a plugin chooses, must not end the comment or its attribute. Reports on comments start with `--`. */
const RULE_NAME = /^[\w@][\w@/.-]*$/;

const MARKUP = /^\s*(?:<|\{|---\r?\n)|\n<\/style>/;
const EMBEDDED_CSS =
  /<!--[^]*?-->|<style\b(?:"[^"]*"|'[^']*'|[^"'>])*>([^]*?)<\/style|\sstyle\s*=\s*(?:"([^"]*)"|'([^']*)')/dgi;
const BARE_URL = /url\(\s*[^\s"')][^)]*\)/iy;

/**
 * A `disable-next-line` comment above the line, or one more rule in the comment that is there. Where none can stand, a
 * `disable-line` comment in the line. No edits if neither can, or if no comment hides this kind of problem.
 * `text` has no byte-order mark, and `prefix` is the file's `configurationComment`.
 */
export function disableForLine(
  text: string,
  { rule, line, column }: Pick<Warning, 'rule' | 'line' | 'column'>,
  prefix = 'stylelint',
): TextEdit[] {
  const lines = new Lines(text);
  const css = cssAround(text, lines.offsetAt({ line, column }));
  if (!css || NOT_RULES.includes(rule) || !RULE_NAME.test(rule)) return [];

  const start = lines.startOf(line);
  const tokens = opaqueTokens(text, css.start, start);
  // `@charset` counts only as the very first bytes of a file.
  const charset = line === 1 ? (/^@charset[^;\n]*;/i.exec(text)?.[0].length ?? 0) : 0;
  const free = Math.max(start, css.start, tokens.at(-1)?.end ?? 0, charset);
  if (free > lines.endOf(line)) return [];
  if (free > start) {
    const comment = `/* ${prefix}-disable-line ${rule} */`;
    return insert(free, free === css.start ? `${comment} ` : ` ${comment}`);
  }

  const directive = `${prefix}-disable-next-line`;
  const existing = commentAbove(directive, tokens, lines, line);
  if (existing) return extend(existing, directive, rule);
  const indent = /^[ \t]*/.exec(lines.textOf(line))?.[0] ?? '';
  return insert(start, `${indent}/* ${directive} ${rule} */${newlineOf(text)}`);
}

/**
 * A `disable` comment at the top of the stylesheet, or of the first `<style>` block. No edits if a comment names the
 * rule already, since disabling a rule twice is an error.
 */
export function disableForFile(
  text: string,
  { rule, line }: Pick<Warning, 'rule' | 'line'>,
  prefix = 'stylelint',
): TextEdit[] {
  const isNamed = text
    .split(`${prefix}-`)
    .slice(1)
    .some((rest) =>
      /^[^*\n]*/
        .exec(rest)?.[0]
        .split(/[\s,]+/)
        .includes(rule),
    );
  const opening = (MARKUP.test(text) ? /<style\b(?:"[^"]*"|'[^']*'|[^"'>])*>/i : /^(?:@charset[^;\n]*;)?/i).exec(text);
  if (!opening || isNamed || NOT_RULES.includes(rule) || !RULE_NAME.test(rule)) return [];
  const at = opening.index + opening[0].length;
  if (new Lines(text).lineAt(at) > line) return [];
  const comment = `/* ${prefix}-disable ${rule} */`;
  return insert(at, at ? newlineOf(text) + comment : comment + newlineOf(text));
}

const insert = (at: number, text: string): TextEdit[] => [{ start: at, end: at, text }];

/** The whole of a stylesheet; in markup, the `<style>` block or `style` attribute that holds the offset. */
function cssAround(text: string, offset: number): Span | undefined {
  if (!MARKUP.test(text)) return span(0, text.length);
  for (const { indices } of text.matchAll(EMBEDDED_CSS)) {
    const [start, end] = indices?.slice(1).find(Boolean) ?? [];
    if (start !== undefined && end !== undefined && start <= offset && offset <= end) return span(start, end);
  }
  return undefined;
}

/** The comments, strings, URLs and escapes that start in a stretch: no comment can be put inside one. */
function opaqueTokens(text: string, from: number, to: number): Token[] {
  const tokens: Token[] = [];
  for (let at = from, next; at < to; at = next) {
    BARE_URL.lastIndex = at;
    if (BARE_URL.test(text)) next = BARE_URL.lastIndex;
    else next = text.startsWith('//', at) ? endOfLine(text, at) : stepOver(text, at);
    if (next > at + 1) tokens.push(tokenOf(text, at, next));
  }
  return tokens;
}

/** The `disable-next-line` comment that applies to the line. Its description may run on over further `//` comments. */
function commentAbove(directive: string, tokens: readonly Token[], lines: Lines, line: number): Token | undefined {
  let below: Token | undefined;
  for (const token of tokens.toReversed()) {
    if (lines.lineAt(token.end - 1) !== (below ? lines.lineAt(below.start) : line) - 1) return undefined;
    const isInline = token.text.startsWith('//');
    if (token.text.startsWith('/') && token.text.slice(2).trimStart().startsWith(directive)) {
      const runsOn = isInline && (token.text.includes(' --') || /^\/\/\s*--/.test(below?.text ?? ''));
      return !below || runsOn ? token : undefined;
    }
    if (isInline) below = token;
  }
  return undefined;
}

function extend({ start, text }: Token, directive: string, rule: string): TextEdit[] {
  const from = text.indexOf(directive) + directive.length;
  const [list = ''] = text.slice(from).split(/\s-{2,}(?:\s|$)|\*\/$/);
  // Without a list it disables every rule already.
  if (!list.trim() || list.split(',').some((name) => name.trim() === rule)) return [];
  return insert(start + from + list.trimEnd().length, `, ${rule}`);
}
