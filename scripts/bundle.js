// Builds dist/: all code in one script, the loader that runs it, and the entry points. The client holds what it takes
// to ask a daemon, so that the commonest commands never load the script.
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { build } from 'esbuild';
import { writeNotices } from './notices.js';

const root = path.join(import.meta.dirname, '..');
const { dependencies } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

// The package's dependencies load files of their own at run time, or are never on the path of a quick command. All
// else is bundled. PostCSS is both: a dependency for its types and for postcss-html, and bundled for speed. An ES module
// that is required must be bundled, as Node 20 cannot find its imports under Yarn's Plug'n'Play.
const external = Object.keys(dependencies).filter((name) => name !== 'postcss');

/** The bundler copies a Node module's exports for each file that imports it. Through one module, it does so once. */
const sharedBuiltIns = {
  name: 'shared-built-ins',
  setup(plugin) {
    plugin.onResolve({ filter: /^node:(?:fs|path|os|module)$/, namespace: 'file' }, ({ path: name, kind }) =>
      kind === 'import-statement' ? { path: name, namespace: 'built-in' } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: 'built-in' }, ({ path: name }) => ({
      contents: `export * from '${name}'; export default require('${name}');`,
    }));
  },
};

const common = {
  absWorkingDir: root,
  outdir: 'dist',
  entryNames: '[name]',
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  external,
  // Its main file hides its imports from the bundler.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  minifyWhitespace: !process.env.HEMLINE_DEBUG,
  logLevel: 'warning',
};

/** The modules that can be asked of the script. The client adds those that it leaves out. */
const parts = new Set([
  'src/index.js',
  'src/cli/main.js',
  'src/library/stand-in.js',
  'src/daemon/main.js',
  'src/plugins/stylelint.js',
  'src/workers/worker.js',
  'src/workers/compiler.js',
]);

/** Of the modules that the client imports on demand, those that it holds itself. */
const IN_CLIENT = /^src\/(?:cli\/(?:commands\/(?:lint|diff)|stdin)|report\/(?:json|string))\.js$/;

const loader = {
  name: 'loader',
  setup(plugin) {
    // The entry points of one thread share the loader.
    plugin.onResolve({ filter: /^\.\/load\.js$/ }, () => ({ path: './load.cjs', external: true }));
    plugin.onResolve({ filter: /^\.\/client\.cjs$/ }, () => ({ external: true }));
    plugin.onResolve({ filter: /^\./ }, ({ path: specifier, resolveDir, kind }) => {
      const name = path.relative(root, path.join(resolveDir, specifier)).replaceAll(path.sep, '/');
      return kind === 'dynamic-import' && !IN_CLIENT.test(name) ? { path: name, namespace: 'part' } : undefined;
    });
    plugin.onLoad({ filter: /./, namespace: 'part' }, ({ path: name }) => {
      parts.add(name);
      return { contents: `module.exports = require('./load.js').load('${name}');` };
    });
  },
};

/** A plugin that changes the code of some files as they are bundled. An upgrade that leaves nothing to change fails. */
const rewriting = (filter, rewrite) => ({
  name: `rewriting ${filter}`,
  setup(plugin) {
    plugin.onLoad({ filter }, ({ path: file }) => {
      const code = fs.readFileSync(file, 'utf8');
      const contents = rewrite(code);
      if (contents === code) throw new Error(`${file} is not as scripts/bundle.js expects`);
      return { contents };
    });
  },
});

const rewrites = [
  // PostCSS's tokenizers switch over constants such as `'/'.charCodeAt(0)`, which V8 compares one by one. As numbers,
  // the bundler inlines them, and V8 jumps to the right case.
  rewriting(/postcss(?:-scss)?[\\/]lib[\\/](?:scss-)?tokenize\.js$/, (code) =>
    code.replace(/(?<=^const \w+ = )('\\?.'|"'")\.charCodeAt\(0\)$/gm, (call) => vm.runInNewContext(call)),
  ),
  // Setting up all rules takes as long as linting several files. What is required is set up on the first call.
  rewriting(/rules[\\/]generated[\\/]modules\.ts$/, (code) => {
    const imports = [...code.matchAll(/^import \w+ from (.*);$/gm)];
    return `export const modules = [${imports.map(([, name]) => `() => require(${name}).default`)}];`;
  }),
  // Piscina's threads start with a script of its own.
  rewriting(/piscina[\\/]dist[\\/]index\.js$/, (code) =>
    code.replace("(__dirname, 'worker.js')", "(require('node:url').fileURLToPath(new URL('piscina.cjs', __url)))"),
  ),
  // fdir would look for an installed copy, for a feature that tinyglobby does not use.
  rewriting(/fdir[\\/]dist[\\/]index\.mjs$/, (code) => code.replace(/^.*__require.*\("picomatch"\);$/gm, '')),
];

/** The function that src/boot/load.ts calls. It reads the file as Latin-1, which is quickest, so all of it is ASCII. */
async function writeScript() {
  const table = [...parts].sort().map((name) => `'${name}': () => require('./${name}')`);
  const { outputFiles, metafile } = await build({
    ...common,
    stdin: { contents: `module.exports = { ${table} };`, resolveDir: root },
    format: 'cjs',
    define: { 'import.meta.url': '__url' },
    legalComments: 'none',
    minifySyntax: true,
    plugins: [...rewrites, sharedBuiltIns],
    metafile: true,
    write: false,
  });
  const code = outputFiles[0].text
    // Each module's wrapper is named by its path, and each name would cost V8 a hidden class at every start.
    .replace(/(?<=__(?:esm|commonJS)\(\{)"[^"]+"(?=\()/g, 'init')
    .replace(/(?<![\w.@-])import\(/g, '__import(')
    .replace(/[\x80-\uFFFF]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  fs.writeFileSync(path.join(root, 'dist/bundle.js'), `(function (module, require, __import, __url) {${code}\n})`);
  writeNotices(root, Object.keys(metafile.inputs));
}

fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
await build({
  ...common,
  entryPoints: [
    'src/boot/load.ts',
    'src/boot/cli.ts',
    'src/boot/client.ts',
    'src/boot/daemon.ts',
    'src/boot/worker.ts',
    'src/boot/stand-ins.ts',
    'src/boot/library.ts',
  ],
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  // It only ever goes to createRequire(), which takes a path as well.
  define: { 'import.meta.url': '__filename' },
  plugins: [loader, sharedBuiltIns],
});
await build({
  ...common,
  entryPoints: ['src/boot/index.ts', 'src/boot/stylelint.ts', 'src/project-code/module-hooks.ts'],
  format: 'esm',
  plugins: [loader],
});
await build({
  ...common,
  entryPoints: { piscina: 'node_modules/piscina/dist/worker.js' },
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  // Only a pool that lowers its threads' priority loads it.
  external: ['@napi-rs/nice'],
});
await writeScript();
