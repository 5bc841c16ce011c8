// Finds the Hemline that a project has installed, and the Node that it runs under.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export interface Installation {
  /** The folder whose files it lints. */
  readonly folder: string;
  /** Node's arguments that start the command. */
  readonly args: readonly string[];
}

export interface Runtime {
  readonly command: string;
  readonly env: NodeJS.ProcessEnv;
}

function* ancestry(folder: string): Generator<string> {
  for (let parent = ''; parent !== folder; [parent, folder] = [folder, path.dirname(folder)]) yield folder;
}

const COMMAND = 'dist/cli.cjs';

/** Under Yarn's Plug'n'Play the package lies in an archive, which only Yarn's runtime can open. */
const START_UNDER_PNP = `const cli = require.resolve('hemline/package.json').replace(/package.json$/, '${COMMAND}');
  process.argv.splice(1, 0, cli); process.execArgv.splice(-2); require(cli);`;

/** The nearest one at or above `start`. One that lies above the workspace's folder lints only that folder. */
export function findHemline(start: string, top: string, configured: string): Installation | undefined {
  if (configured) return { folder: top, args: [path.resolve(top, configured, COMMAND)] };
  for (const above of ancestry(start)) {
    const folder = above.length < top.length ? top : above;
    const command = path.join(above, 'node_modules/hemline', COMMAND);
    if (fs.existsSync(command)) return { folder, args: [command] };
    const runtime = path.join(above, '.pnp.cjs');
    if (read(runtime).includes('["hemline",'))
      return { folder, args: ['--require', runtime, '--eval', START_UNDER_PNP] };
  }
  return undefined;
}

/** The configured Node; else the project's own, or the version that it pins; else that on the PATH; else the editor's. */
export function findNode(folder: string, configured: string): Runtime {
  const { env } = process;
  if (configured) return { command: /[\\/]/.test(configured) ? path.resolve(folder, configured) : configured, env };
  const own = [...ancestry(folder)].map((above) => path.join(above, 'node_modules/node/bin/node')).find(fs.existsSync);
  const command = own ?? pinnedNode(folder);
  if (command) return { command, env };
  // The shims of Volta, asdf and mise choose a version by the current folder.
  if (spawnSync('node', ['--version'], { cwd: folder, windowsHide: true }).status === 0)
    return { command: 'node', env };
  return { command: process.execPath, env: { ...env, ELECTRON_RUN_AS_NODE: '1' } };
}

/** nvm and fnm switch versions only in a shell, which an editor is not. */
function pinnedNode(folder: string): string | undefined {
  const pins = [...ancestry(folder)].flatMap((above) =>
    ['.nvmrc', '.node-version'].map((name) => read(path.join(above, name))),
  );
  const version = /^v?(\d+(?:\.\d+)*)/.exec(pins.find(Boolean) ?? '')?.[1];
  if (!version) return undefined;
  const { NVM_DIR = path.join(os.homedir(), '.nvm'), FNM_DIR = path.join(os.homedir(), '.local/share/fnm') } =
    process.env;
  const managers = [
    { versions: path.join(NVM_DIR, 'versions/node'), node: 'bin/node' },
    { versions: path.join(FNM_DIR, 'node-versions'), node: 'installation/bin/node' },
  ];
  return managers
    .flatMap(({ versions, node }) =>
      (fs.existsSync(versions) ? fs.readdirSync(versions) : [])
        .filter((name) => `${name}.`.startsWith(`v${version}.`))
        .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
        .map((name) => path.join(versions, name, node)),
    )
    .find(fs.existsSync);
}

function read(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
