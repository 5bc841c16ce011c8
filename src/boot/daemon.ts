import type * as Daemon from '../daemon/main.js';
import { load, saveCode, takeRole } from './load.js';

takeRole('daemon');
const { main } = load('src/daemon/main.js') as typeof Daemon;

void main(process.argv[2] ?? process.cwd()).then(() => {
  saveCode();
  process.exit(0);
});
