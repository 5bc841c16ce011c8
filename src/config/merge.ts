// Flattens a tree of layers into the one configuration that applies to a file.
import path from 'node:path';
import { ConfigError } from '../core/errors.js';
import { isInstalled } from '../project-code/locate.js';
import type { Layer, Origin, Override } from './layer.js';
import { misspelledProperties, type Settings } from './settings.js';
import type { Code } from '../project-code/project-code.js';

/** A configured value, with where it was written. */
export interface Sourced<T> {
  readonly value: T;
  readonly origin: Origin;
}

export class MergedConfig {
  /** Each property as the last layer that has it sets it. */
  readonly settings: Settings = {};
  readonly rules = new Map<string, Sourced<unknown>>();
  /** From the weakest to the strongest. */
  readonly layers: readonly Layer[];

  /** Throws the `ConfigError` of a base that is needed and did not load. */
  constructor(root: Layer, applies: (override: Override) => boolean) {
    this.layers = flatten(root, applies);
    for (const { settings, origin } of this.layers) {
      Object.assign(this.settings, settings);
      for (const [name, value] of Object.entries(settings.rules ?? {})) this.rules.set(name, { value, origin });
    }
  }

  /** The value of a property whose paths count from the file that set it. */
  sourced<K extends keyof Settings>(name: K): Sourced<NonNullable<Settings[K]>> | undefined {
    const value = this.settings[name];
    const origin = value && this.layers.findLast(({ settings }) => name in settings)?.origin;
    return value && origin ? { value, origin } : undefined;
  }

  /** These lists add up. */
  all(name: 'plugins' | 'processors'): Sourced<Code>[] {
    return this.layers.flatMap(({ settings, origin }) => (settings[name] ?? []).map((value) => ({ value, origin })));
  }

  /** Remarks on the project's own layers. Nobody can act on those for an installed package. */
  get notes(): string[] {
    return this.layers
      .filter(({ origin }) => !isInstalled(origin.folder + path.sep))
      .flatMap(({ origin, written }) => misspelledProperties(written).map((note) => `${origin.label}: ${note}`));
  }

  /** The properties as they were written, but for those that have been followed or merged. */
  get written(): Record<string, unknown> {
    const written = Object.assign({}, ...this.layers.map((layer) => layer.written)) as Record<string, unknown>;
    for (const name of ['extends', 'overrides', 'files', 'name', 'rules', 'plugins', 'processors'])
      delete written[name];
    return written;
  }
}

/** As in Stylelint, what an override extends ranks below the rules of the file that holds the override. */
function flatten(layer: Layer, applies: (override: Override) => boolean): Layer[] {
  const own = [layer, ...layer.overrides.filter(applies).map((override) => override.layer)];
  const inherited = own
    .flatMap(({ bases }) => bases)
    .flatMap((base) => {
      if (base instanceof ConfigError) throw base;
      return flatten(base, applies);
    });
  return [...inherited, ...own];
}

/** Every override that could apply to some file. */
export function overridesIn(layer: Layer): Override[] {
  const bases = [layer, ...layer.overrides.map((override) => override.layer)].flatMap(({ bases }) => bases);
  return [...layer.overrides, ...bases.flatMap((base) => (base instanceof ConfigError ? [] : overridesIn(base)))];
}
