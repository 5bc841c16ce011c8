import fs from 'node:fs';
import { ensureDaemon } from '../daemon/launcher.js';
import type { DaemonStatus } from '../daemon/protocol.js';
import { locateProject } from '../git/locate.js';
import type { LiveWorkspace } from '../workspace/workspace.js';

/** A connection to a daemon. Close it to let the process end; the daemon runs on. */
export interface Client extends LiveWorkspace {
  status(): Promise<DaemonStatus>;
  shutdown(): Promise<void>;
}

/** Connects to the daemon of the project around `cwd`, and starts it if need be. */
export function connect({ cwd = '.' }: { cwd?: string } = {}): Promise<Client> {
  return ensureDaemon(locateProject(fs.realpathSync(cwd)).root);
}
