// The changes that the dashboard makes to files, and their undoing. Each text is linted before it is written.
import path from 'node:path';
import { HemlineError, messageOf } from '../core/errors.js';
import { applyFixes, fixUntilSettled } from '../core/fix.js';
import { SYNTAX_ERROR } from '../core/problem.js';
import { commentPrefixOf } from '../library/resolve-config.js';
import { disableForLine } from '../report/disable-comment.js';
import type { Warning } from '../report/result.js';
import { plural } from '../report/wording.js';
import type { DiffRequest, Request, Workspace } from '../workspace/workspace.js';
import type { Progress } from './model/feed.js';
import { difference, type File, type Item } from './model/file.js';
import { groupsOf, type Group } from './model/listing.js';
import type { FixOrder, Notice } from './model/state.js';

interface FileEdit {
  readonly source: string;
  readonly before: string;
  readonly after: string;
}

const UNDO_DEPTH = 100;

export class Repairs {
  private readonly history: (readonly FileEdit[])[] = [];
  private controller = new AbortController();
  private isStopped = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly request: Request,
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  /** With a `comparison`, only problems in its scope are fixed. Files are written last, as each sets the views to work. */
  async fix(order: FixOrder, comparison?: DiffRequest): Promise<Notice> {
    this.restart();
    const groups = groupsOf(order.items, 'file');
    const texts = order.isWholeFiles ? await this.fixedTexts(groups, comparison) : undefined;
    const prepared = await this.each(groups, async ({ items }) => {
      const { file } = items[0] as Item;
      const after = texts ? texts.get(file.result.source) : await this.fixedText(items, order, comparison);
      if (after === undefined || after === file.text)
        throw new HemlineError(`Cannot fix ${file.path}: the fixes break its syntax, or undo each other`);
      return { source: file.result.source, before: file.text, after, problems: items.length };
    });
    const { done, failures } = await this.each(prepared.done, (change) => this.write(change));
    this.remember(done);
    if (!done.length && this.controller.signal.aborted)
      return { tone: 'warning', text: 'Cancelled; no file was changed' };
    const fixed = done.reduce((sum, { problems }) => sum + problems, 0);
    const files = done.length > 1 ? ` in ${done.length} files` : '';
    return noticeOf(done.length > 0 && `Fixed ${plural(fixed, 'problem')}${files}; u undoes it`, [
      ...prepared.failures,
      ...failures,
    ]);
  }

  /** By path: what `--fix` would write, from one request. */
  private async fixedTexts(
    groups: readonly Group[],
    comparison?: DiffRequest,
  ): Promise<Map<string, string | undefined>> {
    const { signal } = this.controller;
    const files = groups.map(({ items }) => (items[0] as Item).file.result.source);
    const request = { ...this.request, ...comparison, files, fix: true, dryRun: true, patch: false };
    const observer = { signal, onProgress: (done: number, total: number) => this.onProgress({ done, total }) };
    this.onProgress({ done: 0, total: files.length });
    try {
      const { results } = await this.workspace[comparison ? 'diff' : 'lint'](request, observer);
      return new Map(results.map(({ source, fixedText }) => [source, fixedText]));
    } catch (error) {
      if (signal.aborted) return new Map();
      throw error;
    }
  }

  /** One file's text with only the fixes of the order. */
  private async fixedText(items: readonly Item[], { includes }: FixOrder, comparison?: DiffRequest): Promise<string> {
    const { file } = items[0] as Item;
    const first = { problems: items.map(({ warning }) => ({ ...warning })) };
    const check = async (text: string) =>
      text === file.text ? first : { problems: await this.lint(file, text, comparison) };
    const { text } = await fixUntilSettled(file.text, check, (result) =>
      result === first ? first.problems : result.problems.filter((warning) => includes?.(file.path, warning)),
    );
    return text;
  }

  async disable({ file, warning }: Item): Promise<Notice> {
    const { rule, line } = warning;
    const prefix = await commentPrefixOf(file.result.source, this.request);
    const after = applyFixes(file.text, [disableForLine(file.text, warning, prefix)]);
    const count = (warnings: readonly Warning[], name: string) => warnings.filter((each) => each.rule === name).length;
    const [were, are] = await Promise.all([this.lint(file, file.text), this.lint(file, after)]);
    if (count(are, SYNTAX_ERROR) || count(are, rule) >= count(were, rule))
      return { tone: 'warning', text: 'No comment can disable this problem here' };
    this.remember([await this.write({ source: file.result.source, before: file.text, after })]);
    return { tone: 'good', text: `Disabled ${rule} for line ${line}; u undoes it` };
  }

  /** A file that was edited since is left as it is. */
  async undo(): Promise<Notice> {
    this.restart();
    const changes = this.history.pop();
    if (!changes) return { tone: 'warning', text: 'There is nothing to undo' };
    const { done, failures } = await this.each(changes, ({ source, before, after }) =>
      this.write({ source, before: after, after: before }),
    );
    this.remember(changes.slice(done.length + failures.length));
    return noticeOf(done.length > 0 && `Restored ${plural(done.length, 'file')}`, failures);
  }

  /** The change under way begins no further file. */
  cancel(): void {
    this.controller.abort();
  }

  /** Neither does any later change. */
  stop(): void {
    this.isStopped = true;
    this.cancel();
  }

  private restart(): void {
    if (!this.isStopped) this.controller = new AbortController();
  }

  private remember(changes: readonly FileEdit[]): void {
    if (changes.length && this.history.push(changes) > UNDO_DEPTH) this.history.shift();
  }

  /** One file's failure does not stop the others. */
  private async each<T, R>(inputs: readonly T[], change: (input: T) => Promise<R>) {
    const done: R[] = [];
    const failures: string[] = [];
    for (const [i, input] of inputs.entries()) {
      if (this.controller.signal.aborted) break;
      this.onProgress({ done: i, total: inputs.length });
      try {
        done.push(await change(input));
      } catch (error) {
        failures.push(messageOf(error));
      }
    }
    return { done, failures };
  }

  private async lint({ result }: File, code: string, comparison?: DiffRequest): Promise<Warning[]> {
    const request = { ...this.request, files: undefined, code, codeFilename: result.source };
    const { results } = await (comparison
      ? this.workspace.diff({ ...request, ...comparison })
      : this.workspace.lint(request));
    return results.flatMap(({ warnings }) => warnings);
  }

  private async write<T extends FileEdit>(change: T): Promise<T> {
    const { source, before, after } = change;
    const file = path.relative(this.workspace.root, source);
    await this.workspace.edit({ file, expected: before, fixes: [[difference(before, after)]] });
    return change;
  }
}

function noticeOf(success: string | false, [failure, ...others]: readonly string[]): Notice {
  const more = others.length > 0 && `${plural(others.length, 'more file')} failed`;
  return { tone: failure ? 'error' : 'good', text: [failure, more, success].filter(Boolean).join('. ') };
}
