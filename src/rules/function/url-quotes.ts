import { replace } from '../../core/edit.js';
import { flags, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { hasInterpolation, isPlainDeclaration } from '../../css/dialect.js';
import { isComputedUrl, urlArgumentOf } from '../../css/url-argument.js';
import { part } from '../../syntax/span.js';
import type { ValueFunction } from '../../syntax/value.js';

const withoutEscapes = (url: string): string => url.replace(/\\[^]/g, '');

/** How to change an argument's quotes: nothing if they must stay, and no `text` if only a person can do it safely. */
type Requoting = { readonly text?: string } | undefined;

/** A space sets off a modifier or an operator. `fn(a)` and Less's `~"a"` are code, which quotes would disable. */
function addQuotes(url: string): Requoting {
  const bare = withoutEscapes(url);
  if (/\s/.test(bare) || isComputedUrl(url)) return undefined;
  return /["(]|^~'/.test(bare) ? {} : { text: `"${url}"` };
}

function removeQuotes(string: string): Requoting {
  const url = string.slice(1, -1);
  if (/[\s"'()]/.test(withoutEscapes(url)) || hasInterpolation(url)) return undefined;
  return isComputedUrl(url) || url.startsWith('/*') ? {} : { text: url };
}

export default defineRule({
  name: 'function-url-quotes',
  summary: 'Write the address in url() always or never in quotes.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ always: 'In quotes.', never: 'Without quotes, unless the address needs them.' }),
  secondary: { except: flags({ empty: 'An empty address.' }) },
  examples: [
    { options: 'always', bad: 'a { background: url(a.png) }', good: 'a { background: url("a.png") }' },
    { options: 'never', bad: '@import url("a.css");', good: '@import url(a.css);' },
  ],
  create({ primary, options, report, tolerate, follows }) {
    function check(fn: ValueFunction): void {
      const [node] = fn.children;
      const quoted = node?.type === 'string';
      const isEmpty = !node || (quoted && node.name === '');
      const wantsQuotes = (primary === 'always') !== (isEmpty && options.except.has('empty'));
      if (quoted === wantsQuotes || fn.unclosed) return;
      const argument = urlArgumentOf(fn);
      const written = argument.text.trim();
      const change = quoted ? removeQuotes(written) : addQuotes(written);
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
        if (fn.name === 'url' && isPlainDeclaration(declaration)) check(fn);
      },
      preludeFunction(fn) {
        if (fn.name === 'url') check(fn);
      },
    };
  },
});
