// Stops synchronous code whose time is up. That takes a thread, and so a fifth of a millisecond, for each call; so
// actions that are asked for together run under one.
import vm from 'node:vm';
import { errnoOf } from '../core/errors.js';
import { LimitError } from '../syntax/limits.js';
import { lazy } from '../syntax/memo.js';

interface Waiting {
  readonly milliseconds: number;
  readonly run: () => void;
  readonly reject: (error: unknown) => void;
}

const queue: Waiting[] = [];

/** Only a script can be given a timeout, but that stops whatever the script calls. */
const caller = lazy(() => ({ script: new vm.Script('runQueue()'), context: vm.createContext({ runQueue }) }));

export const tookTooLong = (milliseconds: number): string => `it took more than ${milliseconds / 1000} seconds`;

/** Rejects with a `LimitError` if the action is still running after that time. */
export async function withinTime<T>(milliseconds: number | undefined, action: () => T): Promise<T> {
  if (milliseconds === undefined) return action();
  return new Promise((resolve, reject) => {
    if (queue.push({ milliseconds, run: () => resolve(action()), reject }) === 1) setImmediate(flush);
  });
}

function runQueue(): void {
  for (; queue[0]; queue.shift()) queue[0].run();
}

function flush(): void {
  const { script, context } = caller();
  for (let first = queue[0]; first; first = queue[0]) {
    try {
      script.runInContext(context, { timeout: Math.ceil(first.milliseconds), displayErrors: false });
    } catch (error) {
      const timedOut = errnoOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      // An action that had only a share of the time starts again, with all of it.
      if (!timedOut) queue.shift()?.reject(error);
      else if (queue[0] === first) queue.shift()?.reject(new LimitError(tookTooLong(first.milliseconds)));
    }
  }
}
