// The other files that built-in rules open while they lint one. What they open, or look for in vain, is noted.
import path from 'node:path';
import { extensionOf, syntaxFor } from '../config/syntax-choice.js';
import type { OpenFile, ProjectFile } from '../core/rule.js';
import { decode } from '../files/encoding.js';
import { relativePath } from '../files/paths.js';
import { attempt } from '../project-code/inputs.js';
import { unrecorded } from '../project-code/recorder.js';
import { parseStylesheet, type Syntax } from '../syntax/parse.js';
import { builtInSyntaxes, type BuiltInSyntaxName } from '../syntax/syntaxes.js';
import type { Stylesheet } from '../syntax/tree.js';
import type { Job, Outcome } from './contract.js';
import { bytesOf, stateOf } from './opened-state.js';

/** The most text whose trees are kept. A tree takes some twenty times the memory of its text. */
const MAX_KEPT_BYTES = 2 * 2 ** 20;

export class OpenedFiles {
  private readonly syntaxes = new Map<BuiltInSyntaxName, Syntax>();
  /** By content and path. */
  private readonly sheets = new Map<string, Stylesheet | undefined>();
  private keptBytes = 0;

  /** Runs `lint` with a way to open files, and adds to its outcome what was opened. */
  async lint({ path: file, versions }: Job, lint: (open?: OpenFile) => Promise<Outcome>): Promise<Outcome> {
    if (file === undefined) return lint();
    const opened: Record<string, string> = {};
    const files = new Map<string, ProjectFile | undefined>();
    const missingSyntaxes = new Set<BuiltInSyntaxName>();
    const openBeside =
      (from: string): OpenFile =>
      (relative) => {
        const target = path.resolve(from, '..', relative);
        if (!files.has(target)) {
          const bytes = unrecorded(() => bytesOf(target, versions));
          const state = (opened[relativePath(path.dirname(file), target)] = stateOf(bytes));
          files.set(
            target,
            bytes && { sheet: this.parse(target, bytes, state, missingSyntaxes), open: openBeside(target) },
          );
        }
        return files.get(target);
      };
    for (;;) {
      const outcome = await lint(openBeside(file));
      if (!missingSyntaxes.size) return files.size ? { ...outcome, opened } : outcome;
      // A rule cannot wait for a syntax to load, so the first file to need one is linted again.
      for (const name of missingSyntaxes) this.syntaxes.set(name, await builtInSyntaxes[name]());
      missingSyntaxes.clear();
      files.clear();
    }
  }

  private parse(file: string, bytes: Buffer, state: string, missing: Set<BuiltInSyntaxName>): Stylesheet | undefined {
    const key = `${state} ${file}`;
    if (this.sheets.has(key)) return this.sheets.get(key);
    const name = syntaxFor(extensionOf(file));
    const syntax = this.syntaxes.get(name);
    if (!syntax) return void missing.add(name);
    if (this.keptBytes > MAX_KEPT_BYTES) {
      this.sheets.clear();
      this.keptBytes = 0;
    }
    const sheet = attempt(() => parseStylesheet(decode(bytes).text, syntax, file));
    this.sheets.set(key, sheet);
    this.keptBytes += bytes.length;
    return sheet;
  }
}
