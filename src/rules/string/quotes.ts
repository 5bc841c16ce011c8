import { replace } from '../../core/edit.js';
import { oneOf, toggle } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { hasInterpolation } from '../../css/dialect.js';
import type { TextPart } from '../../syntax/span.js';

const NAMES = { '"': 'double', "'": 'single' };
type Quote = keyof typeof NAMES;

const ESCAPE_MAY_SHOW = 'The backslash may reach the output if Sass or Less unquotes the string.';

const contentOf = ({ text }: TextPart): string => text.slice(1, -1);

const escapeQuotes = (content: string, quote: Quote): string =>
  content.replace(/\\[^]|["']/g, (found) => (found === quote ? `\\${quote}` : found));

const unescapeQuotes = (content: string): string => content.replace(/\\(["'])|(\\[^])/g, '$1$2');

export default defineRule({
  name: 'string-quotes',
  summary: 'Write strings in one kind of quotes.',
  why: 'Both kinds of quotes mean the same. With one kind, a search for a string finds all its uses.',
  messageArgs: ['"single" or "double"'],
  fixSafety:
    'In Sass and Less it is unsafe to add or remove an escape. No fix is offered where the new quotes would end a `style` attribute, or would have to be escaped in an interpolation.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ single: 'Single quotes.', double: 'Double quotes.' }),
  secondary: { avoidEscape: toggle('Allow the other quotes where they spare an escape.', true) },
  examples: [
    { options: 'double', bad: "a { content: 'x' }", good: 'a { content: "x" }' },
    { options: 'single', bad: '[type="text"] {}', good: "[type='text'] {}" },
    { options: ['single', { avoidEscape: false }], bad: `a { content: "it's" }`, good: "a { content: 'it\\'s' }" },
  ],
  create({ primary, options: { avoidEscape }, report, root, sheet }) {
    const [preferred, other]: [Quote, Quote] = primary === 'double' ? ['"', "'"] : ["'", '"'];
    const hostQuote = root.host === 'attribute' ? sheet.text[root.start - 1] : undefined;

    function requote(string: TextPart, content: string, quote: Quote): void {
      const escaped = escapeQuotes(content, quote);
      const closed = string.text.length > 1 && string.text.at(-1) === string.text[0];
      const canFix = closed && quote !== hostQuote && (escaped === content || !hasInterpolation(content));
      report(string, `Write this string in ${NAMES[quote]} quotes`, {
        args: [NAMES[quote]],
        fix: canFix ? replace(string, quote + escaped + quote) : undefined,
        unsafe: root.language !== 'css' && escaped !== contentOf(string) ? ESCAPE_MAY_SHOW : undefined,
      });
    }

    function check(string: TextPart): void {
      if (string.text[0] !== other || (avoidEscape && string.text.includes(preferred))) return;
      requote(string, contentOf(string), preferred);
    }

    return {
      valueString: check,
      // Only double quotes are valid there.
      preludeString: (string, { name }) => name !== 'charset' && check(string),
      attributeSelector({ value }) {
        if (value?.text[0] !== preferred && value?.text[0] !== other) return;
        const content = unescapeQuotes(contentOf(value));
        if (avoidEscape && content.includes(preferred) && content.includes(other)) return;
        const quote = avoidEscape && content.includes(preferred) ? other : preferred;
        if (value.text[0] !== quote) requote(value, content, quote);
      },
    };
  },
});
