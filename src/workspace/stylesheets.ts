import { overrideTest } from '../config/globs.js';
import { isStylesheet } from '../files/paths.js';
import type { Planning } from '../linter/contract.js';

/** Such as `*.tsx` or `src/*.{md,mdx}`. A glob for every file of a folder would take in its images too. */
const NAMES_A_TYPE = /^[^!].*\.[\w{(@][^/*]*$/;

/** As `isStylesheet`, but also for the files that a configuration gives a syntax, such as styled components. */
export function stylesheetTest({ globs, folder }: Planning['syntaxGlobs']): (file: string) => boolean {
  const hasSyntax = overrideTest(
    globs.filter((glob) => NAMES_A_TYPE.test(glob)),
    folder,
  );
  return (file) => isStylesheet(file) || hasSyntax(file);
}
