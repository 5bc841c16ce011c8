import { ExitCode } from '../../core/errors.js';
import { printable } from '../../report/printable.js';
import { LocalWorkspace } from '../../workspace/local-workspace.js';
import { print, printNote } from '../output.js';
import { choice, parse, table } from '../usage.js';

const usage = {
  synopsis: 'cache status | clear',
  about: "Inspects or empties this project's cache. Clearing it costs only time.",
  flags: {
    json: { about: 'Print the status as JSON' },
    'cache-location': { value: 'PATH', about: 'A cache other than the default one' },
  },
  examples: [
    ['hemline cache status', 'See where it is, and how large'],
    ['hemline cache clear', 'Empty it'],
  ],
} as const;

const megabytes = (bytes: number): string => `${Number((bytes / 2 ** 20).toFixed(1))} MB`;

export async function run(args: string[]): Promise<number> {
  const parsed = parse(args, usage);
  if (!parsed) return ExitCode.ok;
  const action = choice("The cache's action", parsed.inputs.join(' ') || 'status', ['status', 'clear']);
  const workspace = new LocalWorkspace(process.cwd());
  const cache = await workspace.cache(parsed.flags['cache-location'], process.cwd());
  if (action === 'clear') workspace.clear(cache);
  const status = cache.status();
  if (cache.trouble) printNote(cache.trouble);
  await workspace.close();

  const rows: [string, string][] = [
    ['File', printable(status.file)],
    ['Results', String(status.entries)],
    ['Size', `${megabytes(status.bytes)} of at most ${megabytes(status.maxBytes)}`],
  ];
  if (status.notReused)
    rows.push(['Not reused', `${printable(status.notReused)}, so the project's code runs again for each command`]);
  print(`${parsed.flags.json ? JSON.stringify(status) : action === 'clear' ? 'The cache is empty.' : table(rows)}\n`);
  return ExitCode.ok;
}
