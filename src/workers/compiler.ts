// V8 optimizes hot code on other cores, which for a linter's many small functions takes as long as a few megabytes take
// to lint. A short command is quicker with the optimizer held back.
import { setFlagsFromString } from 'node:v8';

/** A job with this much text for each of its threads runs long enough to gain from the optimizer. */
const WEIGHT_THAT_PAYS = 8_000_000;

/** By Node's major version, for those on which they were tested. */
const FLAGS: Record<string, ((runsProjectCode: boolean) => string) | undefined> = {
  // Plugins and their libraries spend their time in fewer functions than the built-in rules do.
  20: (runsProjectCode) =>
    `--no-turbo-inlining --interrupt-budget=${runsProjectCode ? 600_000 : 2_000_000} --regexp-tier-up-ticks=0`,
  24: () => '--no-opt --no-maglev-inlining',
  26: () => '--no-opt --no-maglev-inlining',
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
  /** The same, but with more weight for what is slow to lint. */
  readonly weight: number;
  readonly runsProjectCode: boolean;
}

/** Tells whether those threads have their compiled code. None while tuning is not allowed. */
let areCached: ((threads: Threads) => boolean) | undefined;

/** How much text this thread has linted, which tells how much of its code has been compiled. */
export const linted = { characters: 0 };

/** Only the entry point knows that the process is a command's own, and will end with it. */
export function allowTuning(test: (threads: Threads) => boolean): void {
  areCached = test;
}

/** The flags for this Node, if it was started in a way that they are known to suit. */
export function flagsFor(
  nodeVersion: string,
  nodeOptions: readonly string[],
  runsProjectCode = false,
): string | undefined {
  const isUsual = nodeOptions.every((option) => !option.startsWith('--') || HARMLESS_OPTION.test(option));
  return isUsual ? FLAGS[parseInt(nodeVersion)]?.(runsProjectCode) : undefined;
}

/** The first job decides, for the whole process and for good. */
export function tuneCompiler(threads: Threads): void {
  const isAllowed = areCached?.(threads);
  areCached = undefined;
  if (!isAllowed) return;
  const options = [...process.execArgv, ...(process.env.NODE_OPTIONS?.split(/[\s"]+/) ?? [])];
  const flags = threads.weight < WEIGHT_THAT_PAYS && flagsFor(process.versions.node, options, threads.runsProjectCode);
  if (flags) setFlagsFromString(flags);
}
