import fs from 'node:fs';
import { ExitCode } from '../../core/errors.js';
import { VERSION } from '../../core/generated/build.js';
import { addressOf } from '../../daemon/address.js';
import type { DaemonClient } from '../../daemon/client.js';
import { ensureDaemon, findDaemon, stopDaemon } from '../../daemon/launcher.js';
import type { DaemonStatus } from '../../daemon/protocol.js';
import { locateProject } from '../../git/locate.js';
import { printable } from '../../report/printable.js';
import { print } from '../output.js';
import { choice, parse, table } from '../usage.js';

const usage = {
  synopsis: 'daemon start | stop | status | log',
  about:
    "Manages this project's daemon. Other commands start it when they need it, and\nit exits after 30 idle minutes.",
  flags: { json: { about: 'Print the status as JSON' } },
  examples: [
    ['hemline daemon status --json', 'Find the socket'],
    ['hemline daemon log', 'See why it stopped'],
  ],
} as const;

const actions = {
  async start(root: string, json: boolean): Promise<string> {
    const status = await statusOf(await ensureDaemon(root));
    return json ? JSON.stringify(status) : `The daemon is running, with pid ${status.pid}.`;
  },

  stop: async (root: string): Promise<string> =>
    (await stopDaemon(root)) ? 'The daemon has stopped.' : 'No daemon was running.',

  async status(root: string, json: boolean): Promise<string> {
    const client = await findDaemon(root);
    const status = client && (await statusOf(client));
    if (json)
      return JSON.stringify(
        status ?? { running: false, pid: null, socket: addressOf(root).socket, version: VERSION, root },
      );
    return status ? describe(status) : 'No daemon is running.';
  },

  log(root: string): string {
    const { logFile } = addressOf(root);
    return fs.existsSync(logFile)
      ? fs.readFileSync(logFile, 'utf8').trimEnd().split('\n').map(printable).join('\n')
      : 'The log is empty.';
  },
};

async function statusOf(client: DaemonClient): Promise<DaemonStatus> {
  const status = await client.status();
  await client.close();
  return status;
}

function describe(status: DaemonStatus): string {
  const rows: [string, string][] = [
    ['Project', printable(status.root)],
    ['Socket', status.socket],
    ['Version', `${status.version} on Node ${status.node}`],
    ['Up for', `${status.uptimeSeconds} s`],
    ['Memory', `${Math.round(status.memoryBytes / 2 ** 20)} MB`],
    ['Watching', status.watching],
    ['Subscriptions', String(status.subscriptions)],
    ['Files', `${status.linted} linted, ${status.cached} from the cache`],
  ];
  return `The daemon is running, with pid ${status.pid}.\n${table(rows)}`;
}

export async function run(args: string[]): Promise<number> {
  const parsed = parse(args, usage);
  if (!parsed) return ExitCode.ok;
  const action = choice("The daemon's action", parsed.inputs.join(' '), ['start', 'stop', 'status', 'log']);
  print(`${await actions[action](locateProject(process.cwd()).root, parsed.flags.json ?? false)}\n`);
  return ExitCode.ok;
}
