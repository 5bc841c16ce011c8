// Finds, starts, replaces and stops a project's daemon.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { BUILD } from '../core/generated/build.js';
import { addressOf, allAddressesOf, type Address } from './address.js';
import { DaemonClient, DaemonGone, DaemonUnavailable } from './client.js';
import { spawnDetached } from './detached.js';
import type { DaemonStatus } from './protocol.js';

const START_MILLISECONDS = 15_000;
const STOP_MILLISECONDS = 4000;

/** glibc would keep what a large job freed, in an arena for each thread. */
const RETURN_MEMORY = { MALLOC_ARENA_MAX: '2', MALLOC_MMAP_THRESHOLD_: '131072', MALLOC_TRIM_THRESHOLD_: '1048576' };

const pause = () => new Promise((resolve) => setTimeout(resolve, 10));

const isCurrent = (status: DaemonStatus, root: string): boolean => status.build === BUILD && status.root === root;

/** The running daemon, whatever its version; nothing if there is none. */
export const findDaemon = (root: string): Promise<DaemonClient | undefined> =>
  DaemonClient.open(addressOf(root).socket, root);

/** The running daemon, if it is of this build. One of another build is asked to stop. */
export async function findCurrentDaemon(root: string): Promise<DaemonClient | undefined> {
  const running = await findDaemon(root);
  if (!running) return undefined;
  try {
    if (isCurrent(await running.status(), root)) return running;
  } catch (error) {
    if (!(error instanceof DaemonGone)) throw error;
  }
  // Another client may be replacing it too, and get there first.
  await running.shutdown().catch(() => {});
  return undefined;
}

/** Connects to a daemon of this build, which it starts or replaces if need be. Rejects with a `HemlineError`. */
export const ensureDaemon = async (root: string): Promise<DaemonClient> =>
  (await findCurrentDaemon(root)) ?? startDaemon(root);

/** Rejects with a `HemlineError`. */
export async function startDaemon(root: string): Promise<DaemonClient> {
  const started = await start(root, addressOf(root));
  if (isCurrent(await started.status(), root)) return started;
  await started.close();
  throw new DaemonUnavailable('The daemon is of another version');
}

async function start(root: string, address: Address): Promise<DaemonClient> {
  // A hook's temporary index must not outlive the hook.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^GIT_(?:DIR|INDEX_FILE|WORK_TREE|PREFIX)$/.test(name)),
  );
  const entry = createRequire(import.meta.url).resolve('#daemon');
  const child = spawnDetached([entry, root], root, { ...RETURN_MEMORY, ...env });
  let hasExited = false;
  let failed = false;
  // One that exits with 0 has lost a race to another, which serves as well.
  child.on('exit', (code) => ([hasExited, failed] = [true, code !== 0])).on('error', () => (failed = true));
  child.unref();
  for (const deadline = Date.now() + START_MILLISECONDS; !failed && Date.now() < deadline; await pause()) {
    // A loser is waited for too. Left to start late, it would take the place of a winner that was stopped meanwhile.
    const client = (hasExited || pidAt(address) === child.pid) && (await DaemonClient.open(address.socket, root));
    if (client) return client;
  }
  throw new DaemonUnavailable(`The daemon did not start; see ${address.logFile}`);
}

/** Ends the project's daemons, by force if they are stuck. Resolves to whether there was any. */
export async function stopDaemon(root: string): Promise<boolean> {
  return (await Promise.all(allAddressesOf(root).map((address) => stopAt(address, root)))).includes(true);
}

async function stopAt(address: Address, root: string): Promise<boolean> {
  const client = await DaemonClient.open(address.socket, root);
  if (!client) return false;
  const pid = pidAt(address);
  const asked = client.shutdown().catch(() => {});
  if (pid === undefined) await asked;
  else if (!(await ends(pid))) {
    process.kill(pid, 'SIGKILL');
    await ends(pid);
  }
  await client.close();
  return true;
}

/** Whoever listens on the socket wrote this file, so the number cannot be a stranger's. To `kill`, 0 is a whole group. */
function pidAt({ pidFile }: Address): number | undefined {
  try {
    return Number(fs.readFileSync(pidFile, 'utf8')) || undefined;
  } catch {
    return undefined;
  }
}

async function ends(pid: number): Promise<boolean> {
  for (const deadline = Date.now() + STOP_MILLISECONDS; Date.now() < deadline; await pause()) {
    if (!isAlive(pid)) return true;
  }
  return false;
}

/** A process that has ended but was not yet collected by its parent still takes signals, so Linux is asked directly. */
function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
