// One configuration file with all that it extends, which gives each file its setup.
import { ConfigError } from '../core/errors.js';
import { keepIfRequested } from '../project-code/modules.js';
import { ignoreTest, OverrideIndex, type PathTest } from './globs.js';
import type { Layer, Override } from './layer.js';
import { MergedConfig, overridesIn } from './merge.js';
import { Setup, type Loaders } from './setup.js';
import { extensionOf } from './syntax-choice.js';

/** The files that match the same overrides. */
interface Group {
  readonly config: MergedConfig;
  readonly ignores: PathTest | undefined;
  readonly byExtension: Map<string, Promise<Setup>>;
}

/** The setting and the rules by which a change to one file can cause problems in another. */
const ACROSS_FILES = ['referenceFiles', 'no-dangling-references', 'scss/no-unused-use'];

const turnsOn = ({ settings, bases, overrides }: Layer, name: string): boolean =>
  !!(name === 'referenceFiles' ? settings.referenceFiles : settings.rules?.[name]) ||
  bases.some((base) => !(base instanceof ConfigError) && turnsOn(base, name)) ||
  overrides.some(({ layer }) => turnsOn(layer, name));

export class Cascade {
  private readonly overrides: readonly Override[];
  private readonly index: OverrideIndex;
  private readonly groups = new Map<string, Group>();
  private across: string[] | undefined;
  private readonly groupsByFile = new Map<string | undefined, Group>();

  /** `flags` holds the settings that win over the configuration's. */
  constructor(
    private readonly root: Layer,
    private readonly flags: Layer,
    private readonly loaders: Loaders,
  ) {
    this.overrides = [...new Set(overridesIn(root))];
    // The globs of every override count from the root, so that a shared configuration can name the project's files.
    this.index = new OverrideIndex(
      this.overrides.map(({ files }) => files),
      this.folder,
    );
  }

  get folder(): string {
    return this.root.origin.folder;
  }

  /** The settings that no override has touched. */
  get general(): MergedConfig {
    return this.groupOf(undefined).config;
  }

  /** The globs of the overrides that say how their files are parsed. */
  get syntaxGlobs(): string[] {
    return this.overrides.flatMap(({ files, layer }) => (layer.settings.customSyntax ? files : []));
  }

  /** Those of `ACROSS_FILES` that any layer or override turns on. */
  get acrossFiles(): string[] {
    return (this.across ??= ACROSS_FILES.filter((name) => turnsOn(this.root, name)));
  }

  ignores(file: string | undefined): boolean {
    return file !== undefined && this.groupOf(file).ignores?.(file) === true;
  }

  /** Files that are linted alike get the same promise. */
  setupOf(file: string | undefined): Promise<Setup> {
    return this.setupIn(this.groupOf(file), extensionOf(file));
  }

  /** The setup without overrides, and with each override alone. */
  async sampleSetups(): Promise<Setup[]> {
    const setups: Setup[] = [];
    for (const applying of [[], ...this.overrides.map((_, index) => [index])])
      setups.push(await this.setupIn(this.groupFor(applying), '.css'));
    return setups;
  }

  private setupIn({ config, byExtension }: Group, extension: string): Promise<Setup> {
    const known = byExtension.get(extension);
    if (known) return known;
    if (!this.overrides.length && !config.settings.rules)
      throw new ConfigError(`${this.root.origin.label}: it has no "rules", and extends nothing that has`);
    return keepIfRequested(byExtension, extension, Setup.create(config, extension, this.folder, this.loaders));
  }

  private groupOf(file: string | undefined): Group {
    const key = this.overrides.length ? file : undefined;
    let group = this.groupsByFile.get(key);
    if (!group) this.groupsByFile.set(key, (group = this.groupFor(key === undefined ? [] : this.index.matching(key))));
    return group;
  }

  /** Takes the indices of the overrides that apply. */
  private groupFor(indices: readonly number[]): Group {
    const key = indices.join();
    const known = this.groups.get(key);
    if (known) return known;
    const applying = new Set(indices.map((index) => this.overrides[index]));
    const config = new MergedConfig({ ...this.flags, bases: [this.root] }, (override) => applying.has(override));
    const ignored = config.sourced('ignoreFiles');
    const group = {
      config,
      ignores: ignored && ignoreTest(ignored.value, ignored.origin.folder),
      byExtension: new Map(),
    };
    this.groups.set(key, group);
    return group;
  }
}
