// V8 optimizes hot code on other cores, which for a linter's many small functions takes as long as a few megabytes take
// to lint. A short command is quicker with the optimizer held back. Compiled code, Node's own too, is good only under
// the flags that it was saved under, so they are set after the threads have loaded theirs, and go back before they save.
import { setFlagsFromString } from 'node:v8';

/** A job with this much text for each of its threads runs long enough to gain from the optimizer. */
const WEIGHT_THAT_PAYS = 8_000_000;

/** With less than this, even the few functions that it still takes on cost more than they gain. */
const WEIGHT_OF_SHORT_JOB = 1_800_000;

/** For each kind of job, and after it; for the moment when a worker starts, and after that. */
type Kind = 'builtIn' | 'short' | 'projectCode' | 'usual' | 'roomyHeap' | 'usualHeap';

const HELD_BACK =
  '--no-turbo-inlining --regexp-tier-up-ticks=0 --interrupt-budget=2000000 --semi-space-growth-factor=8';

/** Marking a small heap beside the work takes longer than a pause for it does, so this keeps it from starting. */
const LATE_MARKING = '--incremental-marking-hard-trigger=1000';

/** A new thread has read the flags for its heap by then, and has not yet begun to load Node's modules. */
const HEAP_SETUP_MILLISECONDS = 1.5;

const ONLY_MAGLEV = '--no-opt --no-maglev-inlining';

const WITH_MAGLEV = {
  builtIn: ONLY_MAGLEV,
  short: ONLY_MAGLEV,
  projectCode: ONLY_MAGLEV,
  usual: '--opt --maglev-inlining',
};

/**
 * By Node's major version, for those on which they were tested. Each must be safe to change while V8 runs, and so must
 * those that it implies, which `node --print-flag-values` shows. `--no-incremental-marking` is not: it corrupts the heap.
 */
const FLAGS: Record<string, Partial<Record<Kind, string>> | undefined> = {
  20: {
    builtIn: `${HELD_BACK} ${LATE_MARKING}`,
    short: `${HELD_BACK} ${LATE_MARKING} --no-opt`,
    // Plugins and their libraries spend their time in fewer functions.
    projectCode: `${HELD_BACK} --interrupt-budget=600000`,
    usual:
      '--opt --turbo-inlining --regexp-tier-up-ticks=1 --interrupt-budget=67584 --semi-space-growth-factor=2 --incremental-marking-hard-trigger=0',
    roomyHeap: '--min-semi-space-size=8 --initial-old-space-size=128',
    usualHeap: '--min-semi-space-size=0 --initial-old-space-size=0',
  },
  24: WITH_MAGLEV,
  26: WITH_MAGLEV,
};

/** Node's options that leave V8's compilers alone. With any other, the user's choices stand. */
const HARMLESS_OPTION =
  /^--(?:max[-_](?:old|semi)[-_]space[-_]size|require|import|(?:experimental-)?loader|no-warnings|no-deprecation|disable-warning|enable-source-maps|use-(?:system|openssl)-ca|dns-result-order)(?:=|$)/;

/** A process is tuned at most once, for its first job. */
let tuning: 'barred' | 'allowed' | 'done' = 'barred';

/** How much text this thread has linted, or handed on to each worker, which tells how much of its code is compiled. */
export const linted = { characters: 0, handedOn: 0 };

/** Only the entry point knows that the process is a command's own, and will end with it. */
export function allowTuning(): void {
  tuning = 'allowed';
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

/** Nearly all that a worker allocates as it loads stays alive, so those that `start` makes get a heap that holds it all. */
export function withRoomyHeap<T>(start: () => T): T {
  if (tuning === 'barred' || !setFlags('roomyHeap')) return start();
  try {
    return start();
  } finally {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, HEAP_SETUP_MILLISECONDS);
    setFlags('usualHeap');
  }
}

export function tuneFor(weightPerThread: number, runsProjectCode: boolean): void {
  if (tuning !== 'allowed') return;
  const kind = runsProjectCode ? 'projectCode' : weightPerThread < WEIGHT_OF_SHORT_JOB ? 'short' : 'builtIn';
  tuning = weightPerThread < WEIGHT_THAT_PAYS && setFlags(kind) ? 'done' : 'barred';
}

/** Lets the threads save their compiled code. */
export function endTuning(): void {
  if (tuning === 'done') setFlags('usual');
  tuning = 'barred';
}
