// Looks names up in the whole project, as the change leaves it.
import { ABSENT, stampOf } from '../../../files/stamp.js';
import { LruCache } from '../../../git/lru-cache.js';
import { lazy } from '../../../syntax/memo.js';
import { search } from '../search.js';
import { fileOnDisk, type Versions } from '../versions.js';
import { canDefineNames, kindOf, pathspecsOf } from './kinds.js';
import { IMPORT_CLUES, installedFolder, packagesImportedBy, stylesheetsIn } from './packages.js';
import { isProperty, Names } from './scan.js';

/** A first word is the project's prefix if this share of its custom properties start with it. */
const PREFIX_SHARE = 0.2;

/** What is kept of a package's stylesheet. */
interface Summary {
  readonly defined: readonly string[];
  readonly packages: readonly string[];
}

const summaries = new LruCache<Summary>(200_000);

const splitPrefix = (name: string) => /^(--[^-]+-)(.+)/.exec(name)?.slice(1) ?? [];

export class ProjectNames {
  /** `references` are the `referenceFiles`, which count wherever they lie. */
  constructor(
    private readonly versions: Versions,
    private readonly references: ReadonlySet<string>,
  ) {}

  readonly counts = (file: string): boolean =>
    this.references.has(file) || canDefineNames(this.versions.git.root, file);

  /** The files that define or use any of the names, and perhaps some others. */
  async filesWith(names: readonly string[]): Promise<Names[]> {
    const keys = names.filter(isProperty).flatMap((name) => [name.slice(2), ...splitPrefix(name).slice(1)]);
    return this.filesHolding([...names, ...keys.flatMap((key) => [`'${key}'`, `"${key}"`])]);
  }

  /** Those of the names that the files do not define, nor any imported package. The cheap tests come first. */
  async undefinedAmong(names: readonly string[], files: readonly Names[]): Promise<string[]> {
    const missing = names.filter((name) => !files.some((file) => file.mayDefine(name)));
    if (!missing.length) return [];
    const { defined, own } = await this.index();
    return missing.filter((name) => {
      const [prefix, key] = splitPrefix(name);
      const hasKey = prefix && key && files.some((file) => file.hasKey(key));
      const isGenerated = hasKey && own.filter((each) => each.startsWith(prefix)).length >= own.length * PREFIX_SHARE;
      return !isGenerated && !defined.has(name);
    });
  }

  /** Every name that is `defined`, and the custom properties that the project's `own` files define or use. */
  readonly index = lazy(async () => {
    const files = await this.filesHolding(['--', 'keyframes', '@import', '@use', '@forward', ...IMPORT_CLUES]);
    const defined = new Set(files.flatMap((file) => [...file.definitions().keys()]));
    const styles = files.filter((file) => kindOf(file.path) !== 'script' || file.uses().size);
    const own = new Set(styles.flatMap((file) => [...file.definitions().keys(), ...file.uses().keys()]));

    const folders = new Set<string>();
    const follow = (importer: string, packages: readonly string[]) => {
      for (const folder of packages.map((name) => installedFolder(name, importer))) if (folder) folders.add(folder);
    };
    for (const file of files) follow(file.path, packagesImportedBy(file));
    // The set grows as packages import others.
    for (const folder of folders) {
      // A monorepo links its own packages, whose changed files count as they are judged, not as they are on disk.
      for (const file of stylesheetsIn(folder).filter((each) => !this.versions.changeOf(each))) {
        const summary = summaryOf(file);
        for (const name of summary.defined) defined.add(name);
        follow(file, summary.packages);
      }
    }
    return { defined, own: [...own].filter(isProperty) };
  });

  private async filesHolding(strings: readonly string[]): Promise<Names[]> {
    const { versions, references, counts } = this;
    const pathspecs = pathspecsOf('css', 'preprocessed', 'script');
    const found = await search(versions, {
      strings,
      pathspecs,
      accepts: (file) => counts(file) && !references.has(file),
    });
    return [
      ...found.map(({ path, text }) => new Names(path, text)),
      ...(await versions.load([...references])).map(({ path, current }) => new Names(path, current?.text ?? '')),
    ];
  }
}

function summaryOf(file: string): Summary {
  const stamp = stampOf(file, Date.now());
  const key = stamp && stamp !== ABSENT ? `${file} ${stamp}` : undefined;
  const known = key && summaries.get(key);
  if (known) return known;
  const names = new Names(file, fileOnDisk(file).text);
  // The copy lets go of the file's text, which V8 keeps alive for each piece cut from it.
  const summary = structuredClone({ defined: [...names.definitions().keys()], packages: packagesImportedBy(names) });
  return key ? summaries.set(key, summary, summary.defined.length + 1) : summary;
}
