import { cachedDataVersionTag } from 'node:v8';
import { load, saveCode } from './load.js';

// Compiled code suits only the V8 flags that it was made under, and a command sets one for its workers.
const answer = load(`worker-${cachedDataVersionTag()}`).worker().default;

/** A worker gets no notice of its end, so it saves as it goes. */
export default (task: Parameters<typeof answer>[0]) => answer(task).finally(saveCode);
