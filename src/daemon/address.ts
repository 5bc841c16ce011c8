// Where a project's daemon can be reached. It runs the project's code, so only its owner may get at the socket.
import fs from 'node:fs';
import path from 'node:path';
import { privateFolder } from '../files/private-folder.js';

export interface Address {
  /** A Unix socket, or a named pipe on Windows. */
  readonly socket: string;
  readonly pidFile: string;
  readonly logFile: string;
  /** Held for the moment in which a daemon takes the socket. */
  readonly lock: string;
}

/**
 * Each major version of Node has a daemon of its own: an editor and a shell often differ in it, and so does the code
 * that each can load. Throws a `HemlineError` if there is no private folder for it.
 */
export function addressOf(root: string, node = parseInt(process.versions.node)): Address {
  const base = path.join(privateFolder(), `${digest(root)}-${node}`);
  const socket = process.platform === 'win32' ? `\\\\.\\pipe\\hemline-${digest(base)}` : `${base}.sock`;
  return { socket, pidFile: `${base}.pid`, logFile: `${base}.log`, lock: `${base}.lock` };
}

/** Those of the project's daemons that may be running, under any version of Node. */
export function allAddressesOf(root: string): Address[] {
  const pidFile = new RegExp(`^${digest(root)}-(\\d+)\\.pid$`);
  const others = fs.readdirSync(privateFolder()).flatMap((name) => pidFile.exec(name)?.[1] ?? []);
  return [...new Set([process.versions.node, ...others].map((node) => parseInt(node)))].map((node) =>
    addressOf(root, node),
  );
}

/** FNV-1a in 64 bits. Loading node:crypto would add to every command's start, and a daemon names its root anyway. */
function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, '0');
}
