// Starts a Node process that outlives this one, and holds on to nothing of it.
import type { ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { errnoOf } from '../core/errors.js';

/**
 * A child inherits the descriptors that this process did, such as a script's lock or a pipe that someone reads to its
 * end. Node cannot close those for a child, but it can put another in their place.
 */
export function spawnDetached(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv): ChildProcess {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const nothing = fs.openSync(os.devNull, 'r');
  try {
    for (const open = openDescriptors(); ; open.pop()) {
      const stdio = Array.from({ length: (open.at(-1) ?? 2) + 1 }, (_, at) => (open.includes(at) ? nothing : 'ignore'));
      try {
        return spawn(process.execPath, args, { cwd, env, stdio, detached: true, windowsHide: true });
      } catch (error) {
        // The highest lies above a limit that was set after it was opened.
        if (errnoOf(error) !== 'EINVAL' || !open.length) throw error;
      }
    }
  } finally {
    fs.closeSync(nothing);
  }
}

/** Those past the standard three, in order. */
function openDescriptors(): number[] {
  const folder = ['/proc/self/fd', '/dev/fd'].find((each) => process.platform !== 'win32' && fs.existsSync(each));
  const all = folder ? fs.readdirSync(folder).map(Number) : [];
  return all.filter((descriptor) => descriptor > 2).sort((a, b) => a - b);
}
