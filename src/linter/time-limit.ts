import vm from 'node:vm';
import { errnoOf } from '../core/errors.js';
import { LimitError } from '../syntax/limits.js';
import { lazy } from '../syntax/memo.js';

/** Only a script can be given a timeout, but that stops whatever the script calls. */
const caller = lazy(() => ({ script: new vm.Script('action()'), context: vm.createContext({}) }));

export const tookTooLong = (milliseconds: number): string => `it took more than ${milliseconds / 1000} seconds`;

/** Runs synchronous code, and stops it with a `LimitError` when its time is up. */
export function withinTime<T>(milliseconds: number | undefined, action: () => T): T {
  if (milliseconds === undefined) return action();
  const { script, context } = caller();
  try {
    context.action = action;
    return script.runInContext(context, { timeout: Math.ceil(milliseconds), displayErrors: false }) as T;
  } catch (error) {
    throw errnoOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new LimitError(tookTooLong(milliseconds)) : error;
  } finally {
    context.action = undefined;
  }
}
