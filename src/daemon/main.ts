// The daemon's process.
import { addressOf } from './address.js';
import { Daemon } from './daemon.js';
import { appendLog } from './log.js';

/** Resolves when the process should exit. */
export function main(root: string): Promise<void> {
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

  return new Daemon(root, address, log).run();
}
