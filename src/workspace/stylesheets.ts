import path from 'node:path';
import { overrideTest, type PathTest } from '../config/globs.js';
import type { SyntaxGlobs } from '../linter/contract.js';

/** Such as `*.tsx` or `src/*.{md,mdx}`. A glob for every file of a folder would take in its images too. */
const NAMES_A_TYPE = /^[^!].*\.[\w{(@][^/*]*$/;

/**
 * Tells whether a file has a syntax from its configuration, as styled components do. It lies in one of the folders,
 * and `answers` holds the globs for each of those.
 */
export function syntaxTest(folders: readonly string[], answers: readonly SyntaxGlobs[]): (file: string) => boolean {
  const byConfig = new Map<string, PathTest>();
  const testOf = ({ globs, folder }: SyntaxGlobs) => {
    const key = [folder, ...globs].join('\0');
    const test =
      byConfig.get(key) ??
      overrideTest(
        globs.filter((glob) => NAMES_A_TYPE.test(glob)),
        folder,
      );
    byConfig.set(key, test);
    return test;
  };
  const byFolder = new Map(answers.map((answer, i) => [folders[i], testOf(answer)]));
  return (file) => byFolder.get(path.dirname(file))?.(file) ?? false;
}
