// A stylesheet's statements and the blocks that they stand in, from braces and semicolons alone. That is enough to tell
// what was renamed or moved, and works for any language and for a text that does not parse.
import { Hash, VALUE } from '../../syntax/hash.js';
import { Lines, type Position } from '../../syntax/lines.js';
import { blank, findComments, stepOver } from '../../syntax/scan.js';
import { partitionPoint } from '../../syntax/search.js';

/** All hashes are blind to whitespace that has no meaning. */
export interface Statement {
  /** The offset after its `{`, `}` or `;`. */
  readonly end: number;
  /** A hash of its text and of all the blocks around it; none if it is blank. */
  readonly hash: number | undefined;
  /** A hash of its text and, unless it opens a block, of the header of the nearest one. */
  readonly local: number;
  /** The `hash` of the block that it opens or stands in. Outside any block, its own. */
  readonly unit: number;
}

export class Outline {
  readonly statements: Statement[] = [];
  private readonly unitCounts = new Map<number, number>();
  private lines: Lines | undefined;

  constructor(private readonly source: string) {
    const text = blank(source, findComments(source, true));
    const blocks: Statement[] = [];
    for (let start = 0, at = 0; at < text.length; at = stepOver(text, at)) {
      const char = text[at];
      if (char !== '{' && char !== '}' && char !== ';') continue;
      const [block, opens] = [blocks.at(-1), char === '{'];
      const own = new Hash().text(text, start, at, VALUE).value;
      const hash = new Hash().number(block?.unit ?? 0).number(own).value;
      const isUnit = opens || !block;
      const statement = {
        end: at + 1,
        hash: text.slice(start, at).trim() ? hash : undefined,
        local: isUnit ? own : new Hash().number(block.local).number(own).value,
        unit: isUnit ? hash : block.unit,
      };
      this.statements.push(statement);
      if (isUnit) this.unitCounts.set(hash, this.countOf(hash) + 1);
      if (opens) blocks.push(statement);
      else if (char === '}') blocks.pop();
      start = at + 1;
    }
  }

  /** The statement that holds the position or follows it; at the end of the text, the last one. */
  at(position: Position): Statement | undefined {
    const offset = (this.lines ??= new Lines(this.source)).offsetAt(position);
    return this.statements[partitionPoint(this.statements, ({ end }) => end <= offset)] ?? this.statements.at(-1);
  }

  /** Whether the block at the position occurs more often here than in the other version. */
  hasExtraBlockAt(position: Position, other: Outline): boolean {
    const unit = this.at(position)?.unit;
    return unit !== undefined && this.countOf(unit) > other.countOf(unit);
  }

  private countOf(unit: number): number {
    return this.unitCounts.get(unit) ?? 0;
  }
}
