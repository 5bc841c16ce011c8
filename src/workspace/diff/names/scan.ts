// The names that a text defines and uses. It goes by patterns, so it works for any language and needs no parser.
import { ANIMATION_KEYWORDS } from '../../../css/animations.js';
import { Lines } from '../../../syntax/lines.js';
import { lazy } from '../../../syntax/memo.js';
import { blank, findComments } from '../../../syntax/scan.js';
import { kindOf, type Kind } from './kinds.js';

const REST = String.raw`(?:[\w\u0080-\uffff-]|\\[^\s'"\x60nrt])`;
const WHOLE = String.raw`(?!${REST}|[#@$]\{)`;
const PROPERTY = String.raw`(?<![\w&}-])--${REST}+${WHOLE}`;
const WORD = String.raw`(?<![\w$@#.%!-])-?[a-z_\u0080-\uffff]${REST}*${WHOLE}`;
const QUOTE = String.raw`["'\x60]`;

const pattern = (source: string) => new RegExp(source, 'gi');

const READ = pattern(String.raw`(?:var\(\s*|style\(\s*|(?:getPropertyValue|removeProperty)\(\s*${QUOTE})--${REST}+`);
const USE = pattern(String.raw`var\(\s*(${PROPERTY})\s*\)`);
const WITH_FALLBACK = pattern(String.raw`var\(\s*(${PROPERTY})\s*,(?=([^;{}]{0,2000}))`);
const ANIMATION = pattern(String.raw`(?<![\w$@-])(?:-[a-z]+-)?animation(?:-?name)?\s*:([^;{}]*)`);
const MENTION = pattern(PROPERTY);
const WORDS = pattern(String.raw`${WORD}(?![(.])`);
const DECLARED = pattern(String.raw`(${PROPERTY})\s*:|@property\s+(${PROPERTY})`);
const QUOTED = pattern(String.raw`${QUOTE}(${PROPERTY})${QUOTE}`);
const QUOTED_KEY = pattern(String.raw`["']([\w-]+)["']\s*(?::|=>)`);
const KEYFRAMES = pattern(
  String.raw`(?:@(?:-[a-z]+-)?keyframes\s+(?::(?:global|local)\(\s*|-global-)?|@include\s+[\w.-]*keyframes\(\s*)["']?(${WORD}|(?<=-global-)${REST}+)`,
);

export const isProperty = (name: string): boolean => name.startsWith('--');

export class Names {
  private readonly kind: Kind;
  private lines: Lines | undefined;

  constructor(
    readonly path: string,
    private readonly source: string,
  ) {
    this.kind = kindOf(path) ?? 'preprocessed';
  }

  /** Without a stylesheet's comments. */
  readonly text = lazy(() => {
    const { source, kind } = this;
    if (!/--|animation|keyframes|@import|@use|@forward/i.test(source)) return kind === 'script' ? source : '';
    return kind === 'script' ? source : blank(source, findComments(source, kind !== 'css'));
  });

  private readonly withoutReads = lazy(() => this.text().replace(READ, (read) => ' '.repeat(read.length)));

  /** The names that it declares, registers or sets, each with the offset of its first definition. */
  readonly definitions = lazy(() => {
    const found = new Map<string, number>();
    for (const each of this.kind === 'css' ? [DECLARED, KEYFRAMES] : [DECLARED, KEYFRAMES, QUOTED]) {
      for (const { 1: first, 2: second, index } of this.withoutReads().matchAll(each)) {
        const name = first ?? second ?? '';
        if (!found.has(name)) found.set(name, index);
      }
    }
    return found;
  });

  /** How often it uses each name without a fallback. */
  readonly uses = lazy(() => {
    const animations = capturesOf(this.text(), ANIMATION).flatMap(
      (value) => value.replace(/\([^()]*\)/g, '(').match(WORDS) ?? [],
    );
    const names = animations.filter((word) => !ANIMATION_KEYWORDS.has(word.toLowerCase()));
    const counts = new Map<string, number>();
    for (const name of capturesOf(this.text(), USE).concat(names)) counts.set(name, (counts.get(name) ?? 0) + 1);
    return counts;
  });

  private readonly mentions = lazy(() => new Set(this.kind === 'css' ? [] : this.withoutReads().match(MENTION)));
  private readonly words = lazy(() => new Set(this.withoutAnimations().match(WORDS)));
  private readonly keys = lazy(() => new Set(this.kind === 'script' ? capturesOf(this.source, QUOTED_KEY) : []));

  /** Code can define a name in ways that no pattern knows, so any mention but a use counts. */
  mayDefine(name: string): boolean {
    if (!this.source.includes(name.replace(/^--/, ''))) return false;
    if (this.definitions().has(name)) return true;
    if (isProperty(name)) return this.mentions().has(name) || this.hasKey(name.slice(2));
    return this.kind === 'script' && this.words().has(name);
  }

  /** Design tokens are often generated from the keys of an object. */
  hasKey(key: string): boolean {
    return this.source.includes(key) && this.keys().has(key);
  }

  /** The custom properties whose fallback holds one of the names. */
  fallingBackOn(names: ReadonlySet<string>): string[] {
    return [...this.text().matchAll(WITH_FALLBACK)]
      .filter(([, , rest = '']) => rest.match(MENTION)?.some((name) => names.has(name)))
      .map(([, name = '']) => name);
  }

  lineOf(name: string): number {
    return (this.lines ??= new Lines(this.source)).lineAt(this.definitions().get(name) ?? 0);
  }

  private withoutAnimations(): string {
    return this.source.replace(/animation(?:-?name)?\s*:[^;{}\n]*/gi, '');
  }
}

export const capturesOf = (text: string, search: RegExp): string[] =>
  Array.from(text.matchAll(search), ([, captured = '']) => captured);
