import { replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule, type Report } from '../../core/rule.js';
import { isPlainValue } from '../../css/dialect.js';
import { urlArgumentOf } from '../../css/url-argument.js';
import { part } from '../../syntax/span.js';
import type { AtRule } from '../../syntax/tree.js';
import type { ValueFunction } from '../../syntax/value.js';

/** Sass loads the file of any other address if that is a string, and leaves it to the browser if it is in `url()`. */
const READS_THE_SAME = /^["'](?:https?:)?\/\/|\.css["']$/;

/** Tells whether an address may change its notation. */
type Safety = (address: string) => boolean;

function wantUrl({ head, prelude }: AtRule, report: Report, isSafe: Safety): void {
  const [address] = prelude.parsed.nodes;
  if ((address?.type !== 'string' && address?.type !== 'word') || /url\(/i.test(prelude.bare)) return;
  const wanted = `url(${address.text})`;
  const gap = prelude.start + address.from === head.end ? ' ' : '';
  const isAddress = address.type === 'string' || isPlainValue(address.text);
  report(address, `Write ${address.text} as ${wanted}`, {
    args: [address.text, wanted],
    fix: isAddress && isSafe(address.text) ? replace(address, gap + wanted) : undefined,
  });
}

function wantString({ prelude }: AtRule, report: Report, isSafe: Safety): void {
  const url = prelude.parsed.nodes.find((node) => node.type === 'function' && node.name === 'url');
  if (url?.type !== 'function') return;
  const wanted = asString(url);
  report(part(0, url.to), `Write ${url.text} as ${wanted ?? 'a string'}`, {
    args: [url.text, wanted ?? url.text],
    fix: wanted !== undefined && isSafe(wanted) ? replace(url, wanted) : undefined,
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
  reads: 'node',
  fixable: true,
  primary: oneOf({ string: 'As a string.', url: 'In `url()`.' }),
  examples: [
    { options: 'string', bad: '@import url(base.css);', good: '@import "base.css";' },
    { options: 'url', bad: '@import "base.css";', good: '@import url("base.css");' },
  ],
  create({ primary, report, root }) {
    const isSafe: Safety = (address) => root.language !== 'sass' || READS_THE_SAME.test(address);
    const check = primary === 'url' ? wantUrl : wantString;
    return { atRule: (atRule) => atRule.name === 'import' && check(atRule, report, isSafe) };
  },
});
