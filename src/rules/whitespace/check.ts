// The one check that all whitespace rules share: is this gap as the option wants it, and if not, how is it fixed?
import { replace, type Edit } from '../../core/edit.js';
import type { Report } from '../../core/rule.js';
import { span, type Span, type Token } from '../../syntax/span.js';
import type { Stylesheet } from '../../syntax/tree.js';
import { gapAfter, gapBefore, type Side } from './gaps.js';
import { canRewrite } from './hazards.js';
import type { Kind } from './kinds.js';

/** What one option of one rule asks for. */
export interface Requirement {
  readonly kind: Kind;
  /** A rule about the inside of brackets names the side with each gap. */
  readonly side: Side;
  /** `always` as opposed to `never`. */
  readonly wanted: boolean;
  /** The only constructs that it holds in, if not all. */
  readonly lines: 'single-line' | 'multi-line' | undefined;
  readonly message: (side: Side) => string;
}

interface GapOptions {
  readonly side?: Side;
  /** False where the whitespace carries meaning, so that only its author can change it. */
  readonly fixable?: boolean;
  /** What a fix rewrites where comments split the whitespace, if not the gap that is judged. */
  readonly rewrites?: readonly Token[];
  /** How a fix writes the gap, if that depends on the place. */
  readonly kind?: Kind;
  readonly stylelintAt?: Span;
}

export class SpacingCheck {
  readonly text: string;

  constructor(
    readonly requirement: Requirement,
    private readonly sheet: Stylesheet,
    private readonly report: Report,
  ) {
    this.text = sheet.text;
  }

  /** Whether the option holds in a construct, given by its place or its text. */
  holdsIn(construct: Span | string): boolean {
    if (!this.requirement.lines) return true;
    const multiLine = typeof construct === 'string' ? construct.includes('\n') : this.spansLines(construct);
    return multiLine === (this.requirement.lines === 'multi-line');
  }

  accepts(gap: Token, side = this.requirement.side): boolean {
    const { kind, wanted } = this.requirement;
    return wanted ? kind.isPresent(gap.text, side) : kind.isAbsent(gap.text, side);
  }

  /** The gap on the rule's side of the token that starts at `at`. */
  gapBeside(at: number, length = 1): Token {
    return this.requirement.side === 'after' ? gapAfter(this.text, at + length) : gapBefore(this.text, at);
  }

  /** Whether the construct goes on past the character at `at`, on the rule's side. */
  goesOn({ start, end }: Span, at: number): boolean {
    return this.requirement.side === 'before' ? at > start : at < end - 1;
  }

  /** Judges the gap on the rule's side of the character at `at`, and reports that character. */
  beside(at: number, options?: GapOptions): void {
    this.judge(this.gapBeside(at), at, options);
  }

  /** Judges the gaps within a pair of brackets. A problem with the first starts at `mark`. */
  inside(open: number, close: number, mark = open + 1): void {
    this.judge(gapAfter(this.text, open + 1), mark, AFTER);
    this.judge(gapBefore(this.text, close), close - 1, BEFORE);
  }

  /** Reports a gap that is not as it should be. An offset as `mark` is where the problem starts. */
  judge(gap: Token, mark: number | Span, options?: GapOptions): void {
    const side = options?.side ?? this.requirement.side;
    if (this.accepts(gap, side)) return;
    const at =
      typeof mark === 'number' ? span(mark, Math.max(mark + 1, side === 'after' ? gap.end : gap.end + 1)) : mark;
    const fix = options?.fixable === false ? undefined : this.fix(options?.rewrites ?? [gap], options?.kind);
    this.report(at, () => this.requirement.message(side), { fix, stylelintAt: options?.stylelintAt });
  }

  private fix(gaps: readonly Token[], kind = this.requirement.kind): Edit[] | undefined {
    const { wanted } = this.requirement;
    const edits: Edit[] = [];
    for (const gap of gaps) {
      // The gap before a closing brace may hold stray semicolons, which are another rule's business.
      const text = wanted ? kind.write(gap.text, this.sheet.newline) : gap.text.replace(/\s/g, '');
      if (text !== gap.text && canRewrite(this.sheet, gap, text)) edits.push(replace(gap, text));
    }
    return edits.length ? edits : undefined;
  }

  private spansLines({ start, end }: Span): boolean {
    return this.sheet.lines.lineAt(start) !== this.sheet.lines.lineAt(end);
  }
}

const BEFORE: GapOptions = { side: 'before' };
const AFTER: GapOptions = { side: 'after' };
