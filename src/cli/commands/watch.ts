import { ExitCode } from '../../core/errors.js';
import { ProjectWorkspace } from '../../daemon/open.js';
import type { ViewListener } from '../../workspace/workspace.js';
import { diffFlags, fixFlag, requestFlags, toDiffRequest, toRequest } from '../flags.js';
import { print, printNote, wantsColor } from '../output.js';
import { choice, parse } from '../usage.js';
import { WatchLog } from '../watch-log.js';

const usage = {
  synopsis: 'watch [files, folders, globs…] [flags]',
  about:
    'After each save, prints the problems that appeared, those that were fixed, and\nhow many remain. Ctrl-C ends it.',
  flags: {
    diff: { about: 'Follow only what the change is answerable for' },
    ...diffFlags,
    fix: { ...fixFlag.fix, about: 'Fix files as they are saved' },
    formatter: { short: 'f', value: 'NAME', about: 'string, or json for one line an update' },
    color: { negated: true },
    ...requestFlags,
  },
  examples: [
    ['hemline watch', 'Follow the whole project'],
    ['hemline watch --diff --base main', 'Follow this branch'],
  ],
} as const;

export async function run(args: string[]): Promise<number> {
  const parsed = parse(args, usage);
  if (!parsed) return ExitCode.ok;
  const { flags, inputs } = parsed;
  const json = choice('--formatter', flags.formatter ?? 'string', ['string', 'json']) === 'json';
  const request = { ...toRequest(flags, inputs), ...toDiffRequest(flags), diff: flags.diff, details: !json };
  const log = new WatchLog(process.cwd(), wantsColor(flags.color));
  const said = new Set<string>();
  const workspace = new ProjectWorkspace(process.cwd(), {
    daemon: flags.daemon,
    lasting: true,
    onFallback: (reason) => printNote(`${reason}. Watching in this process.`),
  });

  try {
    await new Promise((resolve, reject) => {
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
      process.stdout.on('error', resolve);
      const listener: ViewListener = {
        onUpdate(update) {
          for (const note of update.notes) if (!said.has(note) && said.add(note)) printNote(note);
          const { results, removed, base, summary, branch, milliseconds } = update;
          print(
            json
              ? `${JSON.stringify({ results, removed, base, summary, branch, milliseconds })}\n`
              : log.describe(update),
          );
        },
        onError(error) {
          if (json) print(`${JSON.stringify({ results: [], removed: [], error })}\n`);
          printNote(error.message);
        },
        onClose() {
          printNote('The daemon went away; reconnecting.');
          log.expectWhole();
          workspace.subscribe(request, listener).catch(reject);
        },
      };
      workspace.subscribe(request, listener).catch(reject);
    });
  } finally {
    await workspace.close();
  }
  return ExitCode.ok;
}
