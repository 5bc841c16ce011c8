// Bundles the entry points into dist/. Bundling spares each start the lookup and loading of hundreds of small files.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { writeNotices } from './notices.js';

const root = path.join(import.meta.dirname, '..');
const { dependencies } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

// The package's dependencies load files of their own at run time, or are never on the path of a quick command. All
// else is bundled. PostCSS is both: a dependency for its types and for postcss-html, and bundled for speed.
const external = Object.keys(dependencies).filter((name) => name !== 'postcss');

fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: {
    index: 'src/index.ts',
    cli: 'src/cli/main.ts',
    daemon: 'src/daemon/main.ts',
    worker: 'src/workers/worker.ts',
    stylelint: 'src/plugins/stylelint.ts',
    'module-hooks': 'src/plugins/module-hooks.ts',
  },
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
  metafile: true,
  logLevel: 'warning',
});
writeNotices(root, Object.keys(metafile.inputs));
