// The stretches of a node that have a grammar of their own: a value, a prelude or a selector.
import { blank, findComments } from './scan.js';
import { parseAnySelector } from './selector-parser.js';
import { type ParsedSelector } from './selector.js';
import { parseSelector, parseSelectorAnew } from './parse-selector.js';
import type { Part, Span, Token } from './span.js';
import { parseMaskedValue, parseValue, type ParsedValue } from './value.js';

/** A longer selector seldom comes again, so its tree is not worth the memory. */
const LIKELY_TO_REPEAT = 20;

const NO_COMMENTS: readonly Part[] = [];

export class Fragment implements Token {
  readonly end: number;
  private blanked: string | undefined = undefined;

  constructor(
    readonly start: number,
    /** As in the file, comments included. */
    readonly text: string,
    /** As PostCSS gives it to plugins: without most comments, so its offsets may not hold. */
    readonly bare: string,
    private readonly lineComments: boolean,
  ) {
    this.end = start + text.length;
  }

  /** Where in the file one of its parts stands. */
  locate({ from, to }: Part): Span {
    return { start: this.start + from, end: this.start + to };
  }

  get comments(): readonly Part[] {
    return this.text.includes('/*') || this.mayHoldLineComment()
      ? findComments(this.text, this.lineComments)
      : NO_COMMENTS;
  }

  /** The text with its comments turned into spaces, so that offsets hold. */
  get uncommented(): string {
    return (this.blanked ??= this.text.includes('/') ? blank(this.text, this.comments) : this.text);
  }

  /** The text with only its `//` comments blanked, which the parsers do not know; nothing if there are none. */
  protected masked(): string | undefined {
    if (!this.mayHoldLineComment()) return undefined;
    const comments = this.comments.filter(({ from }) => this.text[from + 1] === '/');
    return comments.length ? blank(this.text, comments) : undefined;
  }

  private mayHoldLineComment(): boolean {
    return this.lineComments && this.text.includes('//');
  }
}

/** A declaration's value or an at-rule's prelude. */
export class ValueFragment extends Fragment {
  private tree: ParsedValue | undefined = undefined;

  // Written out, as the default one spreads its arguments, which is slow until V8 optimizes it.
  constructor(start: number, text: string, bare: string, lineComments: boolean) {
    super(start, text, bare, lineComments);
  }

  get parsed(): ParsedValue {
    if (this.tree) return this.tree;
    const masked = this.masked();
    return (this.tree = masked === undefined ? parseValue(this.text) : parseMaskedValue(this.text, masked));
  }
}

export class SelectorFragment extends Fragment {
  private tree: ParsedSelector | undefined = undefined;

  constructor(start: number, text: string, bare: string, lineComments: boolean) {
    super(start, text, bare, lineComments);
  }

  get parsed(): ParsedSelector {
    if (this.tree) return this.tree;
    const masked = this.masked();
    if (masked !== undefined) return (this.tree = parseAnySelector(this.text, masked));
    return (this.tree = this.text.length <= LIKELY_TO_REPEAT ? parseSelector(this.text) : parseSelectorAnew(this.text));
  }
}
