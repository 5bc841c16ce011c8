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
import { groupsOf } from './model/listing.js';
import type { FixOrder, Notice } from './model/state.js';

interface FileEdit {
  readonly source: string;
  readonly before: string;
  readonly after: string;
}

const UNDO_DEPTH = 100;

export class Repairs {
  private readonly history: (readonly FileEdit[])[] = [];
  private isStopped = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly request: Request,
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  /** With a `comparison`, only problems in its scope are fixed. */
  async fix({ items, includes }: FixOrder, comparison?: DiffRequest): Promise<Notice> {
    let fixed = 0;
    const { done, failures } = await this.each(groupsOf(items, 'file'), async (group) => {
      const { file } = group.items[0] as Item;
      const first = { problems: group.items.map(({ warning }) => warning) };
      const check = async (text: string) =>
        text === file.text ? first : { problems: await this.lint(file, text, comparison) };
      const { text } = await fixUntilSettled(file.text, check, (result) =>
        result === first ? first.problems : result.problems.filter((warning) => includes?.(file.path, warning)),
      );
      if (text === file.text)
        throw new HemlineError(`Cannot fix ${file.path}: the fixes break its syntax, or undo each other`);
      const change = await this.write({ source: file.result.source, before: file.text, after: text });
      fixed += group.items.length;
      return change;
    });
    this.remember(done);
    const files = done.length > 1 ? ` in ${done.length} files` : '';
    return noticeOf(done.length > 0 && `Fixed ${plural(fixed, 'problem')}${files}; u undoes it`, failures);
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
    const changes = this.history.pop();
    if (!changes) return { tone: 'warning', text: 'There is nothing to undo' };
    const { done, failures } = await this.each(changes, ({ source, before, after }) =>
      this.write({ source, before: after, after: before }),
    );
    return noticeOf(done.length > 0 && `Restored ${plural(done.length, 'file')}`, failures);
  }

  /** No further file is begun. */
  stop(): void {
    this.isStopped = true;
  }

  private remember(changes: readonly FileEdit[]): void {
    if (changes.length && this.history.push(changes) > UNDO_DEPTH) this.history.shift();
  }

  /** One file's failure does not stop the others. */
  private async each<T>(inputs: readonly T[], change: (input: T) => Promise<FileEdit>) {
    const done: FileEdit[] = [];
    const failures: string[] = [];
    for (const [i, input] of inputs.entries()) {
      if (this.isStopped) break;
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

  private async write(change: FileEdit): Promise<FileEdit> {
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
