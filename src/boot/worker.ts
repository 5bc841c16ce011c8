import { cachedDataVersionTag } from 'node:v8';
import type * as Worker from '../workers/worker.js';
import { load, saveCode, takeRole } from './load.js';

// Compiled code suits only the V8 flags that it was made under, and a command may set some for its workers.
takeRole(`worker-${cachedDataVersionTag()}`);
const { default: answer } = load('src/workers/worker.js') as typeof Worker;

/** A worker gets no notice of its end, so it saves as it goes. */
export default (task: Parameters<typeof answer>[0]) => answer(task).finally(saveCode);
