import { ExitCode, UsageError } from '../../core/errors.js';
import { ProjectWorkspace } from '../../daemon/open.js';
import { diffFlags, requestFlags, toDiffRequest, toRequest } from '../flags.js';
import { wantsColor } from '../output.js';
import { parse } from '../usage.js';

const usage = {
  synopsis: 'dashboard [files, folders, globs…] [flags]',
  about: 'A live view of the problems, in which to read, fix and disable them. ? lists\nits keys.',
  flags: {
    base: diffFlags.base,
    scope: { ...diffFlags.scope, about: 'Start in this scope: changed, new, lines or files' },
    color: { negated: true },
    ...requestFlags,
  },
  examples: [
    ['hemline dashboard', 'Start with all problems'],
    ['hemline dashboard --base main', 'Start with those of this branch'],
  ],
} as const;

export async function run(args: string[]): Promise<number> {
  const parsed = parse(args, usage);
  if (!parsed) return ExitCode.ok;
  const { flags, inputs } = parsed;
  const request = toRequest(flags, inputs);
  const { base, scope } = toDiffRequest(flags);
  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === 'dumb')
    throw new UsageError('The dashboard needs a terminal. "hemline watch" prints the same results as plain text.');

  const { runDashboard } = await inProductionMode(async () => {
    // The bundle can require Ink only once it has been imported.
    await import('ink');
    return import('../../tui/run.js');
  });
  const cwd = process.cwd();
  const workspace = new ProjectWorkspace(cwd, { daemon: flags.daemon, lasting: true });
  try {
    const view = scope ?? (base === undefined ? 'all' : 'changed');
    await runDashboard({ workspace, request, cwd, view, base }, wantsColor(flags.color));
  } finally {
    await workspace.close();
  }
  return ExitCode.ok;
}

/** React picks its build as it loads. The user's configuration and editor must see their own `NODE_ENV`. */
async function inProductionMode<T>(load: () => Promise<T>): Promise<T> {
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  try {
    return await load();
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = NODE_ENV;
  }
}
