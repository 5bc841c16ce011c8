import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline/promises';
import { ExitCode, HemlineError, messageOf, UsageError } from '../../core/errors.js';
import { resolveConfig } from '../../library/resolve-config.js';
import { LocalWorkspace } from '../../workspace/local-workspace.js';
import { relativePath } from '../../files/paths.js';
import { print } from '../output.js';
import { parse } from '../usage.js';

const usage = {
  synopsis: 'init [flags]',
  about:
    'Writes a starting configuration, and offers a pre-commit hook that lints what\neach commit changes. It overwrites nothing.',
  flags: { hook: { about: 'Install the hook without asking; --no-hook skips it' } },
  examples: [['hemline init --hook', 'Write both']],
} as const;

const CONFIG_FILE = '.stylelintrc.json';
const HOOK_COMMAND = 'hemline diff --staged';

/** Finds the command in the project's own packages first, and never downloads it. */
const HOOK = `#!/bin/sh\nPATH="./node_modules/.bin:$PATH" exec ${HOOK_COMMAND}\n`;

export async function run(args: string[]): Promise<number> {
  const parsed = parse(args, usage);
  if (!parsed) return ExitCode.ok;
  if (parsed.inputs.length) throw new UsageError('init takes no files');
  const workspace = new LocalWorkspace(process.cwd());
  print(`${await writeConfig()}\n`);
  if (workspace.project.git && parsed.flags.hook !== false) print(`${await offerHook(workspace, parsed.flags.hook)}\n`);
  else if (parsed.flags.hook) throw new HemlineError('A pre-commit hook needs a Git repository');
  return ExitCode.ok;
}

async function writeConfig(): Promise<string> {
  const existing = await resolveConfig(undefined).catch(() => 'broken');
  if (existing) return 'This project has a Stylelint configuration already, which Hemline uses as it is.';
  const { startingConfig } = await import('../starting-config.js');
  create(CONFIG_FILE, `${JSON.stringify(startingConfig(), null, 2)}\n`);
  return `Wrote ${CONFIG_FILE}, with the rules that catch errors. "hemline rules" lists the others.`;
}

async function offerHook(workspace: LocalWorkspace, agreed: boolean | undefined): Promise<string> {
  const file = path.join(await workspace.hooksFolder(), 'pre-commit');
  const name = relativePath(process.cwd(), file);
  if (fs.lstatSync(file, { throwIfNoEntry: false }))
    return `${name} exists, and was left alone. To lint each commit, have it run: ${HOOK_COMMAND}`;
  if (!agreed && !(await confirm('Install a pre-commit hook that lints what each commit changes? [y/N] '))) {
    return 'To lint what each commit changes, run: hemline init --hook';
  }
  create(file, HOOK, 0o755);
  return `Wrote ${name}, which runs: ${HOOK_COMMAND}`;
}

async function confirm(question: string): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return false;
  const terminal = readline.createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question(question).catch(() => '');
  terminal.close();
  return /^y/i.test(answer.trim());
}

function create(file: string, content: string, mode?: number): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content, { flag: 'wx', mode });
  } catch (error) {
    throw new HemlineError(`Cannot write ${file}: ${messageOf(error)}`);
  }
}
