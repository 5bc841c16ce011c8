/** Lets a fixed number of tasks run at once. Urgent ones go to the front of those that wait. */
export class Semaphore {
  private readonly urgent: (() => void)[] = [];
  private readonly ordinary: (() => void)[] = [];
  running = 0;

  constructor(private readonly limit: number) {}

  async run<T>(urgent: boolean, task: () => Promise<T>): Promise<T> {
    if (this.running < this.limit) this.running++;
    else await new Promise<void>((resolve) => (urgent ? this.urgent : this.ordinary).push(resolve));
    try {
      return await task();
    } finally {
      const next = this.urgent.shift() ?? this.ordinary.shift();
      if (next) next();
      else this.running--;
    }
  }
}
