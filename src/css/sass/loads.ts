// The modules and files that `@use`, `@forward` and `@import` load.
import { memoize } from '../../syntax/memo.js';
import { part, textPartOf, type Part, type TextPart } from '../../syntax/span.js';
import type { AtRule } from '../../syntax/tree.js';
import { parseExpression, unquote } from './expression.js';
import type { SassNode } from './nodes.js';
import { Parser } from './parser.js';
import { parseSignature } from './signature.js';

export interface Load {
  /** The URL as written, with its quotes or its `url()`. */
  readonly target: TextPart;
  /** The URL alone. */
  readonly url: TextPart;
  /** Whether it is an `@import` that Sass leaves to the browser. */
  readonly isCss: boolean;
  /** What follows `as`: a namespace, `*`, or the `prefix-*` of a `@forward`. */
  readonly alias: TextPart | undefined;
  /** From the end of the URL to the end of the alias. */
  readonly asClause: Part | undefined;
  /** The `show` or `hide` of a `@forward`, with the names as written: `gap`, `$gap`. */
  readonly filter: { readonly shows: boolean; readonly names: readonly string[] } | undefined;
  /** The parentheses after `with`. */
  readonly configuration: SassNode | undefined;
}

const NO_LOADS: readonly Load[] = [];

/** What an at-rule loads, counted in its prelude: nothing, one module, or each URL of an `@import`. */
export function loadsOf({ name, prelude }: AtRule): readonly Load[] {
  if (name === 'import') return parseImport(prelude.text);
  return name === 'use' || name === 'forward' ? parseModule(prelude.text) : NO_LOADS;
}

export interface StylesheetUrl {
  /** Without the space around it. */
  readonly url: TextPart;
  /** Whether a configuration follows it, or only `as`, `show` or `hide`. */
  readonly clause: 'with' | 'other' | undefined;
}

const NO_URLS: readonly StylesheetUrl[] = [];

/** The Sass files that an at-rule loads, by `meta.load-css()` too. URLs of CSS and of other hosts are left out. */
export function stylesheetUrlsOf({ head: { text: name }, prelude: { text } }: AtRule): readonly StylesheetUrl[] {
  if (name === 'include') return text.includes('load-css') ? stylesheetsAmong(loadCssUrlIn(text)) : NO_URLS;
  if (name !== 'import' && name !== 'use' && name !== 'forward') return NO_URLS;
  const [module] = name === 'import' ? NO_LOADS : parseModule(text);
  if (module?.configuration) return stylesheetsAmong([module.url], 'with');
  if (module?.alias ?? module?.filter) return stylesheetsAmong([module.url], 'other');
  // The indented syntax needs no quotes.
  if (/^[^\s"'(),]+$/.test(text)) return stylesheetsAmong([textPartOf(text, 0, text.length)]);
  return stylesheetsAmong(parseImport(text).flatMap(({ isCss, url }) => (isCss ? [] : [url])));
}

function loadCssUrlIn(prelude: string): TextPart[] {
  const { call } = parseSignature(prelude);
  const [first] = call.arguments;
  const url = call.name === 'load-css' && !first?.key && first?.value.type === 'string' && urlOf(first.value);
  return url ? [url] : [];
}

const stylesheetsAmong = (urls: readonly TextPart[], clause?: StylesheetUrl['clause']): StylesheetUrl[] =>
  urls.flatMap((written) => {
    const text = written.text.trim();
    const from = written.from + written.text.indexOf(text);
    if (!text || text.endsWith('.css') || /^(?:\w+:)?\/\//.test(text)) return [];
    return [{ url: { from, to: from + text.length, text }, clause }];
  });

/** The namespace of a module without `as`: its last segment, without the `_` of a partial and any extension. */
export const defaultNamespace = (url: string): string => /_?([^/:.]*)[^/:]*$/.exec(url)?.[1] ?? '';

/** The namespace that a `@use` gives its module, which is `*` if it has none. */
export const namespaceOf = ({ alias, url }: Load): string => alias?.text ?? defaultNamespace(url.text);

const QUOTED = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/y;
const KEYWORD = /[a-z]+(?![-\w])/y;
const MEMBER = /[-$\w\u0080-\uffff]+\*?|\*/y;

const parseModule = memoize((prelude): readonly Load[] => {
  const parser = new Parser(prelude);
  const read = (pattern: RegExp): TextPart | undefined => {
    parser.skipGap();
    const from = parser.at;
    return parser.skip(pattern) ? textPartOf(prelude, from, parser.at) : undefined;
  };
  const target = read(QUOTED);
  if (!target) return NO_LOADS;
  let keyword = read(KEYWORD)?.text;
  let alias: Load['alias'];
  let filter: Load['filter'];
  if (keyword === 'as') {
    alias = read(MEMBER);
    keyword = read(KEYWORD)?.text;
  }
  if (keyword === 'show' || keyword === 'hide') {
    const names: string[] = [];
    do names.push(read(MEMBER)?.text ?? '');
    while (parser.take(','));
    filter = { shows: keyword === 'show', names };
    keyword = read(KEYWORD)?.text;
  }
  const url = textPartOf(prelude, target.from + 1, target.to - 1);
  const configuration = keyword === 'with' ? (parser.expression() as SassNode) : undefined;
  return [{ target, url, isCss: false, alias, asClause: alias && part(target.to, alias.to), filter, configuration }];
});

const CSS_URL = /^(?:https?:)?\/\/|\.css$/;
const NO_CLAUSES = { alias: undefined, asClause: undefined, filter: undefined, configuration: undefined };

const parseImport = memoize((prelude): readonly Load[] => {
  const { root } = parseExpression(prelude);
  const loads: Load[] = [];
  for (const item of root.type === 'list' && root.separator === 'comma' ? root.children : [root]) {
    const [target = item, ...conditions] = item.type === 'list' ? item.children : [];
    const url = urlOf(target);
    if (!url) break;
    const isCss = target.type !== 'string' || conditions.length > 0 || CSS_URL.test(url.text);
    loads.push({ target, url, isCss, ...NO_CLAUSES });
  }
  return loads;
});

function urlOf(node: SassNode): TextPart | undefined {
  if (node.type === 'call' && node.name.toLowerCase() === 'url' && node.arguments[0]) {
    return urlOf(node.arguments[0].value);
  }
  if (node.type !== 'string' && node.type !== 'url') return undefined;
  const text = node.type === 'string' ? unquote(node) : node.text.slice(4, -1).trim();
  const from = node.from + node.text.indexOf(text, node.type === 'string' ? 1 : 4);
  return { from, to: from + text.length, text };
}
