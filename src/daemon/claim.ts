// Makes one process the daemon of a project, however many try at once.
import { once } from 'node:events';
import fs from 'node:fs';
import type net from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { errnoOf } from '../core/errors.js';
import type { Address } from './address.js';
import { DaemonClient } from './client.js';

/** The lock is held for a few milliseconds, so one this old was left by a process that was killed. */
const ABANDONED_MILLISECONDS = 5000;

/** The longest that a daemon lives on once it has been told to stop. */
const HANDOVER_MILLISECONDS = 3500;

/** Starts the server on the socket, unless a daemon already answers there. */
export async function claim(server: net.Server, address: Address): Promise<boolean> {
  await lock(address.lock);
  try {
    const rival = await DaemonClient.open(address.socket, '');
    await rival?.close();
    if (rival) return false;
    if (process.platform !== 'win32') fs.rmSync(address.socket, { force: true });
    fs.writeFileSync(address.pidFile, String(process.pid));
    await listen(server, address.socket);
    if (process.platform !== 'win32') fs.chmodSync(address.socket, 0o600);
    return true;
  } finally {
    fs.rmSync(address.lock, { recursive: true, force: true });
  }
}

/** On Windows, a pipe's name stays taken until the daemon before has closed its last connection. */
async function listen(server: net.Server, socket: string): Promise<void> {
  for (const deadline = Date.now() + HANDOVER_MILLISECONDS; ; await pause(20)) {
    try {
      return void (await once(server.listen(socket), 'listening'));
    } catch (error) {
      if (errnoOf(error) !== 'EADDRINUSE' || Date.now() > deadline) throw error;
    }
  }
}

/** Whether this process is still the one that clients are sent to. A cleaner of temporary files can end that. */
export function holdsClaim({ pidFile, socket }: Address): boolean {
  try {
    return (
      fs.readFileSync(pidFile, 'utf8') === String(process.pid) &&
      (process.platform === 'win32' || fs.existsSync(socket))
    );
  } catch {
    return false;
  }
}

async function lock(folder: string): Promise<void> {
  for (; ; await pause(10)) {
    try {
      return void fs.mkdirSync(folder);
    } catch (error) {
      if (errnoOf(error) !== 'EEXIST') throw error;
      const madeAt = fs.statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
      if (Math.abs(Date.now() - madeAt) > ABANDONED_MILLISECONDS) fs.rmSync(folder, { recursive: true, force: true });
    }
  }
}
