// The entry of the daemon's process. Its one argument is the project's root.
import { addressOf } from './address.js';
import { Daemon } from './daemon.js';
import { appendLog } from './log.js';

const root = process.argv[2] ?? process.cwd();
const address = addressOf(root);
const log = (text: string) => appendLog(address.logFile, text);

// What plugins print has no terminal to go to.
for (const stream of [process.stdout, process.stderr]) {
  stream.write = (chunk: string | Uint8Array) => (log(Buffer.from(chunk).toString()), true);
}

// Clients carry on without it, and the next one starts another.
process.on('uncaughtException', (error) => {
  log(`crashed: ${error.stack}`);
  process.exit(1);
});

void new Daemon(root, address, log).run().then(() => process.exit(0));
