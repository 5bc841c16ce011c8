// The `hemline` command. Each of its commands is set up only when it is run.
import { ExitCode, messageOf, type HemlineError } from '../core/errors.js';
import { commands, lintCommand } from './commands.js';
import { flushOutput, printNote } from './output.js';

/** Gives the exit code, once all output is written. */
export async function main(args: string[]): Promise<number> {
  const code = await dispatch(args).catch(explain);
  await flushOutput();
  return code;
}

async function dispatch(args: string[]): Promise<number> {
  const [first = '', ...rest] = args;
  const named = Object.hasOwn(commands, first) ? commands[first] : undefined;
  const { run } = await (named ?? lintCommand).load();
  return run(named ? rest : args);
}

function explain(error: unknown): number {
  // By name, as the command and the bundle each hold a copy of the class.
  const expected = error instanceof Error && error.name === 'HemlineError';
  printNote(!expected && process.env.HEMLINE_DEBUG && error instanceof Error ? String(error.stack) : messageOf(error));
  return expected ? (error as HemlineError).code : ExitCode.fatal;
}
