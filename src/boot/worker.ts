import type * as Worker from '../workers/worker.js';
import { load, saveCode, takeRole } from './load.js';

takeRole('worker');
const { default: answer } = load('src/workers/worker.js') as typeof Worker;

/** A worker gets no notice of its end, so it saves as it goes. */
export default (task: Parameters<typeof answer>[0]) => answer(task).finally(saveCode);
