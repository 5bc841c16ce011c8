// Bundles the entry points into dist/. Bundling spares each start the lookup and loading of hundreds of small files.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const root = path.join(import.meta.dirname, '..');

const entryPoints = {
  index: 'src/index.ts',
  cli: 'src/cli/main.ts',
  daemon: 'src/daemon/main.ts',
  worker: 'src/workers/worker.ts',
  stylelint: 'src/plugins/stylelint.ts',
  'module-hooks': 'src/plugins/module-hooks.ts',
};

/** These load files of their own at run time, or are never on the path of a quick command. */
const external = [
  'better-sqlite3',
  'piscina',
  'chokidar',
  'ink',
  'react',
  'postcss-html',
  'iconv-lite',
  'write-file-atomic',
  'vscode-languageserver',
];

fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: Object.fromEntries(
    Object.entries(entryPoints).filter(([, file]) => fs.existsSync(path.join(root, file))),
  ),
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  external,
  // Bundled CommonJS packages call require() for Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
