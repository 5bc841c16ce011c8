// Where the major versions of Stylelint differ on purpose. Rules ask by the name of a behaviour, never by a number.
import { differences as declarations } from './differences/declarations.js';
import { differences as engine } from './differences/engine.js';
import { differences as grammar } from './differences/grammar.js';
import { differences as sass } from './differences/sass.js';
import { differences as selectors } from './differences/selectors.js';
import { differences as whitespace } from './differences/whitespace.js';
import type { Difference } from './differences/difference.js';

export const OLDEST_STYLELINT = 14;
export const LATEST_STYLELINT = 18;

/** The one table, which is written in parts by subject. */
export const DIFFERENCES = { ...engine, ...selectors, ...declarations, ...grammar, ...whitespace, ...sass };

export type Behaviour = keyof typeof DIFFERENCES;

/** The versions of the plugins that the built-in rules replace, by the name of the package. */
export type PluginVersions = Readonly<Record<string, string>>;

export function hasBehaviour(version: number, behaviour: Behaviour, plugins?: PluginVersions): boolean {
  const { since = OLDEST_STYLELINT, until, plugin }: Difference = DIFFERENCES[behaviour];
  const installed = plugin && plugins?.[plugin.name];
  return installed ? isOlder(installed, plugin.before) : since <= version && version <= until;
}

function isOlder(version: string, other: string): boolean {
  const others = other.split('.');
  const steps = version.split('.').map((part, at) => Number(part) - Number(others[at]));
  return (steps.find(Boolean) ?? 0) < 0;
}
