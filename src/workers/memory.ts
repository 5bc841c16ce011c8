// A thread that has done a large job and then sits idle gives V8 no reason to collect, and would keep its peak for hours.
import { getHeapStatistics } from 'node:v8';

const IDLE_MILLISECONDS = 4000;

/** Collecting also throws compiled code away, so it has to win at least this much. */
const WORTHWHILE_BYTES = 24 * 2 ** 20;

let timer: NodeJS.Timeout | undefined;
let settledBytes = 0;

const heapBytes = (): number => {
  const { total_physical_size, external_memory } = getHeapStatistics();
  return total_physical_size + external_memory;
};

/** Call it after each piece of work. Once none has come for a while, this thread's spare memory goes back. */
export function shrinkWhenIdle(): void {
  if (timer) return void timer.refresh();
  timer = setTimeout(() => void shrink(), IDLE_MILLISECONDS).unref();
}

async function shrink(): Promise<void> {
  if (heapBytes() < settledBytes + WORTHWHILE_BYTES || !process.features.inspector) return;
  // Of Node's ways to ask for a collection, only this one compacts the heap and returns its pages. It opens no port.
  const session = new (await import('node:inspector')).Session();
  session.connect();
  await new Promise((resolve) => session.post('HeapProfiler.collectGarbage', resolve));
  session.disconnect();
  settledBytes = heapBytes();
}
