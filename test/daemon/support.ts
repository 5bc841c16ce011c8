// Real daemons and sockets for tests. Every process that is started here is ended when its test is.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import readline from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';
import { cli, repository } from '../support.js';

export const config = { '.stylelintrc.json': { rules: { 'block-no-empty': true, 'color-hex-length': 'short' } } };

/** Waits until the check stops throwing, and gives what it returns. */
export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 25 });

export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

function kill(pid) {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has just ended.
  }
}

/** The processes that were started as the daemon of a project in this folder. Only Linux tells. */
function daemonProcesses(folder) {
  const argumentsOf = (pid) => {
    try {
      return fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0');
    } catch {
      return [];
    }
  };
  const pids = process.platform === 'linux' ? fs.readdirSync('/proc').map(Number).filter(Boolean) : [];
  return pids.filter((pid) => {
    const [, entry, root] = argumentsOf(pid);
    return entry?.endsWith('/daemon.cjs') && root?.startsWith(`${folder}/`);
  });
}

/** A repository whose commands use a daemon, with a socket folder of its own. */
export function served(files = {}) {
  const repo = repository({ ...config, ...files });
  const runtime = path.join(repo.home, 'run');
  fs.mkdirSync(runtime);
  Object.assign(repo.env, { HEMLINE_DAEMON: '1', XDG_RUNTIME_DIR: runtime });
  const socketFolder = path.join(runtime, `hemline-${process.getuid()}`);
  const daemons = () =>
    (fs.existsSync(socketFolder) ? fs.readdirSync(socketFolder) : [])
      .filter((name) => name.endsWith('.log'))
      .flatMap((name) => [
        ...fs.readFileSync(path.join(socketFolder, name), 'utf8').matchAll(/started for .*: pid (\d+)/g),
      ])
      .map(([, pid]) => Number(pid))
      .filter(isRunning);
  const processes = () => [...new Set([...daemons(), ...daemonProcesses(repo.home)])];
  const children = [];
  onTestFinished(async () => {
    for (const child of children) child.kill('SIGKILL');
    await Promise.all(children.map((child) => child.ended));
    // A client that was killed may have left a daemon that is still starting, and has logged nothing yet.
    for (let pids; (pids = processes()).length; await pause(10)) for (const pid of pids) kill(pid);
  });

  return Object.assign(repo, {
    socketFolder,
    /** The ids of its daemons that are running. */
    daemons,
    /** Those, and the ones that are still starting. */
    processes,
    status: () => JSON.parse(repo.run(['daemon', 'status', '--json']).stdout),
    start: (options) => JSON.parse(repo.run(['daemon', 'start', '--json'], options).stdout),
    /** Starts a command without waiting for it. */
    spawn(args, env = {}) {
      const child = spawn(process.execPath, [cli, ...args], {
        cwd: repo.root,
        env: { ...repo.env, ...env },
        stdio: ['ignore', 'pipe', 'pipe'],
      });
      const self = Object.assign(child, { out: '', err: '', ended: once(child, 'close').then(([code]) => code) });
      child.stdout.on('data', (chunk) => (self.out += chunk));
      child.stderr.on('data', (chunk) => (self.err += chunk));
      children.push(self);
      return self;
    },
    connect: (options) => rawClient(repo.start(options).socket),
  });
}

/** As `served`, with the daemon started, so that it answers the first command too. */
export function withDaemon(files) {
  const repo = served(files);
  repo.start();
  return repo;
}

/** A client that knows only the wire format. */
export async function rawClient(socketPath) {
  const socket = net.connect(socketPath).on('error', () => {});
  await once(socket, 'connect');
  onTestFinished(() => void socket.destroy());
  const messages = [];
  const waiting = new Map();
  readline
    .createInterface({ input: socket })
    .on('error', () => {})
    .on('line', (line) => {
      const message = JSON.parse(line);
      (waiting.get(message.id) ?? ((each) => messages.push(each)))(message);
    });
  let id = 0;
  const send = (method, params) =>
    new Promise((resolve) => {
      waiting.set(++id, resolve);
      socket.write(`${JSON.stringify({ jsonrpc: '2.0', id, method, params })}\n`);
    });
  async function call(method, params) {
    const { result, error } = await send(method, params);
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  }
  return {
    socket,
    /** Whatever answered no call. */
    messages,
    send,
    call,
    /** Subscribes, and gives a function that tells the view's present state. */
    async view(params) {
      const first = await call('subscribe', params);
      return () => {
        const results = new Map();
        let error = first.error;
        const updates = messages.filter((message) => message.params?.subscription === first.subscription);
        for (const { method, params } of [...(error ? [] : [{ method: 'results', params: first }]), ...updates]) {
          error = method === 'error' ? params : undefined;
          for (const source of params.removed ?? []) results.delete(source);
          for (const result of params.results ?? []) results.set(result.source, result);
        }
        return {
          results: [...results.values()].sort((a, b) => (a.source < b.source ? -1 : 1)),
          error,
          updates: updates.length,
        };
      };
    },
  };
}

/** A plugin whose rule `test/rule` runs these statements for each file, with `root`, `text` and `report` at hand. */
export const plugin = (body) => `
  const stylelint = require('stylelint');
  module.exports = stylelint.createPlugin('test/rule', () => async (root, result) => {
    const text = root.toString();
    const report = (message) => stylelint.utils.report({ ruleName: 'test/rule', result, node: root.first, message });
    ${body}
  });
`;

export const withPlugin = (body) => ({
  '.stylelintrc.json': { plugins: ['./plugin.cjs'], rules: { 'test/rule': true, 'block-no-empty': true } },
  'plugin.cjs': plugin(body),
});
