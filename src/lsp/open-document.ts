// Keeps the findings of one open document current.
import { setTimeout as delay } from 'node:timers/promises';
import type { Warning } from '../report/result.js';
import type { DocumentLinter, Findings } from './check.js';

/** Following the disk costs a second lint, so it waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 400;

export interface LintedDocument {
  readonly check: DocumentLinter;
  readonly warnings: readonly Warning[];
}

export class OpenDocument {
  private controller = new AbortController();
  private latest: Promise<LintedDocument | undefined> = Promise.resolve(undefined);

  constructor(
    /** Makes a check of the document as it is now; none if it is to be left alone. */
    private readonly createCheck: (signal: AbortSignal) => DocumentLinter | undefined,
    /** Never hears of a check that is superseded. */
    private readonly show: (check: DocumentLinter, findings: Findings) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** One check runs at a time, and of those that wait only the newest starts. */
  refresh(): void {
    this.controller.abort();
    const { signal } = (this.controller = new AbortController());
    this.latest = this.latest.then(() => this.run(signal)).catch((error) => void this.onError(error));
  }

  /** Waits for the check of the present text, and of any that replaces it meanwhile. */
  async checked(): Promise<LintedDocument | undefined> {
    const { latest } = this;
    const checked = await latest;
    return latest === this.latest ? checked : this.checked();
  }

  close(): void {
    this.controller.abort();
  }

  private async run(signal: AbortSignal): Promise<LintedDocument | undefined> {
    const check = signal.aborted ? undefined : this.createCheck(signal);
    const findings = await check?.findings();
    if (!check || !findings || signal.aborted) return undefined;

    const checked = { check, warnings: findings.warnings };
    const show = (found: Findings) => {
      checked.warnings = found.warnings;
      this.show(check, found);
    };
    show(findings);
    delay(PAUSE_MILLISECONDS, undefined, { signal })
      .then(() => check.follow(show, () => this.refresh()))
      .catch((error) => signal.aborted || this.onError(error));
    return checked;
  }
}
