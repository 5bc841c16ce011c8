// V8 optimizes hot code on other cores, which for a linter's many small functions takes as long as a few megabytes take
// to lint. A short command is quicker with the optimizer held back.
import { setFlagsFromString } from 'node:v8';

/** A job with this much text for each of its threads runs long enough to gain from the optimizer. */
const WEIGHT_THAT_PAYS = 8_000_000;

/** A job of built-in rules or of project code, and the moments before and after a worker starts. */
type Kind = 'builtIn' | 'projectCode' | 'roomyHeap' | 'usualHeap';

const HELD_BACK =
  '--no-turbo-inlining --regexp-tier-up-ticks=0 --interrupt-budget=2000000 --semi-space-growth-factor=8';

/** A new thread has read the flags for its heap by then, and has not yet begun to load Node's modules. */
const HEAP_SETUP_MILLISECONDS = 1.5;

const WITH_MAGLEV = { builtIn: '--no-opt --no-maglev-inlining', projectCode: '--no-opt --no-maglev-inlining' };

/** By Node's major version, for those on which they were tested. */
const FLAGS: Record<string, Partial<Record<Kind, string>> | undefined> = {
  20: {
    // Marking a small heap beside the work takes longer than a pause for it does.
    builtIn: `${HELD_BACK} --no-incremental-marking`,
    // Plugins and their libraries spend their time in fewer functions.
    projectCode: `${HELD_BACK} --interrupt-budget=600000`,
    roomyHeap: '--min-semi-space-size=8 --initial-old-space-size=128',
    usualHeap: '--min-semi-space-size=0 --initial-old-space-size=0',
  },
  24: WITH_MAGLEV,
  26: WITH_MAGLEV,
};

/** Node's options that leave V8's compilers alone. With any other, the user's choices stand. */
const HARMLESS_OPTION =
  /^--(?:max[-_](?:old|semi)[-_]space[-_]size|require|import|(?:experimental-)?loader|no-warnings|no-deprecation|disable-warning|enable-source-maps|use-(?:system|openssl)-ca|dns-result-order)(?:=|$)/;

/** The threads that will lint. */
export interface Threads {
  readonly here: boolean;
  readonly workers: boolean;
  /** About how much text each of them gets. */
  readonly characters: number;
}

/** Tells whether those threads have their compiled code. None while tuning is not allowed. */
let areCached: ((threads: Threads) => boolean) | undefined;

/** How much text this thread has linted, or handed on to each worker, which tells how much of its code is compiled. */
export const linted = { characters: 0, handedOn: 0 };

/** Only the entry point knows that the process is a command's own, and will end with it. */
export function allowTuning(test: (threads: Threads) => boolean): void {
  areCached = test;
}

/** The flags for this Node, if it was started in a way that they are known to suit. */
export function flagsFor(nodeVersion: string, nodeOptions: readonly string[], kind: Kind): string | undefined {
  const isUsual = nodeOptions.every((option) => !option.startsWith('--') || HARMLESS_OPTION.test(option));
  return isUsual ? FLAGS[parseInt(nodeVersion)]?.[kind] : undefined;
}

/** Returns whether there were any. */
function setFlags(kind: Kind): boolean {
  const options = [...process.execArgv, ...(process.env.NODE_OPTIONS?.split(/[\s"]+/) ?? [])];
  const flags = flagsFor(process.versions.node, options, kind);
  if (flags) setFlagsFromString(flags);
  return !!flags;
}

/**
 * Nearly all that a worker allocates as it loads stays alive, so those that `start` makes get a heap that holds it all.
 * The flags then go back, since under any others a worker compiles Node's own modules anew, and starts in twice the time.
 */
export function withRoomyHeap<T>(start: () => T): T {
  if (!areCached || !setFlags('roomyHeap')) return start();
  try {
    return start();
  } finally {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, HEAP_SETUP_MILLISECONDS);
    setFlags('usualHeap');
  }
}

/** The first job decides, for the whole process and for good. */
export function tuneFor(threads: Threads, weightPerThread: number, runsProjectCode: boolean): void {
  if (weightPerThread < WEIGHT_THAT_PAYS && areCached?.(threads)) setFlags(runsProjectCode ? 'projectCode' : 'builtIn');
  areCached = undefined;
}
