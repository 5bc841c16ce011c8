// What `hemline watch` prints for people: each update as the problems that came and went.
import picocolors from 'picocolors';
import { oneLine, printable } from '../report/printable.js';
import type { Warning } from '../report/result.js';
import { plural, relativePath } from '../report/wording.js';
import type { Update } from '../workspace/workspace.js';

/** So many lines of each kind are shown for one update; the rest are counted. */
const MAX_LINES = 50;

/** So many of a saved file's remaining problems are listed. */
const MAX_REMAINING = 5;

interface Entry {
  readonly source: string;
  readonly warning: Warning;
}

/** The warnings that have no counterpart among the others. Identity lets a problem move without counting as new. */
function without(warnings: readonly Warning[], others: readonly Warning[]): Warning[] {
  const keyOf = ({ identity, text }: Warning) => identity ?? text;
  const spare = new Map<string, number>();
  for (const other of others) spare.set(keyOf(other), (spare.get(keyOf(other)) ?? 0) + 1);
  return warnings.filter((warning) => {
    const count = spare.get(keyOf(warning)) ?? 0;
    spare.set(keyOf(warning), count - 1);
    return count <= 0;
  });
}

export class WatchLog {
  private readonly files = new Map<string, Warning[]>();
  private readonly paint;
  private isFirst = true;
  private isWhole = true;

  constructor(
    private readonly cwd: string,
    color: boolean,
  ) {
    this.paint = picocolors.createColors(color);
  }

  /** The next update holds every file, so any that it lacks are gone. */
  expectWhole(): void {
    this.isWhole = true;
  }

  describe(update: Update): string {
    const { red, green, dim } = this.paint;
    const next = new Map(
      [...(this.isWhole ? this.files.keys() : update.removed)].map((source): [string, Warning[]] => [source, []]),
    );
    for (const { source, warnings } of update.results) next.set(source, warnings);

    const appeared: Entry[] = [];
    const fixed: Entry[] = [];
    const remaining: Entry[] = [];
    for (const [source, warnings] of next) {
      const before = this.files.get(source) ?? [];
      const fresh = new Set(without(warnings, before));
      for (const warning of warnings) (fresh.has(warning) ? appeared : remaining).push({ source, warning });
      for (const warning of without(before, warnings)) fixed.push({ source, warning });
      if (warnings.length) this.files.set(source, warnings);
      else this.files.delete(source);
    }

    const errors = new Set(
      update.results.flatMap(({ invalidOptionWarnings }) => invalidOptionWarnings.map(({ text }) => text)),
    );
    const lines = [
      dim(
        `${new Date().toTimeString().slice(0, 8)} ${this.heading(update, [...next.keys()])} (${update.milliseconds} ms)`,
      ),
      ...[...errors].map((error) => `  ${red('!')} ${printable(error)}`),
      ...this.list(appeared, this.isFirst ? ' ' : red('+'), MAX_LINES),
      ...this.list(fixed, green('-'), MAX_LINES, ' (fixed)'),
      ...(next.size === 1 ? this.list(remaining, ' ', MAX_REMAINING).map(dim) : []),
      this.tally(appeared.length, fixed.length),
    ];
    [this.isFirst, this.isWhole] = [false, false];
    return `${lines.join('\n')}\n\n`;
  }

  private heading({ base }: Update, sources: string[]): string {
    const [only] = sources;
    const against = base ? ` against ${printable(base.ref)}${base.commit ? ` (${base.commit.slice(0, 7)})` : ''}` : '';
    if (this.isFirst) return base ? `Watching changes${against}` : `Watching ${plural(sources.length, 'file')}`;
    return `${only !== undefined && sources.length === 1 ? this.name(only) : plural(sources.length, 'file')} changed${against}`;
  }

  private name(source: string): string {
    return printable(relativePath(this.cwd, source));
  }

  private list(entries: Entry[], sign: string, limit: number, suffix = ''): string[] {
    const lines = entries.slice(0, limit).map(({ source, warning: { line, column, severity, text } }) => {
      const label = suffix ? severity : this.paint[severity === 'error' ? 'red' : 'yellow'](severity);
      return `  ${sign} ${this.name(source)}:${line}:${column}  ${label}  ${oneLine(text)}${suffix}`;
    });
    return entries.length > limit ? [...lines, `  ${sign} and ${entries.length - limit} more`] : lines;
  }

  private tally(appeared: number, fixed: number): string {
    const all = [...this.files.values()].flat();
    const errors = all.filter(({ severity }) => severity === 'error').length;
    const kinds = `${plural(errors, 'error')}, ${plural(all.length - errors, 'warning')}`;
    const state = all.length
      ? `${plural(all.length, 'problem')} in ${plural(this.files.size, 'file')} (${kinds})`
      : 'no problems';
    const text = this.isFirst ? `Found ${state}` : `${appeared} new, ${fixed} fixed; remaining: ${state}`;
    return this.paint.bold(all.length ? text : this.paint.green(text));
  }
}
