// Follows `@use` and `@forward` through the files of a project.
import type { OpenFile, ProjectFile } from '../../core/rule.js';
import { functionsByModule } from '../../css/generated/sass-functions.js';
import { normalizeName } from '../../css/sass/expression.js';
import type { Load } from '../../css/sass/loads.js';
import { memberKey } from '../../css/sass/members.js';
import { summaryOf } from '../../css/sass/module-summary.js';

/** A module that, with all that it loads, does nothing but offer its members. */
export interface Library {
  /** The keys of its members, those that it forwards too. */
  readonly members: ReadonlySet<string>;
  readonly hasImpureFunction: boolean;
}

/** What the modules of Sass have beside functions. */
const OTHER_BUILT_IN_MEMBERS: Readonly<Record<string, readonly string[]>> = {
  math: ['$e', '$epsilon', '$max-number', '$max-safe-integer', '$min-number', '$min-safe-integer', '$pi'],
  meta: ['@apply', '@load-css'],
};

function builtInLibrary(name: string): Library | undefined {
  const functions = Object.hasOwn(functionsByModule, name) ? functionsByModule[name] : undefined;
  if (!functions) return undefined;
  const members = [...functions.map((each) => memberKey('function', each)), ...(OTHER_BUILT_IN_MEMBERS[name] ?? [])];
  return { members: new Set(members), hasImpureFunction: false };
}

/** The SCSS file that Sass finds for a relative URL. None if it finds another kind, or would go on to its load paths. */
function resolve(url: string, open: OpenFile): ProjectFile | undefined {
  if (!/^[^/~:\\%][^:\\%]*$/.test(url) || /\.(?:css|sass)$/.test(url)) return undefined;
  const partialOrNot = (path: string) => open(path.replace(/[^/]*$/, '_$&')) ?? open(path);
  if (url.endsWith('.scss')) return partialOrNot(url);
  const file = partialOrNot(`${url}.scss`);
  if (file) return file;
  const index = partialOrNot(`${url}/index.scss`);
  return index && !partialOrNot(`${url}.sass`) && !partialOrNot(`${url}.css`) ? index : undefined;
}

/** The keys under which a `@forward` passes members on. */
function forwardedKeys({ alias, filter }: Load, members: ReadonlySet<string>): string[] {
  const prefix = normalizeName(alias?.text.replace(/\*$/, '') ?? '');
  const keys = [...members].map((key) => key.replace(/^[$@]?/, (sign) => sign + prefix));
  if (!filter) return keys;
  const listed = new Set(filter.names.map(normalizeName));
  return keys.filter((key) => listed.has(key.replace(/^@|\(\)$/, '')) === filter.shows);
}

const isPublic = (key: string): boolean => !/^[$@]?-/.test(key);

/**
 * Gives a function from a URL to its library. That gives nothing if the module, or one that it loads, has an effect of
 * its own, cannot be found or cannot be read.
 */
export function createLibraryFinder(): (url: string, open: OpenFile) => Library | undefined {
  const libraries = new Map<ProjectFile, Library | undefined>();

  function find(url: string, open: OpenFile): Library | undefined {
    if (url.startsWith('sass:')) return builtInLibrary(url.slice('sass:'.length));
    const file = resolve(url, open);
    if (!file) return undefined;
    // A module that is met again while it is read is part of a loop, which Sass refuses.
    if (!libraries.has(file)) libraries.set(file, undefined).set(file, read(file));
    return libraries.get(file);
  }

  function read({ sheet, open }: ProjectFile): Library | undefined {
    const root = sheet?.masks?.length ? undefined : sheet?.roots[0];
    const summary = root && summaryOf(root);
    if (!summary || summary.hasEffects) return undefined;
    const members = new Set(summary.members.filter(isPublic));
    let { hasImpureFunction } = summary;
    for (const load of [...summary.used, ...summary.forwarded]) {
      const library = find(load.url.text, open);
      if (!library) return undefined;
      hasImpureFunction ||= library.hasImpureFunction;
      if (summary.forwarded.includes(load)) for (const key of forwardedKeys(load, library.members)) members.add(key);
    }
    return hasImpureFunction && summary.callsFunctions ? undefined : { members, hasImpureFunction };
  }

  return find;
}
