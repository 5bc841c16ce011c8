// Writes the source files that are derived from others: the list of rule modules, CSS data reduced from packages, and
// the build's identity.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { importSource } from './import-source.js';

const root = path.join(import.meta.dirname, '..');
const inRoot = (...parts) => path.join(root, ...parts);
const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function write(file, code) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `// Written by scripts/generate.js. Do not edit.\n${code}\n`);
}

/** Each module is behind a function, so that the bundle can set it up on first use. */
function listRuleModules() {
  const files = fs
    .readdirSync(inRoot('src/rules'), { recursive: true })
    .filter(
      (file) => file.endsWith('.ts') && /^export default /m.test(fs.readFileSync(inRoot('src/rules', file), 'utf8')),
    )
    .map((file) => file.replaceAll(path.sep, '/').replace(/\.ts$/, '.js'))
    .sort();
  const imports = files.map((file, i) => `import m${i} from '../${file}';\n`).join('');
  write(
    inRoot('src/rules/generated/modules.ts'),
    `${imports}\nexport const modules = [${files.map((_, i) => `() => m${i}`).join(', ')}];\nexport const sources = ${JSON.stringify(files.map((file) => file.replace(/js$/, 'ts')))};`,
  );
}

/** Only running the modules tells the names of a family's rules. */
async function listRuleNames() {
  const { modules } = await importSource("export * from './src/rules/generated/modules.js';");
  const names = modules.flatMap((load, index) => [load()].flat().map(({ name }) => [name, index]));
  names.sort(([a], [b]) => (a < b ? -1 : 1));
  write(
    inRoot('src/rules/generated/names.ts'),
    `export const moduleOfRule = new Map<string, number>(${JSON.stringify(names)});`,
  );
}

/** The type of a table of JSON data. An object's values must all be of one type. */
function typeOf(value) {
  if (typeof value !== 'object') return typeof value;
  const items = [...new Set(Object.values(value).map(typeOf))].join(' | ') || 'never';
  return Array.isArray(value) ? `ReadonlyArray<${items}>` : `Readonly<Record<string, ${items}>>`;
}

/** Each export of `scripts/data/NAME.js` becomes a constant of `src/css/generated/NAME.ts`. */
async function reduceData() {
  const grammarScripts = fs.readdirSync(inRoot('scripts/grammar')).map((name) => inRoot('scripts/grammar', name));
  const sharedInputs = [inRoot('package-lock.json'), ...grammarScripts];
  for (const name of fs.readdirSync(inRoot('scripts/data')).filter((file) => file.endsWith('.js'))) {
    const source = inRoot('scripts/data', name);
    const target = inRoot('src/css/generated', name.replace(/\.js$/, '.ts'));
    if (modified(target) > Math.max(modified(source), ...sharedInputs.map(modified))) continue;
    const tables = Object.entries(await import(pathToFileURL(source)));
    write(
      target,
      tables.map(([key, value]) => `export const ${key}: ${typeOf(value)} = ${JSON.stringify(value)};`).join('\n'),
    );
  }
}

/** The hash tells two builds of one version apart, so that neither takes the other's cached results or daemon. */
function identifyBuild() {
  const { version } = JSON.parse(fs.readFileSync(inRoot('package.json'), 'utf8'));
  const target = inRoot('src/core/generated/build.ts');
  const hash = createHash('sha1');
  // The lock file names the version of every bundled package. A package that is installed by Git URL has it too.
  hash.update(fs.readFileSync(inRoot('package-lock.json')));
  for (const name of fs.readdirSync(inRoot('src'), { recursive: true }).sort()) {
    if (/\.tsx?$/.test(name) && inRoot('src', name) !== target) hash.update(fs.readFileSync(inRoot('src', name)));
  }
  const build = `${version}+${hash.digest('hex').slice(0, 12)}`;
  write(target, `export const VERSION: string = '${version}';\nexport const BUILD: string = '${build}';`);
}

listRuleModules();
await reduceData();
await listRuleNames();
identifyBuild();
