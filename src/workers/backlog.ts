import type { Job } from '../linter/contract.js';

/** What a file costs besides its text, in characters. */
const OVERHEAD = 500;

const weightOf = (job: Job): number => job.text.length + OVERHEAD;

/** The jobs that wait for a thread. Workers take the largest first, so that no long job is left to run alone. */
export class Backlog {
  private readonly jobs: Job[];
  private lightest = 0;
  weight: number;
  private onEmpty = () => {};
  /** Resolves once the last job has been taken. */
  readonly emptied = new Promise<void>((resolve) => (this.onEmpty = resolve));

  constructor(jobs: readonly Job[]) {
    this.jobs = jobs.toSorted((a, b) => weightOf(a) - weightOf(b));
    this.weight = jobs.reduce((sum, job) => sum + weightOf(job), 0);
  }

  get size(): number {
    return this.jobs.length - this.lightest;
  }

  some(test: (job: Job) => boolean): boolean {
    return this.jobs.slice(this.lightest).some(test);
  }

  takeHeavy(weight: number): Job[] {
    return this.take(weight, () => this.jobs.pop());
  }

  takeLight(weight: number): Job[] {
    return this.take(weight, () => this.jobs[this.lightest++]);
  }

  putBack(jobs: readonly Job[]): void {
    for (const job of jobs.toReversed()) {
      this.jobs.push(job);
      this.weight += weightOf(job);
    }
  }

  /** At least one job, and more until they weigh as much as asked. */
  private take(weight: number, next: () => Job | undefined): Job[] {
    const batch: Job[] = [];
    for (const target = this.weight - weight; this.size && (!batch.length || this.weight > target);) {
      const job = next() as Job;
      this.weight -= weightOf(job);
      batch.push(job);
    }
    if (!this.size) this.onEmpty();
    return batch;
  }
}
