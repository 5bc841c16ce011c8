#!/usr/bin/env node
import type * as Main from '../cli/main.js';
import { printNote } from '../cli/output.js';
import { ExitCode, messageOf } from '../core/errors.js';
import { load, saveCode, takeRole } from './load.js';

const args = process.argv.slice(2);
takeRole(args[0] === 'diff' ? 'diff' : 'command');

// Without the daemon a configuration's code runs in this thread, where its timers and promises can throw at any time.
process.on('uncaughtException', (error: unknown) => {
  // The dashboard listens too, as it has a terminal to put back first.
  if (process.listenerCount('uncaughtException') > 1) return;
  const stack = error instanceof Error ? error.stack : undefined;
  const place = stack?.match(/^ +at (?:.* \()?(.+?)\)?$/m)?.[1];
  printNote(process.env.HEMLINE_DEBUG && stack ? stack : `${place ?? 'A script'} crashed: ${messageOf(error)}`);
  process.exit(ExitCode.fatal);
});

// The client can ask a daemon without the bundle. A command that is sure to load the bundle has the same code there,
// already compiled.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const { main } = (args.includes('--no-daemon') ? load('src/cli/main.js') : require('./client.cjs')) as typeof Main;

// A plugin or a configuration may leave a timer behind, so the process does not wait to end by itself.
void main(args).then((code) => {
  saveCode();
  process.exit(code);
});
