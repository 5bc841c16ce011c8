import { setFlagsFromString } from 'node:v8';

/**
 * V8 optimizes hot code on other cores, which for a linter's many small functions takes as long as a few megabytes take
 * to lint. A job that is smaller than this, for each of its threads, is over before that pays.
 */
const WEIGHT_THAT_PAYS = 8_000_000;

/** By Node's major version: the flags that hold the optimizer back, and V8's defaults, which the cached code needs. */
const FLAGS: Record<string, [restrained: string, usual: string] | undefined> = {
  20: ['--no-turbo-inlining --interrupt-budget=2000000', '--turbo-inlining --interrupt-budget=67584'],
  24: ['--no-opt --no-maglev-inlining', '--opt --maglev-inlining'],
  26: ['--no-opt --no-maglev-inlining', '--opt --maglev-inlining'],
};

const [RESTRAINED, USUAL] = FLAGS[parseInt(process.versions.node)] ?? ['--no-opt', '--opt'];

/** Runs a job with the optimizer held back, if it is too small to gain from it. That holds for the whole process. */
export async function withCompilerFor(weightPerThread: number, job: () => Promise<void>): Promise<void> {
  if (weightPerThread >= WEIGHT_THAT_PAYS) return job();
  setFlagsFromString(RESTRAINED);
  await job().finally(() => setFlagsFromString(USUAL));
}
