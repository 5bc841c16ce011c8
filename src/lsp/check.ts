// What the workspace says about one version of a document.
import { once } from 'node:events';
import { messageOf } from '../core/errors.js';
import { commentPrefixOf } from '../library/resolve-config.js';
import type { Warning } from '../report/result.js';
import { distinctTexts } from '../report/wording.js';
import type { LintResponse, ViewRequest } from '../workspace/workspace.js';
import type { Settings } from './settings.js';
import { withoutMark, type Snapshot } from './snapshot.js';
import type { Target } from './target.js';
import type { Workspaces } from './workspaces.js';

export interface Findings {
  readonly warnings: readonly Warning[];
  /** What the user has to fix, such as a broken configuration. */
  readonly errors: readonly string[];
  readonly notes: readonly string[];
}

type Answer = Pick<LintResponse, 'results' | 'notes' | 'code'>;

const failed = (error: string): Findings => ({ warnings: [], errors: [error], notes: [] });

export const findingsOf = ({ results, notes }: Answer): Findings => ({
  warnings: results.flatMap(({ warnings }) => warnings),
  errors: distinctTexts(results, 'invalidOptionWarnings'),
  notes: [...notes, ...distinctTexts(results, 'deprecations')],
});

/** Its work ends when the signal says that it is superseded. */
export class DocumentLinter {
  private readonly requests: readonly ViewRequest[];
  /** The one that gave the answer. */
  private request: ViewRequest | undefined;
  private prefix: Promise<string | undefined> | undefined;

  constructor(
    readonly snapshot: Snapshot,
    readonly target: Target,
    { changesOnly, base, scope, configFile }: Settings,
    private readonly workspaces: Workspaces,
    readonly signal: AbortSignal,
  ) {
    const comparison = changesOnly && target.hasBase && { diff: true, base, scope };
    // Under a configuration with `fix: true`, the warnings would be those of another text.
    // An unsafe fix is offered on its own, and never as part of "fix all".
    const shared = { ...comparison, configFile, code: snapshot.code, details: true, fix: false, unsafeFixes: false };
    this.requests = target.requests.map((request) => ({ ...request, ...shared }));
  }

  /** Never rejects: what goes wrong is among the errors. */
  findings(): Promise<Findings> {
    return this.ask({}).then(findingsOf, (error) => failed(messageOf(error)));
  }

  /** The text once all that is reported is fixed, without a byte-order mark. */
  async fixedText(): Promise<string> {
    const { code = this.snapshot.code } = await this.ask({ fix: true });
    return withoutMark(code);
  }

  /** What the document's disable comments start with. A broken configuration shows among the findings, not here. */
  async commentPrefix(): Promise<string | undefined> {
    const { request } = this;
    if (!request?.codeFilename) return undefined;
    return (this.prefix ??= commentPrefixOf(request.codeFilename, request).catch(() => undefined));
  }

  /**
   * Subscribes to this very text, so that news comes exactly when a configuration, an ignore or reference file or Git's
   * state changes its findings. The first update covers the time since `findings`. A later one is only a hint, as it may
   * be about the saved file.
   */
  async follow(onFindings: (findings: Findings) => void, onNews: () => void): Promise<void> {
    const { signal, request } = this;
    if (signal.aborted || !request || this.target.isLoose) return;
    const ended = once(signal, 'abort');
    let isFirst = true;
    const hear = (findings?: Findings) => {
      if (signal.aborted) return;
      if (isFirst && findings) onFindings(findings);
      else onNews();
      isFirst = false;
    };
    await this.workspaces.use(this.target, async (workspace) => {
      const unsubscribe = await workspace.subscribe(request, {
        onUpdate: (update) => hear(findingsOf(update)),
        onError: ({ message }) => hear(failed(message)),
        onClose: () => hear(),
      });
      await ended;
      await unsubscribe();
    });
  }

  private ask(more: ViewRequest): Promise<Answer> {
    const { signal } = this;
    return this.workspaces.use(this.target, async (workspace) => {
      for (const request of this.requests) {
        signal.throwIfAborted();
        this.request = request;
        const answer = await workspace[request.diff ? 'diff' : 'lint']({ ...request, ...more }, { signal });
        if (answer.results.some(({ ignored }) => !ignored)) return answer;
      }
      return { results: [], notes: [] };
    });
  }
}
