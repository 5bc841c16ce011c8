#!/usr/bin/env node
// The entry of the `hemline` command. Each command is loaded only when it is run.
import { ExitCode, HemlineError, messageOf } from '../core/errors.js';
import { commands, lintCommand } from './commands.js';
import { flushOutput, printNote } from './output.js';

async function main(args: string[]): Promise<number> {
  const [first = '', ...rest] = args;
  const named = Object.hasOwn(commands, first) ? commands[first] : undefined;
  const { run } = await (named ?? lintCommand).load();
  return run(named ? rest : args);
}

function explain(error: unknown): number {
  const expected = error instanceof HemlineError;
  printNote(!expected && process.env.HEMLINE_DEBUG && error instanceof Error ? String(error.stack) : messageOf(error));
  return expected ? error.code : ExitCode.fatal;
}

// A plugin or a configuration may leave a timer behind, so the process does not wait to end by itself.
void main(process.argv.slice(2))
  .catch(explain)
  .then(async (code) => {
    await flushOutput();
    process.exit(code);
  });
