import { replace } from '../../core/edit.js';
import { flags, oneOf } from '../../core/options.js';
import { defineRule, type RuleContext } from '../../core/rule.js';
import { hasInterpolation, isPlainDeclaration } from '../../css/dialect.js';
import { isComputedUrl, urlArgumentOf } from '../../css/url-argument.js';
import { part } from '../../syntax/span.js';
import type { ValueFunction } from '../../syntax/value.js';
import { inQuotes } from '../quotes.js';

const withoutEscapes = (url: string): string => url.replace(/\\[^]/g, '');

/** How to change an argument's quotes: nothing if they must stay, and no `text` if only a person can do it safely. */
type Requoting = { readonly text?: string } | undefined;

/** A space sets off a modifier or an operator. `fn(a)` and Less's `~"a"` are code, which quotes would disable. */
function addQuotes(url: string, { root, sheet }: RuleContext): Requoting {
  const bare = withoutEscapes(url);
  if (/\s/.test(bare) || isComputedUrl(url)) return undefined;
  return /["'(]/.test(bare) ? {} : { text: inQuotes(url, root, sheet) };
}

function removeQuotes(string: string, { root }: RuleContext): Requoting {
  const url = string.slice(1, -1);
  if (/[\s"'()]/.test(withoutEscapes(url)) || hasInterpolation(url)) return undefined;
  // Sass reads a bare address with a `$` as an expression.
  const isCode = isComputedUrl(url) || (root.language === 'sass' && url.includes('$'));
  return isCode || url.startsWith('/*') ? {} : { text: url };
}

export default defineRule({
  name: 'function-url-quotes',
  summary: 'Write the address in url() always or never in quotes.',
  why: 'Without quotes, a space, a parenthesis or a quote in the address makes it invalid. Quoting every address avoids that, and either style is easier to search for than both.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'There is no fix where the address may be code, or has a quote or a parenthesis in it. The other fixes are safe.',
  messageArgs: ['the name of the function'],
  primary: oneOf({ always: 'In quotes.', never: 'Without quotes, unless the address needs them.' }),
  secondary: { except: flags({ empty: 'An empty address.' }) },
  examples: [
    { options: 'always', bad: 'a { background: url(a.png) }', good: 'a { background: url("a.png") }' },
    { options: 'never', bad: '@import url("a.css");', good: '@import url(a.css);' },
    { options: ['always', { except: ['empty'] }], bad: 'a { background: url("") }', good: 'a { background: url() }' },
  ],
  only: { valueFunction: ['url'], preludeFunction: ['url'] },
  create(context) {
    const { primary, options, report, tolerate, follows } = context;
    function check(fn: ValueFunction): void {
      const [node] = fn.children;
      const quoted = node?.type === 'string';
      const isEmpty = !node || (quoted && node.name === '');
      const wantsQuotes = (primary === 'always') !== (isEmpty && options.except.has('empty'));
      if (quoted === wantsQuotes || fn.unclosed) return;
      const argument = urlArgumentOf(fn);
      const written = argument.text.trim();
      const change = quoted ? removeQuotes(written, context) : addQuotes(written, context);
      if (!change) {
        if (follows('valid-values-reported')) tolerate(argument);
        return;
      }
      const from = argument.to - argument.text.trimStart().length;
      report(part(from, written ? argument.to : fn.to), `Write the address ${quoted ? 'without' : 'in'} quotes`, {
        args: [fn.name],
        fix: change.text === undefined ? undefined : replace(part(from, from + written.length), change.text),
      });
    }
    return {
      valueFunction(fn, declaration) {
        if (isPlainDeclaration(declaration)) check(fn);
      },
      preludeFunction: check,
    };
  },
});
