/** Adds up the milliseconds spent in each phase and rule. */
export class Stopwatch {
  readonly phases: Record<string, number> = {};
  readonly rules: Record<string, number> = {};
  private last = performance.now();

  /** Books the time since the last lap. */
  lap(phase: string): void {
    const now = performance.now();
    this.phases[phase] = (this.phases[phase] ?? 0) + now - this.last;
    this.last = now;
  }

  /** Returns the function that stops the rule's clock. */
  readonly start = (rule: string): (() => void) => {
    const started = performance.now();
    return () => void (this.rules[rule] = (this.rules[rule] ?? 0) + performance.now() - started);
  };

  readonly measure = (rule: string, call: () => void): void => {
    const stop = this.start(rule);
    call();
    stop();
  };
}
