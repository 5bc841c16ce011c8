// The life of a daemon: from taking the socket to the reasons for giving it up.
import fs from 'node:fs';
import net from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { BUILD, VERSION } from '../core/generated/build.js';
import { lazy } from '../syntax/memo.js';
import type { Address } from './address.js';
import { claim, holdsClaim } from './claim.js';
import { Connection, type Service } from './connection.js';
import type { DaemonStatus } from './protocol.js';
import { WatchedWorkspace } from './watched-workspace.js';

const IDLE_MILLISECONDS = 1000 * (Number(process.env.HEMLINE_IDLE_SECONDS) || 30 * 60);

/** How often it looks for a reason to exit. */
const REVIEW_MILLISECONDS = Math.min(5000, IDLE_MILLISECONDS);

/** How long the requests under way get to finish when it stops. */
const GRACE_MILLISECONDS = 2000;

export class Daemon implements Service {
  readonly workspace: WatchedWorkspace;
  private readonly connections = new Set<Connection>();
  private readonly server = net.createServer({ allowHalfOpen: true }, (socket) => this.accept(socket));
  /** The root is this process's current folder, which keeps its inode's number from being given out again. */
  private readonly identity: bigint | undefined;
  private lastUsed = Date.now();
  /** It waits for a client to ask or leave. The command that started the daemon may be linting, and needs the cores. */
  private readonly keepWarm = lazy(() => this.workspace.keepWarm(() => this.review()));
  private onStop: ((reason: string) => void) | undefined;

  constructor(
    private readonly root: string,
    private readonly address: Address,
    readonly log: (text: string) => void,
  ) {
    this.identity = identityOf(root);
    this.workspace = new WatchedWorkspace(root, log);
  }

  /** Resolves when the process should exit. */
  async run(): Promise<void> {
    const stopped = new Promise<string>((resolve) => (this.onStop = resolve));
    if (!(await claim(this.server, this.address))) return;
    this.log(`started for ${this.root}: pid ${process.pid}, Hemline ${BUILD}, Node ${process.version}`);
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => this.stop(signal));
    setInterval(() => this.review(), REVIEW_MILLISECONDS);
    this.log(`stopping: ${await stopped}`);
    for (const deadline = Date.now() + GRACE_MILLISECONDS; this.isBusy() && Date.now() < deadline;) await pause(5);
    await Promise.race([this.workspace.close(), pause(GRACE_MILLISECONDS / 2)]);
  }

  touch(): void {
    this.lastUsed = Date.now();
    this.leaveIfProjectIsGone();
    this.keepWarm();
  }

  shutdown(): void {
    this.stop('asked to');
  }

  status(): DaemonStatus {
    return {
      running: true,
      pid: process.pid,
      socket: this.address.socket,
      version: VERSION,
      build: BUILD,
      node: process.version,
      root: this.root,
      uptimeSeconds: Math.round(process.uptime()),
      memoryBytes: process.memoryUsage.rss(),
      ...this.workspace.status(),
    };
  }

  private accept(socket: net.Socket): void {
    const connection = new Connection(socket, this);
    this.connections.add(connection);
    socket.on('close', () => {
      this.connections.delete(connection);
      this.keepWarm();
    });
    this.leaveIfProjectIsGone();
  }

  /**
   * A folder that was deleted and made again has the same name, but the watches and the current folder are the old
   * one's. Clients are cut off, and so turn to a new daemon.
   */
  private leaveIfProjectIsGone(): void {
    if (identityOf(this.root) === this.identity) return;
    this.stop('the project is gone');
    for (const connection of this.connections) connection.close();
  }

  private isBusy(): boolean {
    return [...this.connections].some((connection) => connection.isBusy);
  }

  private review(): void {
    for (const connection of this.connections) connection.probe();
    if (this.isBusy() || this.workspace.status().subscriptions) this.lastUsed = Date.now();
    this.leaveIfProjectIsGone();
    if (!holdsClaim(this.address)) this.stop('its socket is gone');
    else if (Date.now() - this.lastUsed >= IDLE_MILLISECONDS) this.stop('idle');
  }

  /** Lets go of the socket at once, so that a successor can start while the last answers go out. */
  private stop(reason: string): void {
    // Closing the server deletes whatever has the socket's name, which must not be a successor's.
    if (holdsClaim(this.address)) {
      fs.rmSync(this.address.pidFile, { force: true });
      this.server.close();
    }
    this.onStop?.(reason);
  }
}

function identityOf(folder: string): bigint | undefined {
  try {
    return fs.statSync(folder, { bigint: true }).ino;
  } catch {
    return undefined;
  }
}
