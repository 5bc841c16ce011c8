// The project's configurations as a whole: a change may break one, or matter to one, that no changed stylesheet has.
import path from 'node:path';
import { ConfigError } from '../../core/errors.js';
import { isOutside, isStylesheet, relativePath } from '../../files/paths.js';
import { listIndex, listLeftOut } from '../../git/files.js';
import { isSparse } from '../../git/locate.js';
import { readObjects } from '../../git/objects.js';
import type { LintResult } from '../../report/result.js';
import { emptyResult } from '../results.js';
import type { Session } from '../session.js';
import type { Versions } from './versions.js';

const CONFIG_FILE = /[\\/](?:\.stylelintrc|stylelint\.config|\.config[\\/]stylelintrc)(?:\.\w+)?$/;
const MANIFEST = /[\\/]package\.json$/;
const LOCK_FILE = /[\\/](?:package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/;

/** What a configuration can extend, and a plugin import. */
const CODE = /\.(?:[cm]?[jt]s|json[c5]?|ya?ml|lockb?)$/i;

const PATHSPECS = ['*stylelint*', 'package.json', '*/package.json'];

const folderOf = (config: string): string => path.dirname(config).replace(/[\\/]\.config$/, '');

/** A result with the unknown rules and wrong options, if there are any. Rejects with a `ConfigError`. */
export async function brokenConfigs(session: Session, versions: Versions): Promise<LintResult[]> {
  const changed = versions.altered.filter((file) => !isStylesheet(file));
  const code = changed.filter((file) => CODE.test(file) || CONFIG_FILE.test(file));
  // The configuration on disk is not that of the commit.
  if (!code.length || versions.place === 'commit') return [];

  const invalid = new Set<string>();
  for (const folder of await configuredFolders(session, versions)) {
    try {
      for (const text of await session.setup.runner.checkConfigs({ folders: [folder], changed })) invalid.add(text);
    } catch (error) {
      if (!(error instanceof ConfigError) || code.some((file) => mayHaveCaused(file, error, folder))) throw error;
    }
  }
  if (!invalid.size) return [];
  const source = code.find((file) => CONFIG_FILE.test(file)) ?? code[0] ?? session.root;
  return [{ ...emptyResult(source), invalidOptionWarnings: [...invalid].map((text) => ({ text })) }];
}

/** The settings and rules that tie files together, if any configuration turns them on. */
export async function usedAcrossFiles(session: Session, versions: Versions): Promise<Set<string>> {
  const answers = await session.setup.runner.syntaxGlobs(await configuredFolders(session, versions));
  return new Set(answers.flatMap(({ acrossFiles }) => acrossFiles));
}

const listed = new WeakMap<Versions, Promise<string[]>>();

/** A configuration in an ignored folder is never loaded, as with a test's fixtures. */
async function configuredFolders(session: Session, versions: Versions): Promise<string[]> {
  if (!listed.has(versions)) listed.set(versions, listIndex(versions.git, PATHSPECS));
  const configs = [...versions.altered, ...((await listed.get(versions)) ?? [])].filter(
    (file) => CONFIG_FILE.test(file) || MANIFEST.test(file),
  );
  const samples = [...new Set([session.cwd, ...configs.map(folderOf)])].map((folder) => path.join(folder, 'style.css'));
  return (await session.unignored(samples, true)).map((sample) => path.dirname(sample));
}

/**
 * A configuration that does not load cannot say what it is made of. An error in one part of a repository must not fail
 * the changes to all others, so the file has to be near it, be named by it, or say which packages are installed.
 */
function mayHaveCaused(file: string, { message }: ConfigError, folder: string): boolean {
  const isInside = (parent: string, child: string) => !isOutside(relativePath(parent, child));
  const home = path.dirname(file);
  if (isInside(folder, file) || /stylelint/i.test(`${path.basename(home)} ${path.basename(file)}`)) return true;
  if (MANIFEST.test(file) || LOCK_FILE.test(file)) return isInside(home, folder);
  return message.includes(path.parse(file).name) || message.replaceAll('\\', '/').includes(`${path.basename(home)}/`);
}

/** For each of the files that has one, the configuration or ignore file above it that a sparse checkout has left out. */
export async function settingsLeftOut(versions: Versions, files: readonly string[]): Promise<Map<string, string>> {
  const { git, folders } = versions;
  if (!files.length || !isSparse(folders)) return new Map();
  const isAbove = (setting: string, file: string) => file.startsWith(folderOf(setting) + path.sep);
  const leftOut = (await listLeftOut(git, PATHSPECS)).filter((setting) => files.some((file) => isAbove(setting, file)));
  const manifests = leftOut.filter((file) => MANIFEST.test(file));
  const blobs = await readObjects(
    git,
    manifests.map((file) => `:${relativePath(git.root, file)}`),
  );
  const settings = [
    ...leftOut.filter((file) => CONFIG_FILE.test(file) || path.basename(file) === '.stylelintignore'),
    ...manifests.filter((_, i) => /"stylelint"\s*:\s*\{/.test(blobs[i]?.bytes.toString() ?? '')),
  ];
  return new Map(files.flatMap((file) => settings.filter((each) => isAbove(each, file)).map((each) => [file, each])));
}
