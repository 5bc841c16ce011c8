import { ExitCode, UsageError } from '../../core/errors.js';
import { relay, takeRelayedOutput } from '../../lsp/relay.js';
import { requestFlags } from '../flags.js';
import { print } from '../output.js';
import { parse } from '../usage.js';

const usage = {
  synopsis: 'lsp [flags]',
  about:
    'Runs a language server on standard input and output, for an editor to start.\nIt gives diagnostics as you type, quick fixes and source.fixAll.hemline.',
  flags: {
    daemon: { ...requestFlags.daemon, about: 'Work without the daemon' },
    stdio: { about: 'Use standard input and output (the default)' },
    // vscode-languageserver reads this one from the arguments itself.
    clientProcessId: { value: 'PID', about: 'Exit when this process does' },
  },
  examples: [
    ['hemline lsp', 'The command to give your editor'],
    ['hemline lsp --no-daemon', 'Leave nothing running once the editor quits'],
  ],
} as const;

export async function run(args: string[]): Promise<number> {
  const parsed = parse(args, usage);
  if (!parsed) return ExitCode.ok;
  const { flags, inputs } = parsed;
  if (inputs.length) throw new UsageError(`hemline lsp takes no files, since the editor sends them: "${inputs[0]}"`);

  const output = takeRelayedOutput();
  if (!output) return relay(print);
  const { serve } = await import('../../lsp/server.js');
  return serve(process.stdin, output, { daemon: flags.daemon });
}
