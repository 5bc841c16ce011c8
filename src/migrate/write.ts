// What `hemline migrate --write` changes. Each step gives the sentences that tell of it.
import { LATEST_STYLELINT, OLDEST_STYLELINT } from '../core/stylelint-versions.js';
import { relativePath } from '../files/paths.js';
import { locateProject } from '../git/locate.js';
import { plural } from '../report/wording.js';
import { Suppressions } from '../workspace/suppressions.js';
import { groupBy } from './compare.js';
import type { PackageScripts, Script } from './manifest.js';
import { configsOf, recordVersion } from './record-version.js';
import type { Trial } from './trial.js';

export function writeVersion(trials: readonly Trial[], major: number, cwd: string): string[] {
  const version = Math.min(Math.max(major, OLDEST_STYLELINT), LATEST_STYLELINT);
  const { root } = locateProject(cwd);
  const configs = trials.flatMap(({ command, hemline }) => {
    const sources = hemline.results.flatMap(({ source, ignored }) => (ignored ? [] : source));
    return configsOf(sources, command.configFile, command.cwd);
  });
  return [...new Set(configs)].flatMap((config) => {
    const name = relativePath(cwd, config);
    const outcome = recordVersion(config, version, root);
    if (outcome === 'present') return [];
    return outcome === 'written'
      ? `Recorded "stylelintVersion": ${version} in ${name}.`
      : `Left ${name} alone. Before you uninstall Stylelint, set "stylelintVersion": ${version} in your configuration.`;
  });
}

export async function writeSuppressions({ command, onlyHemline }: Trial, cwd: string): Promise<string[]> {
  if (!onlyHemline.length) return [];
  const suppressions = new Suppressions(command.cwd, command.cwd, command, true);
  for (const [source, inFile] of groupBy(onlyHemline, (found) => found.source)) suppressions.allow(source, inFile);
  await suppressions.save();
  const problems = plural(onlyHemline.length, 'problem');
  return [`Suppressed the ${problems} that only Hemline reports, in ${relativePath(cwd, suppressions.file)}.`];
}

/** `objectionTo` tells why Hemline would refuse some arguments. */
export function writeScripts(
  manifest: PackageScripts,
  objectionTo: (args: readonly string[]) => string | undefined,
  cwd: string,
): string[] {
  const swapped: Script[] = [];
  const sentences: string[] = [];
  for (const script of manifest.scripts) {
    const [objection] = script.commands.flatMap(({ args }) => objectionTo(args) ?? []);
    if (objection) sentences.push(`Left the script "${script.name}" alone: ${objection}`);
    else swapped.push(script);
  }
  if (!swapped.length) return sentences;
  manifest.swap(swapped);
  const names = swapped.map(({ name }) => `"${name}"`).join(', ');
  return [`Replaced stylelint with hemline in ${relativePath(cwd, manifest.file.path)}: ${names}.`, ...sentences];
}
