// Finds the configuration file that is nearest to a folder. Each folder is listed once.
import os from 'node:os';
import path from 'node:path';
import { textOf } from '../files/encoding.js';
import { attempt, namesIn, type Inputs } from '../project-code/inputs.js';

const SCRIPTS = ['.js', '.ts', '.cjs', '.mjs'];
const EXTENSIONS = ['', '.json', '.yaml', '.yml', ...SCRIPTS];

/** In the order of precedence. */
const PLACES = [
  'package.json',
  ...EXTENSIONS.map((extension) => `.stylelintrc${extension}`),
  '.config',
  ...[...SCRIPTS, '.cts', '.mts'].map((extension) => `stylelint.config${extension}`),
];
const IS_PLACE = new Set(PLACES);

/** The folder that a file would configure, if its name is one that the search looks for. */
export function folderConfiguredBy(file: string): string | undefined {
  const [folder, name] = [path.dirname(file), path.basename(file)];
  if (path.basename(folder) === '.config' && IS_PLACE.has(`.${name}`) && name.startsWith('stylelintrc'))
    return path.dirname(folder);
  return IS_PLACE.has(name) && name !== '.config' ? folder : undefined;
}

export class ConfigSearch {
  private readonly nearest = new Map<string, string | null>();
  /** The `.config` folders that exist. The files inside them count instead, since much else is kept there. */
  private readonly entered = new Set<string>();
  private last: { prefix: string; found: string | null } = { prefix: '', found: null };
  private readonly searched: string[] = [];
  private home: string | undefined;

  constructor(private readonly inputs: Inputs) {}

  nearestTo(file: string): string | null {
    // Paths mostly come folder by folder, and cutting and hashing each would take longer than the rest of planning.
    const length = file.lastIndexOf(path.sep) + 1;
    if (!length || length !== this.last.prefix.length || !file.startsWith(this.last.prefix))
      this.last = { prefix: file.slice(0, length), found: this.above(path.dirname(file)) };
    return this.last.found;
  }

  /** The search goes up to the user's home folder, or else to the root. */
  above(folder: string): string | null {
    let file = this.nearest.get(folder);
    if (file !== undefined) return file;
    const parent = path.dirname(folder);
    const isLast = parent === folder || folder === (this.home ??= homeFolder());
    file = this.within(folder) ?? (isLast ? null : this.above(parent));
    this.nearest.set(folder, file);
    this.searched.push(folder);
    return file;
  }

  /** The user's own configuration, for projects that have none. */
  personal(): string | undefined {
    const folder = personalFolder();
    return folder && this.firstOf(path.join(folder, 'config'));
  }

  /** Every path at which a new file could change an answer, but for those that an earlier call gave. */
  takePlaces(): string[] {
    return this.searched
      .splice(0)
      .flatMap((folder) => {
        const prefix = path.join(folder, path.sep);
        return PLACES.map((name) => prefix + name);
      })
      .filter((place) => !this.entered.has(place));
  }

  private within(folder: string): string | undefined {
    const present = namesIn(folder).filter((name) => IS_PLACE.has(name));
    if (!present.length) return undefined;
    for (const name of PLACES.filter((place) => present.includes(place))) {
      const place = path.join(folder, name);
      if (name === '.config') this.entered.add(place);
      const file = name === '.config' ? this.firstOf(path.join(place, 'stylelintrc')) : this.holding(place);
      if (file) return file;
    }
    return undefined;
  }

  private firstOf(stem: string): string | undefined {
    return EXTENSIONS.map((extension) => stem + extension).find((file) => this.holding(file));
  }

  /** The file, if it holds a configuration. One that is unreadable or broken counts, so that loading can say so. */
  private holding(file: string): string | undefined {
    const bytes = this.inputs.read(file);
    if (!bytes) return this.inputs.kind(file) === 'file' ? file : undefined;
    const text = textOf(bytes);
    if (path.basename(file) !== 'package.json') return text.trim() ? file : undefined;
    if (!text.includes('"stylelint"')) return undefined;
    const manifest = attempt(() => JSON.parse(text) as { stylelint?: unknown });
    return !manifest || manifest.stylelint ? file : undefined;
  }
}

/** Empty if the user has none, as in a container that runs under a bare user id. */
export const homeFolder = (): string => attempt(() => os.homedir()) ?? '';

function personalFolder(): string | undefined {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'win32' && APPDATA) return path.join(APPDATA, 'stylelint/Config');
  if (process.platform !== 'darwin' && XDG_CONFIG_HOME) return path.join(XDG_CONFIG_HOME, 'stylelint');
  const home = homeFolder();
  return home
    ? path.join(home, process.platform === 'darwin' ? 'Library/Preferences' : '.config', 'stylelint')
    : undefined;
}
