// The `hemline` command. Each of its commands is set up only when it is run.
import { ExitCode, messageOf, type HemlineError } from '../core/errors.js';
import type { commandSummaries } from './commands.js';
import { flushOutput, printNote } from './output.js';

/** `run` takes the arguments after the command's name, and gives the exit code. */
type Command = () => Promise<{ run: (args: string[]) => number | Promise<number> }>;

const COMMANDS: Record<keyof typeof commandSummaries, Command> = {
  diff: () => import('./commands/diff.js'),
  watch: () => import('./commands/watch.js'),
  dashboard: () => import('./commands/dashboard.js'),
  lsp: () => import('./commands/lsp.js'),
  rules: () => import('./commands/rules.js'),
  init: () => import('./commands/init.js'),
  migrate: () => import('./commands/migrate.js'),
  daemon: () => import('./commands/daemon.js'),
  cache: () => import('./commands/cache.js'),
};

/** Gives the exit code, once all output is written. */
export async function main(args: string[]): Promise<number> {
  const code = await dispatch(args).catch(explain);
  await flushOutput();
  return code;
}

async function dispatch(args: string[]): Promise<number> {
  const [first = '', ...rest] = args;
  const named = Object.hasOwn(COMMANDS, first) ? COMMANDS[first as keyof typeof COMMANDS] : undefined;
  const { run } = await (named?.() ?? import('./commands/lint.js'));
  return run(named ? rest : args);
}

function explain(error: unknown): number {
  // By name, as the client and the bundle each hold a copy of the class.
  const expected = error instanceof Error && error.name === 'HemlineError';
  printNote(!expected && process.env.HEMLINE_DEBUG && error instanceof Error ? String(error.stack) : messageOf(error));
  return expected ? (error as HemlineError).code : ExitCode.fatal;
}
