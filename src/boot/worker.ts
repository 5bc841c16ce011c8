import type * as Worker from '../workers/worker.js';
import { load, saveCode, takeRole } from './load.js';

takeRole('worker');
const { default: answer } = load('src/workers/worker.js') as typeof Worker;

/** A worker gets no notice of its end, so it saves as it goes. */
export default async function (task: Worker.Task): Promise<Worker.Reply<unknown>> {
  const reply = await answer(task);
  return saveCode() ? reply : { ...reply, hasUnsavedCode: true };
}
