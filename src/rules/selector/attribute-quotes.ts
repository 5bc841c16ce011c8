import { replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPreprocessorVariable } from '../../css/dialect.js';
import { isIdentifier, unescaped } from '../../css/identifier.js';

/** A string needs fewer escapes than an identifier: only those of code points, quotes and backslashes. */
const quote = (word: string) =>
  `"${word.replace(/\\([^])/g, (escape, char: string) => (/[\da-f"\\]/i.test(char) ? escape : char))}"`;

/** Text beyond ASCII, or with a backslash of its own, may keep its quotes. */
const needsNoQuotes = (content: string) => isIdentifier(content) && !/[\u0080-\uffff]|\\\\/.test(content);

const WAS_INVALID = 'Without quotes this value is invalid, so browsers ignore the rule. With them it takes effect.';

export default defineRule({
  name: 'selector-attribute-quotes',
  summary: 'Always or never quote the values in attribute selectors.',
  why: 'A value without quotes must be an identifier: `[colspan=2]` makes the browser drop the rule. Quoting all values avoids that trap, and one spelling lets a search find every use.',
  reads: 'node',
  fixable: true,
  fixSafety:
    "Quoting a value that is not an identifier is unsafe, since browsers ignored the rule before. A preprocessor's variable is not quoted.",
  messageArgs: ['the value'],
  primary: oneOf({ always: 'Quote every value.', never: 'Quote only values that are not identifiers.' }),
  examples: [
    { options: 'always', bad: '[type=text] {}', good: '[type="text"] {}' },
    { options: 'never', bad: '[type="text"] {}', good: '[type=text], [href="/"] {}' },
  ],
  create: ({ primary, report }) => ({
    attributeSelector({ value }, rule) {
      if (!value) return;
      const isQuoted = value.text[0] === '"' || value.text[0] === "'";
      if (isQuoted === (primary === 'always')) return;
      const content = isQuoted ? value.text.slice(1, -1) : value.text;
      const args = [unescaped(content)];
      if (!isQuoted) {
        const fix = isPreprocessorVariable(content) ? undefined : replace(value, quote(content));
        const unsafe = isIdentifier(content) ? undefined : WAS_INVALID;
        report(value, `Put quotes around ${content}`, { args, fix, unsafe });
      } else if (needsNoQuotes(content)) {
        const touchesFlag = /\w/.test(rule.selector.text.charAt(value.to));
        const fix = replace(value, touchesFlag ? `${content} ` : content);
        report(value, `Remove the quotes around ${content}`, { args, fix });
      }
    },
  }),
});
