import { replace, type Edit } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule, type Details, type Report } from '../../core/rule.js';
import { isPlainValue } from '../../css/dialect.js';
import { urlArgumentOf } from '../../css/url-argument.js';
import { lazy } from '../../syntax/memo.js';
import { part } from '../../syntax/span.js';
import type { AtRule } from '../../syntax/tree.js';
import type { ValueFunction } from '../../syntax/value.js';

/** Sass loads the file of any other address if that is a string, and leaves it to the browser if it is in `url()`. */
const READS_THE_SAME = /^["'](?:https?:)?\/\/|\.css["']$/;

const REMOTE = /^["']?(?:[a-z]+:|\/\/)/i;

/** Not a package, an alias or a name without its extension, which only a build tool can find. */
const PLAIN_FILE = /^["']?(?:\.{0,2}\/.*|[^/~@]*)\.css(?:[?#].*)?["']?$/;

const TAILWIND = /tailwindcss|@(?:tailwind|theme|apply|utility|variant|source|reference)\b/;

/** The fix for an address and the reason why it is unsafe, or neither. */
type OfferFix = (address: string, fix: Edit) => Pick<Details, 'fix' | 'unsafe'>;

function wantUrl({ head, prelude }: AtRule, report: Report, offerFix: OfferFix): void {
  const [address] = prelude.parsed.nodes;
  if ((address?.type !== 'string' && address?.type !== 'word') || /url\(/i.test(prelude.bare)) return;
  const wanted = `url(${address.text})`;
  const gap = prelude.start + address.from === head.end ? ' ' : '';
  const isAddress = address.type === 'string' || isPlainValue(address.text);
  report(address, `Write ${address.text} as ${wanted}`, {
    args: [address.text, wanted],
    ...(isAddress && offerFix(address.text, replace(address, gap + wanted))),
  });
}

function wantString({ prelude }: AtRule, report: Report, offerFix: OfferFix): void {
  const url = prelude.parsed.nodes.find((node) => node.type === 'function' && node.name === 'url');
  if (url?.type !== 'function') return;
  const wanted = asString(url);
  report(part(0, url.to), `Write ${url.text} as ${wanted ?? 'a string'}`, {
    args: [url.text, wanted ?? url.text],
    ...(wanted !== undefined && offerFix(wanted, replace(url, wanted))),
  });
}

/** Nothing if the parentheses hold more than an address, or a variable that quotes would turn into text. */
function asString(url: ValueFunction): string | undefined {
  if (url.unclosed) return undefined;
  const inside = urlArgumentOf(url).text.trim();
  const [address] = url.children;
  if (address?.type === 'string') return inside === address.text ? inside : undefined;
  return /^[$@]|["\s]|\/\*/.test(inside) ? undefined : `"${inside}"`;
}

export default defineRule({
  name: 'import-notation',
  summary: 'Write the addresses of `@import` in one notation.',
  why: 'Browsers read both notations alike. With one of them, a search finds every import of a file. Sass and Tailwind load only the files that a string names.',
  reads: 'file',
  fixable: true,
  fixSafety:
    'Outside Less, unsafe for an import that a build tool resolves: a package, a name without `.css`, or any local file in a stylesheet that uses Tailwind. There is no fix for a file that Sass loads.',
  messageArgs: ['the address as written', 'the expected form'],
  primary: oneOf({ string: 'As a string.', url: 'In `url()`.' }),
  examples: [
    { options: 'string', bad: '@import url(base.css);', good: '@import "base.css";' },
    { options: 'url', bad: '@import "base.css";', good: '@import url("base.css");' },
  ],
  only: { atRule: ['import'] },
  create({ primary, report, sheet, root }) {
    const usesTailwind = lazy(() => TAILWIND.test(sheet.text));
    const offerFix: OfferFix = (address, fix) => {
      if (root.language === 'sass' && !READS_THE_SAME.test(address)) return {};
      // Less loads a file in either notation.
      if (root.language === 'less' || REMOTE.test(address) || (PLAIN_FILE.test(address) && !usesTailwind()))
        return { fix };
      return { fix, unsafe: 'A build tool may load this file when it is a string, and not when it is in url().' };
    };
    const check = primary === 'url' ? wantUrl : wantString;
    return { atRule: (atRule) => check(atRule, report, offerFix) };
  },
});
