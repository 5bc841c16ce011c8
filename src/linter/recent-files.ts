// What is kept of the files that were linted last, so that the next save of one costs little more than its edit.
import { BlockMemory } from '../core/block-memory.js';
import type { Finding } from '../core/problem.js';
import { runRules, type WalkInput } from '../core/walk.js';
import { mayHaveDisables } from '../syntax/directive.js';
import { parseStylesheet, type Syntax } from '../syntax/parse.js';
import { reparse } from '../syntax/reparse.js';
import type { Stylesheet } from '../syntax/tree.js';

const MAX_FILES = 8;

/** A tree takes some twenty times the memory of its text. */
const MAX_TEXT = 2 ** 20;

/** A node keeps alive the text that it was parsed from, so now and then all are made anew. */
const MAX_EDITS = 25;

/** A rule that looks at one block may still ask whether the file is one line, or has disable comments. */
const isAlike = (a: Stylesheet, b: Stylesheet): boolean =>
  Math.min(a.lines.count, b.lines.count) > 2 && mayHaveDisables(a) === mayHaveDisables(b);

export class RecentFiles {
  /** The most recent comes last. */
  private readonly files = new Map<string, { sheet: Stylesheet; edits: number; memory: BlockMemory }>();

  constructor(
    private readonly syntax: Syntax,
    private readonly directivePrefix: string | undefined,
  ) {}

  /** The stylesheet holds only until the next call for the same file. */
  parse(path: string, text: string): Stylesheet {
    const known = this.files.get(path);
    // If time runs out in the middle of the reparse, the old tree is beyond use.
    this.files.delete(path);
    const edited = known && known.edits < MAX_EDITS ? reparse(known.sheet, text, this.syntax) : undefined;
    const sheet = edited ?? { ...parseStylesheet(text, this.syntax, path, this.directivePrefix), postcss: undefined };
    const memory = known && edited && isAlike(known.sheet, edited) ? known.memory : new BlockMemory();
    this.files.set(path, {
      sheet,
      edits: known && edited ? known.edits + 1 : 0,
      memory,
    });
    this.trim();
    return sheet;
  }

  runRules(sheet: Stylesheet, input: WalkInput): Finding[] {
    return runRules(sheet, input, this.files.get(input.path ?? '')?.memory);
  }

  private trim(): void {
    let length = [...this.files.values()].reduce((sum, { sheet }) => sum + sheet.text.length, 0);
    for (const [path, { sheet }] of this.files) {
      if (length <= MAX_TEXT && this.files.size <= MAX_FILES) return;
      this.files.delete(path);
      length -= sheet.text.length;
    }
  }
}
