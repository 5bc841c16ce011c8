// The globs of `overrides` and `ignoreFiles`. Stylelint reads the two lists differently, and so must we.
import path from 'node:path';
import picomatch from 'picomatch';

export type PathTest = (file: string) => boolean;

/** Without these characters a glob matches only the path that it spells. */
const SPECIAL = /[*?[\]{}()!+@|\\"]|\/$|^$/;

/** Tells which of many lists of globs match a file, as `overrideTest` would. Plain paths are looked up, not tried. */
export class OverrideIndex {
  /** The indices of the lists that hold a path, or a file's name alone. */
  private readonly literals = new Map<string, number[]>();
  private readonly tests: { index: number; matches: OverrideTest }[] = [];

  constructor(lists: readonly (readonly string[])[], folder: string) {
    lists.forEach((globs, index) => {
      const patterns = globs.filter((glob) => SPECIAL.test(glob));
      if (patterns.length) this.tests.push({ index, matches: anyGlob(patterns, folder) });
      for (const glob of globs.filter((each) => !SPECIAL.test(each))) {
        const key = glob.includes('/') ? path.resolve(folder, glob) : glob;
        const indices = this.literals.get(key);
        if (indices) indices.push(index);
        else this.literals.set(key, [index]);
      }
    });
  }

  /** In ascending order. */
  matching(file: string): number[] {
    const name = path.basename(file);
    const matched = this.tests.filter(({ matches }) => matches(file, name)).map(({ index }) => index);
    if (!this.literals.size) return matched;
    const named = [this.literals.get(file) ?? [], this.literals.get(name) ?? []];
    return [...new Set(matched.concat(...named))].sort((a, b) => a - b);
  }
}

/** Takes a file's path and its name alone. */
type OverrideTest = (file: string, name: string) => boolean;

/** Any one glob is enough, a negated one too. Dot files match, and so does a file's name alone. */
function anyGlob(globs: readonly string[], folder: string): OverrideTest {
  const tests = globs.map((glob): OverrideTest => {
    const ofName = isNegated(glob) ? undefined : /^(?:\*\*\/)*([^/]+)$/.exec(glob)?.[1];
    if (ofName !== undefined) {
      const matches = nameTest(ofName);
      return (_, name) => matches(name);
    }
    const matches = anchored(glob.replace(/^!(?!\()/, ''), folder, true);
    return isNegated(glob) ? (file) => !matches(file) : matches;
  });
  return (file, name) => tests.some((test) => test(file, name));
}

/** Shared configurations list dozens of extensions, which need no pattern. */
function nameTest(glob: string): PathTest {
  const extension = /^\*(\.\w+)$/.exec(glob)?.[1];
  return extension ? (name) => name.endsWith(extension) : picomatch(glob, { dot: true });
}

export function overrideTest(globs: readonly string[], folder: string): PathTest {
  const matches = anyGlob(globs, folder);
  return (file) => matches(file, path.basename(file));
}

/** The last glob that matches decides. A list of negated globs alone ignores all that they leave. */
export function ignoreTest(globs: readonly string[], folder: string): PathTest {
  const entries = globs.map((glob) => ({
    ignores: !isNegated(glob),
    matches: anchored(glob.replace(/^!(?!\()/, ''), folder, false),
  }));
  const otherwise = entries.length > 0 && entries.every(({ ignores }) => !ignores);
  return (file) => entries.findLast(({ matches }) => matches(file))?.ignores ?? otherwise;
}

const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);

/** The folders that the glob shares with `folder` are compared as text, since their names may hold brackets. */
function anchored(glob: string, folder: string, dot: boolean): PathTest {
  const absolute = slashed(path.resolve(folder, glob));
  let anchor = slashed(path.join(folder, path.sep));
  while (anchor && !absolute.startsWith(anchor)) anchor = anchor.replace(/[^/]*\/$/, '');
  const matches = picomatch(absolute.slice(anchor.length) || '.', { dot });
  return (file) => {
    const subject = slashed(file);
    return subject.startsWith(anchor) && matches(subject.slice(anchor.length));
  };
}

const slashed = (file: string): string => (path.sep === '/' ? file : file.replaceAll(path.sep, '/'));
