// Works out what a module's behaviour depends on, without running it: a plugin's results can then come from the cache
// at no cost. The text is only searched, so it errs on the side of finding too much.
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { digest } from './fingerprint.js';
import { isScript } from './locate.js';
import { textOf } from '../files/encoding.js';
import type { Inputs } from './inputs.js';
import { isInstalled, isPath, packageNameOf, type Locator, type Package } from './locate.js';
import { readsByModule } from './reads.js';

const TYPES_AND_DOCS = /^\s*(?:\/\*\*[^]*?\*\/|import type\b[^'"]*['"].*)/gm;
const IMPORT = /\b(from|import|require)\s*\(?\s*(['"`])([^'"`\s$]+)\2/g;
const COMPUTED_IMPORT = /\b(?:import|require)\s*\((?!\s*['"][^'"]*['"]\s*[,)])/;
const PATH_LITERAL = /['"`](?:\$\{\w+\})?([\w@./-]+)/g;
const ENV_VARIABLE = /\bprocess\.env(?:\??\.|\[['"`])(\w+)/g;
const ENV_PATTERN = /\{([^{}]*)\}\s*=\s*process\.env\b(?![.[])/g;

const moduleCache = createRequire(import.meta.url).cache;

export class DependencyScan {
  /** The state of each file, package and `$VARIABLE`: a hash, a version, a value. */
  readonly facts = new Map<string, string>();
  /** The names of the packages among the facts. */
  readonly packages = new Set<string>();
  /** Whether loading the module may lead to an import of `stylelint`. */
  wantsStylelint = false;
  private readonly scanned = new Set<string>();

  /** A configuration is read even in a package, and what it was seen to load and read counts too. */
  constructor(
    file: string,
    private readonly role: 'config' | 'plugin',
    private readonly inputs: Inputs,
    private readonly locator: Locator,
  ) {
    this.module(file, role === 'config');
  }

  /** Free of paths. */
  get stamp(): string {
    return digest(JSON.stringify([...this.facts.values()].sort()));
  }

  private module(file: string, readInstalled: boolean): void {
    const owner = isInstalled(file) ? this.locator.owner(path.dirname(file)) : undefined;
    if (owner) this.package(owner);
    if (!owner || readInstalled) this.scan(file);
    else this.file(file);
  }

  private scan(file: string): void {
    if (this.scanned.has(file)) return;
    this.scanned.add(file);
    const bytes = this.file(file);
    if (!bytes || !isScript(file)) return;
    const code = textOf(bytes).replace(TYPES_AND_DOCS, '');
    const folder = path.dirname(file);
    for (const [, keyword, , specifier = ''] of code.matchAll(IMPORT))
      this.follow(specifier, folder, keyword === 'require');
    // Some configurations ask which version of Stylelint they are loaded by.
    if (/\(['"]stylelint['"]\)/.test(code)) this.wantsStylelint = true;
    for (const name of variablesIn(code)) this.variable(name);
    if (this.role === 'config') this.observed(file);
    if (this.role === 'plugin' || COMPUTED_IMPORT.test(code)) this.mentioned(code, folder);
  }

  private follow(specifier: string, folder: string, require: boolean): void {
    const name = packageNameOf(specifier);
    if (name === 'stylelint') this.wantsStylelint = true;
    if (name === 'stylelint' || name === 'hemline' || isBuiltin(specifier)) return;
    const file = this.locator.module(specifier, folder, require);
    if (!file) return;
    const isConfig = this.role === 'config' && (isPath(specifier) || name.includes('config'));
    this.module(file, isConfig);
    if (isConfig || !isInstalled(file)) return;
    const { dependencies, peerDependencies } = this.locator.package(name, folder)?.manifest ?? {};
    if (name.includes('stylelint') || dependencies?.stylelint || peerDependencies?.stylelint)
      this.wantsStylelint = true;
  }

  private package({ folder, manifest }: Package): void {
    const key = path.join(folder, 'package.json');
    if (this.facts.has(key)) return;
    this.facts.set(key, `${manifest.name}@${manifest.version}`);
    this.packages.add(manifest.name ?? '');
    // A shared configuration's packages count where it names or imports them.
    if (this.role === 'config' && manifest.name?.includes('config')) return;
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      const used = name !== 'stylelint' && this.locator.package(name, folder);
      if (used) this.package(used);
    }
  }

  private observed(file: string): void {
    const reads = readsByModule.get(file);
    for (const name of reads?.env ?? []) this.variable(name);
    for (const target of reads?.paths ?? []) {
      if (this.inputs.kind(target) === 'folder') this.folder(target);
      else this.file(target);
    }
    for (const { filename } of moduleCache[file]?.children ?? []) if (!isInstalled(filename)) this.scan(filename);
  }

  /** The data files that the code names, and the modules that a computed import could mean. */
  private mentioned(code: string, folder: string): void {
    const computes = COMPUTED_IMPORT.test(code);
    const targets = new Set(Array.from(code.matchAll(PATH_LITERAL), ([, literal = '']) => literal));
    for (const literal of targets) {
      const target = path.join(folder, literal);
      if (/\.(?:json|ya?ml|txt)$/.test(literal)) this.file(target);
      else if (computes && !literal.includes('..') && this.inputs.kind(target) === 'folder') this.modulesIn(target, 2);
    }
    if (computes && code.includes('readdir')) this.modulesIn(folder, 1);
  }

  private modulesIn(folder: string, depth: number): void {
    for (const name of this.inputs.list(folder)) {
      const entry = path.join(folder, name);
      if (isScript(name) || name.endsWith('.json')) this.scan(entry);
      else if (depth && /^(?!node_modules$)[^.]+$/.test(name)) this.modulesIn(entry, depth - 1);
    }
  }

  private file(file: string): Buffer | undefined {
    const bytes = this.inputs.read(file);
    this.facts.set(file, bytes ? digest(bytes) : '');
    return bytes;
  }

  private folder(folder: string): void {
    this.facts.set(folder, digest(this.inputs.list(folder).sort().join('/')));
  }

  private variable(name: string): void {
    this.inputs.env.add(name);
    this.facts.set(`$${name}`, JSON.stringify([name, process.env[name]]));
  }
}

function variablesIn(code: string): string[] {
  if (!code.includes('process.env')) return [];
  const named = Array.from(code.matchAll(ENV_VARIABLE), ([, name = '']) => name);
  const destructured = [...code.matchAll(ENV_PATTERN)].flatMap(
    ([, names = '']) => names.match(/(?<=^\s*|,\s*)\w+/g) ?? [],
  );
  return [...named, ...destructured];
}
