// Finds the file that a package name or a path stands for. Node's resolver would do neither of two things that a
// daemon needs: tell where it looked, and notice that a package was installed or upgraded since it last looked.
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { resolve as resolveEntry } from 'resolve.exports';
import { textOf } from '../files/encoding.js';
import { ancestry } from '../files/paths.js';
import { attempt, type Inputs } from './inputs.js';

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly type?: string;
  readonly main?: string;
  readonly exports?: unknown;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

export interface Package {
  /** With symbolic links resolved. */
  readonly folder: string;
  readonly manifest: Manifest;
}

const SUFFIXES = ['', '.js', '.json', '.cjs', '.mjs', '.ts'];

/** Whether a package manager put the file there. */
export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

export const isScript = (file: string): boolean => /\.[cm]?[jt]s$/.test(file);

export const isPath = (specifier: string): boolean => /^\.\.?(?:[\\/]|$)/.test(specifier) || path.isAbsolute(specifier);

export const packageNameOf = (specifier: string): string =>
  specifier.split('/', specifier[0] === '@' ? 2 : 1).join('/');

export class Locator {
  private readonly packages = new Map<string, Package | undefined>();

  constructor(private readonly inputs: Inputs) {}

  /** The real path of the module that code in `folder` means. A dual package gives its ES module unless `require`. */
  module(specifier: string, folder: string, require = false): string | undefined {
    if (specifier.startsWith('file:')) return attempt(() => this.file(fileURLToPath(specifier)));
    if (isPath(specifier)) return this.file(path.resolve(folder, specifier));
    const name = packageNameOf(specifier);
    const owner = specifier[0] === '#' ? this.owner(folder) : this.package(name, folder);
    if (!owner) return undefined;
    const entry = specifier[0] === '#' ? specifier : `.${specifier.slice(name.length)}`;
    if (entry[0] === '.' && !owner.manifest.exports) return this.file(path.join(owner.folder, entry));
    const under = (options: { require: boolean }) => attempt(() => resolveEntry(owner.manifest, entry, options)?.[0]);
    const target = under({ require }) ?? under({ require: !require });
    return target === undefined || target[0] === '#' ? undefined : this.module(target, owner.folder, require);
  }

  /** The package of that name that code in `folder` gets. */
  package(name: string, folder: string): Package | undefined {
    if (process.versions.pnp) return this.plugAndPlay(name, folder);
    for (const above of ancestry(folder)) {
      const found = path.basename(above) !== 'node_modules' && this.packageAt(path.join(above, 'node_modules', name));
      if (found) return found;
    }
    const own = this.owner(folder);
    return own?.manifest.name === name && own.manifest.exports ? own : undefined;
  }

  /** The package that a folder is part of. */
  owner(folder: string): Package | undefined {
    for (const above of ancestry(folder)) {
      if (path.basename(above) === 'node_modules') break;
      const found = this.packageAt(above);
      if (found) return found;
    }
    return undefined;
  }

  private file(target: string): string | undefined {
    const among = (stem: string) =>
      SUFFIXES.map((suffix) => stem + suffix).find((file) => this.inputs.kind(file) === 'file');
    const inside = () => {
      const main = path.join(target, this.packageAt(target)?.manifest.main ?? 'index');
      return among(main) ?? among(path.join(main, 'index')) ?? among(path.join(target, 'index'));
    };
    const file = this.inputs.kind(target) === 'folder' ? (among(`${target}.js`) ?? inside()) : among(target);
    return file && this.inputs.realPath(file);
  }

  private packageAt(folder: string): Package | undefined {
    if (!this.packages.has(folder)) {
      const bytes = this.inputs.read(path.join(folder, 'package.json'));
      const manifest = bytes && (attempt(() => JSON.parse(textOf(bytes)) as Manifest) ?? {});
      this.packages.set(folder, manifest && { folder: this.inputs.realPath(folder), manifest });
    }
    return this.packages.get(folder);
  }

  /** Under Yarn's Plug'n'Play there are no folders to look in. */
  private plugAndPlay(name: string, folder: string): Package | undefined {
    const issuer = path.join(folder, path.sep);
    const target = attempt(() => {
      const api = createRequire(issuer)('pnpapi') as { resolveToUnqualified(name: string, from: string): string };
      return api.resolveToUnqualified(name, issuer);
    });
    return target ? this.packageAt(target) : undefined;
  }
}
