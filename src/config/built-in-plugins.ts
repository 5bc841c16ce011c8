// Decides where the built-in rules run in place of stylelint-scss and stylelint-order, which are then not loaded.
import path from 'node:path';
import { messageOf } from '../core/errors.js';
import { activate, splitSetting } from '../core/settings.js';
import { attempt } from '../project-code/inputs.js';
import type { Package } from '../project-code/locate.js';
import type { ProjectModules } from '../project-code/modules.js';
import type { ProjectCode } from '../project-code/project-code.js';
import { memoizeByObject } from '../syntax/object-memo.js';
import type { MergedConfig } from './merge.js';
import type { PluginChoice } from './plugin-choice.js';
import { digestOfPackage } from './plugin-digest.js';
import { RELEASES } from './plugin-releases.js';

interface Replaceable {
  readonly name: string;
  readonly namespace: string;
  /** The module that exports all its rules. */
  readonly entry: string;
}

const REPLACEABLE: readonly Replaceable[] = [
  { name: 'stylelint-scss', namespace: 'scss/', entry: 'src/index.js' },
  { name: 'stylelint-order', namespace: 'order/', entry: 'index.js' },
];

interface Copy {
  readonly code: ProjectCode;
  readonly installed: Package;
}

/** Gives the plugins that still have to run, and what was decided for those that could be replaced. */
export async function choosePlugins(
  listed: readonly ProjectCode[],
  config: MergedConfig,
  modules: ProjectModules,
): Promise<{ plugins: readonly ProjectCode[]; choices: PluginChoice[] }> {
  let plugins = listed;
  const choices: PluginChoice[] = [];
  for (const plugin of REPLACEABLE) {
    // Shared configurations may each bring their own copy. The last one's rules count.
    const copies = listed.flatMap((code) => copyOf(plugin, code, modules) ?? []);
    const last = copies.at(-1);
    if (!last) continue;
    const reason =
      config.settings.builtInPlugins === false
        ? '"builtInPlugins" is false'
        : (differenceFromRelease(plugin, last, modules) ?? (await unsupportedSetting(plugin, config)));
    choices.push({ name: plugin.name, version: last.installed.manifest.version ?? '', reason });
    if (!reason) plugins = plugins.filter((code) => !copies.some((copy) => copy.code === code));
  }
  return { plugins, choices };
}

/** A fork that is installed under the plugin's name counts as a copy too. */
function copyOf({ name }: Replaceable, code: ProjectCode, { locator }: ProjectModules): Copy | undefined {
  if (typeof code.target !== 'string' || !code.target.includes(name)) return undefined;
  const installed = locator.owner(path.dirname(code.target));
  return installed && [installed.manifest.name, path.basename(installed.folder)].includes(name)
    ? { code, installed }
    : undefined;
}

/** Reading the files through `inputs` makes a daemon notice a patch that is applied later. */
const digestsOf = memoizeByObject(({ inputs }: ProjectModules) =>
  memoizeByObject(({ folder }: Package) => attempt(() => digestOfPackage(folder, (file) => inputs.read(file))) ?? ''),
);

function differenceFromRelease(
  { name, entry }: Replaceable,
  { code, installed }: Copy,
  modules: ProjectModules,
): string | undefined {
  const { manifest, folder } = installed;
  if (manifest.name !== name) return `the installed package is ${manifest.name ?? 'another one'}`;
  const digest = RELEASES[name]?.[manifest.version ?? ''];
  if (digest === undefined) return 'the built-in rules do not cover this version';
  if (code.target !== path.join(folder, entry)) return 'only a part of it is listed';
  return digestsOf(modules)(installed) === digest ? undefined : 'its files differ from the release';
}

async function unsupportedSetting({ namespace }: Replaceable, config: MergedConfig): Promise<string | undefined> {
  const settings = [...config.rules].filter(([name, { value }]) => name.startsWith(namespace) && splitSetting(value));
  if (!settings.length) return undefined;
  const { builtInRule } = await import('../rules/load.js');
  for (const [name, { value }] of settings) {
    const rule = builtInRule(name);
    if (!rule) return `the rule "${name}" is not built in`;
    try {
      activate(rule, value);
    } catch (error) {
      return `the built-in "${name}" does not take its setting: ${messageOf(error)}`;
    }
  }
  return undefined;
}
