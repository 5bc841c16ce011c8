/** Lets a fixed number of tasks run at once. Urgent ones go to the front of those that wait. */
export class Semaphore {
  private readonly urgent: (() => void)[] = [];
  private readonly ordinary: (() => void)[] = [];

  constructor(private free: number) {}

  async run<T>(urgent: boolean, task: () => Promise<T>): Promise<T> {
    if (this.free) this.free--;
    else await new Promise<void>((resolve) => (urgent ? this.urgent : this.ordinary).push(resolve));
    try {
      return await task();
    } finally {
      const next = this.urgent.shift() ?? this.ordinary.shift();
      if (next) next();
      else this.free++;
    }
  }
}
