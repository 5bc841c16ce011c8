import type { Task } from './runner.js';

/** What a file costs besides its text, in characters. */
const OVERHEAD = 500;

const weightOf = ({ job }: Task): number => job.text.length + OVERHEAD;

/** The tasks that wait for a thread. Workers take the largest first, so that no long task is left to run alone. */
export class Backlog {
  private readonly tasks: Task[];
  private lightest = 0;
  weight: number;

  constructor(tasks: readonly Task[]) {
    this.tasks = tasks.toSorted((a, b) => weightOf(a) - weightOf(b));
    this.weight = tasks.reduce((sum, task) => sum + weightOf(task), 0);
  }

  get size(): number {
    return this.tasks.length - this.lightest;
  }

  some(test: (task: Task) => boolean): boolean {
    return this.tasks.slice(this.lightest).some(test);
  }

  takeHeavy(weight: number): Task[] {
    return this.take(weight, () => this.tasks.pop());
  }

  takeLight(weight: number): Task[] {
    return this.take(weight, () => this.tasks[this.lightest++]);
  }

  putBack(tasks: readonly Task[]): void {
    for (const task of tasks.toReversed()) {
      this.tasks.push(task);
      this.weight += weightOf(task);
    }
  }

  /** At least one task, and more until they weigh as much as asked. */
  private take(weight: number, next: () => Task | undefined): Task[] {
    const batch: Task[] = [];
    for (const target = this.weight - weight; this.size && (!batch.length || this.weight > target);) {
      const task = next() as Task;
      this.weight -= weightOf(task);
      batch.push(task);
    }
    return batch;
  }
}
