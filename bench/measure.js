// Timing whole processes, and reading their memory.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { hemline, scratch, stylesheetsOf } from './setup.js';

// Extra certificates add 90 ms to each start of Node 20, and nothing to Node 24, which Stylelint runs on.
const { CI, HEMLINE_DAEMON, NODE_EXTRA_CA_CERTS, ...env } = process.env;

export const COLD = ['--no-daemon', '--no-cache'];

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;
export const countProblems = (results) => results.reduce((sum, { warnings }) => sum + warnings.length, 0);

export const run = ([command, ...args], cwd) => spawnSync(command, args, { cwd, env, stdio: 'ignore' });

export async function timed(action) {
  const start = performance.now();
  const value = await action();
  return { milliseconds: performance.now() - start, value };
}

/** Times a linter that writes Stylelint's JSON, and reads what it found. */
export async function timeLinter(command, cwd) {
  const report = path.join(scratch, 'report.json');
  fs.rmSync(report, { force: true });
  const { milliseconds } = await timed(() => run([...command, '--formatter', 'json', '--output-file', report], cwd));
  const results = JSON.parse(fs.readFileSync(report, 'utf8'));
  return { milliseconds, results, problems: countProblems(results) };
}

/** The most memory that a Node program held, all its threads together. */
export function peakMemory([node, ...args], cwd) {
  const [probe, answer] = [path.join(scratch, 'peak.cjs'), path.join(scratch, 'peak.txt')];
  fs.writeFileSync(
    probe,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(answer)}, String(process.resourceUsage().maxRSS)));`,
  );
  run([node, '--require', probe, ...args], cwd);
  return 1024 * Number(fs.readFileSync(answer, 'utf8'));
}

/** Runs an action with a new daemon and a client of it, and then stops the daemon. */
export async function withDaemon(cwd, action) {
  const { connect } = await import('hemline');
  run([...hemline, 'daemon', 'stop'], cwd);
  const client = await connect({ cwd });
  try {
    return await action(client);
  } finally {
    await client.close();
    run([...hemline, 'daemon', 'stop'], cwd);
  }
}

/** The stylesheets from the given share of the way up by size: 0.9 gives files larger than nine in ten. */
export function filesBySize(root, share, count, prefix = '') {
  const files = stylesheetsOf(root).filter((file) => file.startsWith(prefix));
  const sizes = new Map(files.map((file) => [file, fs.statSync(path.join(root, file)).size]));
  files.sort((a, b) => sizes.get(a) - sizes.get(b));
  return files.slice(Math.min(Math.floor(files.length * share), files.length - count)).slice(0, count);
}

let edits = Date.now();

/** Gives a function that saves each file with one more rule, which has one problem and was never seen before. */
export function editorOf(root, files) {
  const originals = files.map((file) => [path.join(root, file), fs.readFileSync(path.join(root, file), 'utf8')]);
  return () => {
    for (const [file, text] of originals) {
      const at = text.lastIndexOf('\n}\n', text.length / 2) + 3;
      const [before, after] = at < 3 ? [text, ''] : [text.slice(0, at), text.slice(at)];
      fs.writeFileSync(file, `${before}\n.edit-${edits++} {\n  colr: red;\n}\n${after}`);
    }
  };
}
