import { setFlagsFromString } from 'node:v8';

/**
 * V8 optimizes hot code on other cores, which for a linter's many small functions takes as long as a few megabytes take
 * to lint. A job that is smaller than this, for each of its threads, is over before that pays.
 */
const WEIGHT_THAT_PAYS = 3_000_000;

/** Runs a job with the optimizing compiler off, if it is too small to gain from it. That holds for the whole process. */
export async function withCompilerFor(weightPerThread: number, job: () => Promise<void>): Promise<void> {
  if (weightPerThread >= WEIGHT_THAT_PAYS) return job();
  setFlagsFromString('--no-opt');
  await job().finally(() => setFlagsFromString('--opt'));
}
