// What an editor can set.
import { isPlainObject } from '../core/options.js';
import type { Scope } from '../report/result.js';

export interface Settings {
  /** Show only what the change is answerable for. */
  readonly changesOnly?: boolean;
  readonly base?: string;
  readonly scope?: Scope;
  readonly configFile?: string;
}

export const SECTION = 'hemline';

const SCOPES: readonly Scope[] = ['changed', 'new', 'lines', 'files'];

const VALIDATORS: Record<keyof Settings, [expects: string, test: (value: unknown) => boolean]> = {
  changesOnly: ['true or false', (value) => typeof value === 'boolean'],
  base: ['the name of a branch or commit', (value) => typeof value === 'string'],
  scope: [`one of ${SCOPES.join(', ')}`, (value) => SCOPES.some((scope) => scope === value)],
  configFile: ['a path', (value) => typeof value === 'string'],
};

/** Editors send the settings bare or under our name, and some send those of other servers, or none. */
export function sectionIn(sent: unknown): Record<string, unknown> | undefined {
  if (!isPlainObject(sent)) return undefined;
  if (isPlainObject(sent[SECTION])) return sent[SECTION];
  return Object.keys(VALIDATORS).some((name) => name in sent) ? sent : undefined;
}

/** A wrong value is left out, and named among the errors. A settings form sends an empty field as `null` or `""`. */
export function readSettings(section: Record<string, unknown>): { settings: Settings; errors: string[] } {
  const settings: Record<string, unknown> = {};
  const errors: string[] = [];
  for (const [name, [expects, test]] of Object.entries(VALIDATORS)) {
    const value = section[name] ?? '';
    if (value === '') continue;
    if (test(value)) settings[name] = value;
    else errors.push(`The setting "${name}" must be ${expects}, not ${JSON.stringify(value)}`);
  }
  return { settings, errors };
}
