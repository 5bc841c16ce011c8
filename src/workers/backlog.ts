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

  /** At least one task, and more until they weigh as much as asked. */
  takeHeavy(weight: number): Task[] {
    const batch: Task[] = [];
    for (const target = this.weight - weight; this.size && (!batch.length || this.weight > target);) {
      batch.push(this.taken(this.tasks.pop() as Task));
    }
    return batch;
  }

  takeLight(): Task | undefined {
    return this.size ? this.taken(this.tasks[this.lightest++] as Task) : undefined;
  }

  putBack(tasks: readonly Task[]): void {
    for (const task of tasks.toReversed()) {
      this.tasks.push(task);
      this.weight += weightOf(task);
    }
  }

  private taken(task: Task): Task {
    this.weight -= weightOf(task);
    return task;
  }
}
