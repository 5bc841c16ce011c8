// The one judgement that all whitespace rules share: is this gap as the option wants it, and if not, how is it mended?
import { replace, type Edit } from '../../core/edit.js';
import type { Report } from '../../core/rule.js';
import { span, type Span, type Token } from '../../syntax/span.js';
import type { Stylesheet } from '../../syntax/tree.js';
import { gapAfter, gapBefore, type Side } from './gaps.js';
import { canRewrite } from './hazards.js';
import type { Kind } from './kinds.js';

/** What one option of one rule asks for. */
export interface Demand {
  readonly kind: Kind;
  /** A rule about the inside of brackets names the side with each gap. */
  readonly side: Side;
  /** `always` as opposed to `never`. */
  readonly wanted: boolean;
  /** The only constructs that it holds in, if not all. */
  readonly lines: 'single-line' | 'multi-line' | undefined;
  readonly message: (side: Side) => string;
}

interface Circumstances {
  readonly side?: Side;
  /** False where the whitespace carries meaning, so that only its author can change it. */
  readonly fixable?: boolean;
  /** What a fix rewrites where comments part the whitespace, if not the gap that is judged. */
  readonly rewrites?: readonly Token[];
}

export class SpacingCheck {
  readonly text: string;

  constructor(
    readonly demand: Demand,
    private readonly sheet: Stylesheet,
    private readonly report: Report,
  ) {
    this.text = sheet.text;
  }

  /** Whether the option holds in a construct, given by its place or its text. */
  holdsIn(construct: Span | string): boolean {
    if (!this.demand.lines) return true;
    const multiLine = typeof construct === 'string' ? construct.includes('\n') : this.spansLines(construct);
    return multiLine === (this.demand.lines === 'multi-line');
  }

  accepts(gap: Token, side = this.demand.side): boolean {
    const { kind, wanted } = this.demand;
    return wanted ? kind.isPresent(gap.text, side) : kind.isAbsent(gap.text, side);
  }

  /** The gap on the rule's side of the token that starts at `at`. */
  gapBeside(at: number, length = 1): Token {
    return this.demand.side === 'after' ? gapAfter(this.text, at + length) : gapBefore(this.text, at);
  }

  /** Whether the construct goes on past the character at `at`, on the rule's side. */
  goesOn({ start, end }: Span, at: number): boolean {
    return this.demand.side === 'before' ? at > start : at < end - 1;
  }

  /** Judges the gap on the rule's side of the character at `at`, and reports that character. */
  beside(at: number, circumstances?: Circumstances): void {
    this.judge(this.gapBeside(at), at, circumstances);
  }

  /** Judges the gaps within a pair of brackets. A problem with the first starts at `mark`. */
  inside(open: number, close: number, mark = open + 1): void {
    this.judge(gapAfter(this.text, open + 1), mark, AFTER);
    this.judge(gapBefore(this.text, close), close - 1, BEFORE);
  }

  /** Reports a gap that is not as it should be. The problem starts at `mark`, where Stylelint points. */
  judge(gap: Token, mark: number, circumstances?: Circumstances): void {
    const side = circumstances?.side ?? this.demand.side;
    if (this.accepts(gap, side)) return;
    const end = Math.max(mark + 1, side === 'after' ? gap.end : gap.end + 1);
    const fix = circumstances?.fixable === false ? undefined : this.mend(circumstances?.rewrites ?? [gap]);
    this.report(span(mark, end), () => this.demand.message(side), { fix });
  }

  private mend(gaps: readonly Token[]): Edit[] | undefined {
    const { kind, wanted } = this.demand;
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

const BEFORE: Circumstances = { side: 'before' };
const AFTER: Circumstances = { side: 'after' };
