// The command, with only what it takes to ask a daemon. The rest comes from the bundle on demand.
export { main } from '../cli/main.js';
