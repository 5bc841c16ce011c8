// Stops synchronous code whose time is up. That takes a thread, and so a fifth of a millisecond, for each call; so
// actions that are asked for together run under one.
import vm from 'node:vm';
import { errnoOf } from '../core/errors.js';
import { LimitError } from '../syntax/limits.js';
import { lazy } from '../syntax/memo.js';

/** A limit counts CPU time. Code that only waits, or never gets a core, is stopped after this many times as long. */
export const WAITING_FACTOR = 10;

interface Waiting {
  readonly milliseconds: number;
  /** The time on the clock that it gets, which is more once the machine has turned out to be busy. */
  allowance: number;
  readonly run: () => void;
  readonly reject: (error: unknown) => void;
}

const queue: Waiting[] = [];

/** Only a script can be given a timeout, but that stops whatever the script calls. */
const caller = lazy(() => ({ script: new vm.Script('runQueue()'), context: vm.createContext({ runQueue }) }));

export const tookTooLong = (milliseconds: number): string => `it took more than ${milliseconds / 1000} seconds`;

/** Of the whole process, since Node 20 cannot tell that of one thread. */
export function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Rejects with a `LimitError` if the action has used that much CPU time. It may be stopped and started again. */
export async function withinTime<T>(milliseconds: number | undefined, action: () => T): Promise<T> {
  if (milliseconds === undefined) return action();
  return new Promise((resolve, reject) => {
    const waiting = { milliseconds, allowance: milliseconds, run: () => resolve(action()), reject };
    if (queue.push(waiting) === 1) setImmediate(flush);
  });
}

function runQueue(): void {
  for (; queue[0]; queue.shift()) queue[0].run();
}

function flush(): void {
  const { script, context } = caller();
  for (let first = queue[0]; first; first = queue[0]) {
    const before = cpuMilliseconds();
    try {
      script.runInContext(context, { timeout: Math.ceil(first.allowance), displayErrors: false });
    } catch (error) {
      if (errnoOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') queue.shift()?.reject(error);
      // An action that had only a share of the time starts again, with all of it.
      else if (queue[0] === first && !extend(first, cpuMilliseconds() - before))
        queue.shift()?.reject(new LimitError(tookTooLong(first.milliseconds)));
    }
  }
}

/** Gives an action the time that it needs to reach its limit at the pace that it got. Returns false if it has had it. */
function extend(waiting: Waiting, used: number): boolean {
  const { milliseconds, allowance } = waiting;
  const longest = WAITING_FACTOR * milliseconds;
  if (used >= 0.9 * milliseconds || allowance >= longest) return false;
  waiting.allowance = Math.min(longest, (1.2 * allowance * milliseconds) / used);
  return true;
}
