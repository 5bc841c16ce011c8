// Builds dist/: all code in one script, the loader that runs it, and a few lines for each entry point.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { writeNotices } from './notices.js';

const root = path.join(import.meta.dirname, '..');
const { dependencies } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

// The package's dependencies load files of their own at run time, or are never on the path of a quick command. All
// else is bundled. PostCSS is both: a dependency for its types and for postcss-html, and bundled for speed.
const external = Object.keys(dependencies).filter((name) => name !== 'postcss');

const shared = {
  absWorkingDir: root,
  outdir: 'dist',
  entryNames: '[name]',
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  external,
  logLevel: 'warning',
};

/** Leaves the loader out of the entry points, so that those of one thread share it. */
const sharedLoader = {
  name: 'shared-loader',
  setup: (plugin) => plugin.onResolve({ filter: /^\.\/load\.js$/ }, () => ({ path: './load.cjs', external: true })),
};

const entries = (format, entryPoints) =>
  build({
    ...shared,
    format,
    entryPoints,
    plugins: [sharedLoader],
    outExtension: { '.js': format === 'cjs' ? '.cjs' : '.js' },
  });

/** The function that src/boot/load.ts calls. It reads the file as Latin-1, which is quickest, so all of it is ASCII. */
async function script() {
  const { outputFiles, metafile } = await build({
    ...shared,
    entryPoints: ['src/boot/bundle.ts'],
    format: 'cjs',
    define: { 'import.meta.url': '__url' },
    minifyWhitespace: !process.env.READABLE,
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const [{ path: file, text }] = outputFiles;
  const code = text
    .replace(/(?<![\w.@-])import\(/g, '__import(')
    .replace(/[^\0-\x7F]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  fs.writeFileSync(file, `(function (module, require, __import, __url) {${code}\n})`);
  writeNotices(root, Object.keys(metafile.inputs));
}

fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
fs.mkdirSync(path.join(root, 'dist'));
await Promise.all([
  script(),
  entries('cjs', ['src/boot/load.ts', 'src/boot/cli.ts', 'src/boot/daemon.ts', 'src/boot/worker.ts']),
  entries('esm', ['src/boot/index.ts', 'src/boot/stylelint.ts', 'src/plugins/module-hooks.ts']),
]);
