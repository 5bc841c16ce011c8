// Turns PostCSS's tree into ours. Syntaxes disagree about where nodes end, so only their starts are taken on trust:
// everything else is measured in the text.
import type * as postcss from 'postcss';
import { isNoVariable } from '../css/dialect.js';
import { readDirective } from './directive.js';
import { SelectorFragment, ValueFragment } from './fragment.js';
import { checkDepth } from './limits.js';
import type { Lines } from './lines.js';
import { memoize } from './memo.js';
import { endOfLine, isSpaceAt, skipSpace, skipSpaceBack, stepOver } from './scan.js';
import { tokenOf, type Token } from './span.js';
import type { AtRule, Block, ChildNode, Language, Root } from './tree.js';

/** What the SCSS, Less and HTML syntaxes add to PostCSS's nodes. */
interface Extras {
  mixin?: boolean;
  variable?: boolean;
  function?: boolean;
  inline?: boolean;
  lang?: string;
}

/** `name: text;` or `name: text !important;`, spaced just so. The quick parser gives it in place of PostCSS's node. */
export interface UsualDeclaration {
  readonly type: 'usual';
  readonly start: number;
  readonly name: string;
  readonly text: string;
  readonly end: number;
}

type SourceNode = postcss.ChildNode | UsualDeclaration;

interface RawText {
  raw: string;
  scss?: string;
  sss?: string;
}

/** By the `lang` of a `<style>` block. */
const LANGUAGES = new Map<string, Language>([
  ['css', 'css'],
  ['postcss', 'css'],
  ['less', 'less'],
]);

/** The languages of a `<style>` block that the project's own syntaxes parse. */
const INDENTED = new Set<string | undefined>(['sass', 'sss', 'sugarss', 'styl', 'stylus']);

/** Dozens of rules look each name up, which is quicker for one shared string. */
const lowerCase = memoize((name) => name.toLowerCase());

/** Variables are many, and rules do not look them up. */
const propertyName = (text: string): string => (isNoVariable(text) ? lowerCase(text) : text.toLowerCase());

const SPACE = 0x20;

const NO_CHILDREN: readonly Draft[] = [];
const IMPORTANT = /\s*(?:\/\*[^]*?\*\/\s*)*(!(?:\s|\/\*[^]*?\*\/)*important)/iy;

/** One class serves every type of node, so that the code that reads them stays monomorphic. */
class Draft {
  end = 0;
  next: Draft | undefined = undefined;
  name = '';
  head: Token | undefined = undefined;
  property: Token | undefined = undefined;
  content: Token | undefined = undefined;
  important: Token | undefined = undefined;
  value: ValueFragment | undefined = undefined;
  prelude: ValueFragment | undefined = undefined;
  selector: SelectorFragment | undefined = undefined;
  block: Block | undefined = undefined;
  children = NO_CHILDREN;
  semicolon = false;
  inline = false;
  directive = false;
  lessEnd: number | undefined = undefined;
  less: AtRule['less'] = undefined;

  constructor(
    readonly type: ChildNode['type'],
    readonly start: number,
    readonly parent: object,
    readonly prev: Draft | undefined,
    readonly before: string,
  ) {}
}

const TYPES = { decl: 'declaration', rule: 'rule', atrule: 'at-rule', comment: 'comment' } as const;

export class TreeBuilder {
  private lineComments = false;
  private trustOffsets = false;

  constructor(
    private readonly text: string,
    private readonly lines: Lines,
    /** Whether the syntax's offsets count from the start of the file. If not, lines and columns are used. */
    private readonly exactOffsets: boolean,
    private readonly directivePrefix: string,
  ) {}

  root(source: postcss.Root, embedded: boolean, languageOfFile: Language): Root {
    const { inline, lang } = (source.source ?? {}) as Extras;
    const language = lang === undefined ? languageOfFile : (LANGUAGES.get(lang) ?? 'sass');
    this.lineComments = language !== 'css';
    this.trustOffsets = this.exactOffsets && !INDENTED.has(lang);
    const start = embedded ? this.offsetOf(source.source?.start, 0) : 0;
    const host = !embedded ? 'file' : inline ? 'attribute' : 'block';
    const root = {
      type: 'root',
      start,
      end: this.text.length,
      parent: undefined,
      children: NO_CHILDREN,
      host,
      language,
      lineComments: this.lineComments,
    };
    root.children = this.children(source.nodes, root, start, 0);
    if (embedded) root.end = this.embeddedEnd(source, root.children.at(-1)?.end ?? start);
    return root as Root;
  }

  private embeddedEnd(source: postcss.Root, contentEnd: number): number {
    const after = source.raws.after ?? '';
    return this.find(after, contentEnd) + after.length;
  }

  private children(nodes: SourceNode[], parent: object, from: number, depth: number): Draft[] {
    checkDepth(depth, 'blocks');
    let prev: Draft | undefined;
    return nodes.map((node) => {
      const gapStart = prev?.end ?? from;
      const isUsual = node.type === 'usual';
      const start = isUsual ? node.start : this.startOf(node, gapStart);
      const type = isUsual ? 'declaration' : TYPES[node.type];
      const draft = new Draft(type, start, parent, prev, this.text.slice(gapStart, start));
      if (isUsual) this.usualDeclaration(draft, node);
      else if (node.type === 'comment') this.comment(draft, node);
      else this.body(draft, node, this.header(draft, node), depth);
      if (prev) prev.next = draft;
      return (prev = draft);
    });
  }

  private startOf({ source }: postcss.ChildNode, gapStart: number): number {
    return source?.start ? this.offsetOf(source.start, 0) : skipSpace(this.text, gapStart);
  }

  private usualDeclaration(draft: Draft, { start, name, text, end }: UsualDeclaration): void {
    const colon = start + name.length;
    draft.property = { start, end: colon, text: name };
    draft.name = propertyName(name);
    const { end: valueEnd } = (draft.value = new ValueFragment(colon + 2, text, text, this.lineComments));
    if (valueEnd + 1 < end) draft.important = { start: valueEnd + 1, end: end - 1, text: '!important' };
    draft.semicolon = true;
    draft.end = end;
  }

  private comment(draft: Draft, node: postcss.Comment): void {
    const { text } = this;
    draft.inline = text.startsWith('//', draft.start);
    draft.end = draft.inline ? endOfLine(text, draft.start) : stepOver(text, draft.start);
    const end = node.source?.end;
    if (end && (node as Extras).inline) draft.lessEnd = Math.min(this.lines.offsetAt(end) + 1, draft.end);
    else if (end && !this.trustOffsets) draft.end = skipSpaceBack(text, this.lines.offsetAt(end) + 1);
    const inside = draft.inline || !text.endsWith('*/', draft.end) ? draft.end : draft.end - 2;
    const from = Math.min(skipSpace(text, draft.start + 2), inside);
    draft.content = tokenOf(text, from, skipSpaceBack(text, inside, from));
    draft.directive = readDirective(draft.content.text, this.directivePrefix) !== undefined;
  }

  /** Reads what comes before the block or semicolon, and returns where that ends. */
  private header(draft: Draft, node: postcss.Rule | postcss.AtRule | postcss.Declaration): number {
    if (node.type === 'decl') return this.declaration(draft, node);
    if (node.type === 'atrule') return this.atRule(draft, node);
    const written = this.written(draft.start, writtenForm(node.raws.selector, node.selector));
    draft.selector = new SelectorFragment(draft.start, written, node.selector, this.lineComments);
    return draft.selector.end;
  }

  private declaration(draft: Draft, node: postcss.Declaration): number {
    const start = this.find(node.prop, draft.start);
    const end = start + node.prop.length;
    draft.property = { start, end, text: node.prop };
    draft.name = propertyName(node.prop);
    draft.value = this.value(end + (node.raws.between?.length ?? 1), node.raws.value, node.value);
    return node.important ? this.important(draft, draft.value.end) : draft.value.end;
  }

  private atRule(draft: Draft, node: postcss.AtRule & Extras): number {
    const start = this.find(node.name, node.function ? draft.start : draft.start + 1);
    const end = start + node.name.length;
    draft.head = { start, end, text: node.name };
    draft.name = lowerCase(node.name);
    draft.less = node.mixin ? 'mixin' : node.variable ? 'variable' : node.function ? 'function' : undefined;
    draft.prelude = this.value(end + (node.raws.afterName?.length ?? 0), node.raws.params, node.params);
    return node.mixin ? this.important(draft, draft.prelude.end) : draft.prelude.end;
  }

  private value(near: number, raws: RawText | undefined, bare: string): ValueFragment {
    const form = writtenForm(raws, bare);
    if (this.standsAt(form, near)) return new ValueFragment(near, form, bare, this.lineComments);
    const start = this.find(form, near);
    // A custom property's value keeps the space before it when a comment follows.
    const from = isSpaceAt(form, 0) ? skipSpace(form, 0) % form.length : 0;
    return new ValueFragment(
      start + from,
      this.written(start + from, from ? form.slice(from) : form),
      bare,
      this.lineComments,
    );
  }

  private important(draft: Draft, from: number): number {
    IMPORTANT.lastIndex = from;
    const text = IMPORTANT.exec(this.text)?.[1];
    if (text === undefined) return from;
    draft.important = { start: IMPORTANT.lastIndex - text.length, end: IMPORTANT.lastIndex, text };
    return draft.important.end;
  }

  private body(draft: Draft, node: postcss.ChildNode, headerEnd: number, depth: number): void {
    const { text } = this;
    const { nodes } = node as { nodes?: postcss.ChildNode[] };
    const next = text[headerEnd] === ';' ? headerEnd : this.skipTrivia(headerEnd);
    if (!nodes) {
      draft.semicolon = text[next] === ';';
      draft.end = draft.semicolon ? next + 1 : headerEnd;
      // Without a semicolon, comments that follow are siblings and the node stops before them.
      return;
    }
    const open = text[next] === '{' || !this.trustOffsets ? next : text.indexOf('{', headerEnd);
    const braced = text[open] === '{';
    const inside = braced ? open + 1 : headerEnd;
    draft.children = this.children(nodes, draft, inside, depth + 1);
    const contentEnd = draft.children[nodes.length - 1]?.end ?? inside;
    const close = braced ? text.indexOf('}', this.skipTrivia(contentEnd)) : -1;
    draft.end = close < 0 ? contentEnd : close + 1;
    draft.block = { start: braced ? open : headerEnd, end: draft.end, braced };
  }

  /** The first offset from `at` on that holds neither space nor a comment. */
  private skipTrivia(at: number): number {
    const { text } = this;
    for (at = skipSpace(text, at); text[at] === '/'; at = skipSpace(text, at)) {
      if (text[at + 1] === '*') at = stepOver(text, at);
      else if (text[at + 1] === '/' && this.lineComments) at = endOfLine(text, at);
      else break;
    }
    return at;
  }

  /** Whether the file has exactly this piece there, with no space at its ends. */
  private standsAt(piece: string, at: number): boolean {
    return piece.charCodeAt(0) > SPACE && piece.charCodeAt(piece.length - 1) > SPACE && this.text.startsWith(piece, at);
  }

  /** The file's text at `start`, as long as `form` is without the space at its end. */
  private written(start: number, form: string): string {
    const length = skipSpaceBack(form, form.length);
    return length === form.length && this.text.startsWith(form, start) ? form : this.text.slice(start, start + length);
  }

  /** Where `piece` stands, at `near` or just after it: syntaxes drop a character here and there. */
  private find(piece: string, near: number): number {
    if (this.text.startsWith(piece, near)) return near;
    return near + Math.max(0, this.text.slice(near, near + piece.length + 200).indexOf(piece));
  }

  private offsetOf(position: postcss.Position | undefined, fallback: number): number {
    if (!position) return fallback;
    return this.trustOffsets ? position.offset : this.lines.offsetAt(position);
  }
}

const writtenForm = (raws: RawText | undefined, bare: string): string => raws?.scss ?? raws?.sss ?? raws?.raw ?? bare;
