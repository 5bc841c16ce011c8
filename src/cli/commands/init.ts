import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline/promises';
import { ExitCode, HemlineError, messageOf, UsageError } from '../../core/errors.js';
import { resolveConfig } from '../../library/resolve-config.js';
import { LocalWorkspace } from '../../workspace/local-workspace.js';
import { ancestry, isOutside, relativePath } from '../../files/paths.js';
import { realPath, spelledAsIn } from '../../files/real-path.js';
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
const SCHEMA = 'node_modules/hemline/schema.json';
const HOOK_COMMAND = 'hemline diff --staged';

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
  if (await hasConfig(process.cwd()))
    return 'This project has a Stylelint configuration already, which Hemline uses as it is.';
  const config = { $schema: schemaPath(), extends: 'hemline:recommended', rules: { 'no-dangling-references': true } };
  create(CONFIG_FILE, `${JSON.stringify(config, null, 2)}\n`);
  return `Wrote ${CONFIG_FILE}, with the rules that catch errors. "hemline rules" lists the others.`;
}

/** Editors complete rules and options from it. In a monorepo the package may be installed further up. */
function schemaPath(): string {
  const candidates = [...ancestry(process.cwd())].map((folder) => path.join(folder, SCHEMA));
  const installed = candidates.find((file) => fs.existsSync(file));
  return (installed ? relativePath(process.cwd(), installed) : SCHEMA).replace(/^(?!\.)/, './');
}

async function offerHook(workspace: LocalWorkspace, agreed: boolean | undefined): Promise<string> {
  const { root, git } = workspace.project;
  // Husky generates the hooks in its `_` folder, and they run those in the folder above.
  const folder = (await workspace.hooksFolder()).replace(/(?<=[\\/]\.husky)[\\/]_$/, '');
  const owners = [root, git?.commonFolder ?? root];
  if (owners.every((owner) => isOutside(relativePath(realPath(owner), realPath(folder)))))
    return `Other repositories may share the hooks in ${folder}, so none was written. To lint each commit, have a pre-commit hook run: ${HOOK_COMMAND}`;
  const file = path.join(folder, 'pre-commit');
  const name = relativePath(process.cwd(), file);
  if (fs.lstatSync(file, { throwIfNoEntry: false }))
    return `${name} exists, and was left alone. To lint each commit, have it run: ${HOOK_COMMAND}`;
  if (!agreed && !(await confirm('Install a pre-commit hook that lints what each commit changes? [y/N] ')))
    return 'To lint what each commit changes, run: hemline init --hook';
  create(file, await hookScript(root), 0o755);
  return `Wrote ${name}, which runs: ${HOOK_COMMAND}`;
}

/**
 * Git runs a hook at the root. It looks for the command in the packages of this folder and those above it, and never
 * downloads it. If the root has no configuration, it lints this folder alone.
 */
async function hookScript(root: string): Promise<string> {
  const cwd = spelledAsIn(root, process.cwd());
  const escaped = (target: string) => relativePath(root, target).replace(/["$`\\]/g, '\\$&');
  const bins = [...ancestry(cwd)]
    .filter((folder) => folder.startsWith(root))
    .map((folder) => `$PWD/${escaped(path.join(folder, 'node_modules/.bin'))}`);
  const commands =
    cwd === root || (await hasConfig(root))
      ? [`exec ${HOOK_COMMAND}`]
      : [`cd "./${escaped(cwd)}" 2>/dev/null || exit 0`, `exec ${HOOK_COMMAND} .`];
  return ['#!/bin/sh', `PATH="${bins.join(':')}:$PATH"`, ...commands, ''].join('\n');
}

/** One that does not load counts too. */
async function hasConfig(cwd: string): Promise<boolean> {
  return !!(await resolveConfig(undefined, { cwd }).catch(() => true));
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
