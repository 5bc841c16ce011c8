// `.stylelintignore`, `--ignore-path`, `--ignore-pattern` and the default of leaving `node_modules` alone.
import fs from 'node:fs';
import path from 'node:path';
import { errnoOf, HemlineError } from '../core/errors.js';
import { ancestry } from '../files/paths.js';
import { decode } from '../files/encoding.js';
import { describeFileError } from '../files/file-error.js';
import { isOutside, relativePath } from '../files/paths.js';
import type { Request } from './workspace.js';

const IGNORE_FILE = '.stylelintignore';

/**
 * The folder whose ignore and suppressions files apply. For Stylelint that is the current one. A run that names no
 * files is about the whole project, so from a subfolder it looks upward too.
 */
export function folderWith(name: string, root: string, cwd: string, request: Request): string {
  if (request.files?.length) return cwd;
  const candidates = [...ancestry(cwd)].filter((folder) => !isOutside(relativePath(root, folder)));
  return candidates.find((folder) => fs.existsSync(path.join(folder, name))) ?? cwd;
}

/** Tells whether an absolute path is ignored. The files are read anew for each request. */
export async function readIgnores(root: string, cwd: string, request: Request): Promise<(file: string) => boolean> {
  const { ignorePath, ignorePattern = [], disableDefaultIgnores } = request;
  const base = ignorePath?.length || ignorePattern.length ? cwd : folderWith(IGNORE_FILE, root, cwd, request);
  const files = ignorePath?.length ? ignorePath : [IGNORE_FILE];
  const patterns = [...files.map((file) => readPatterns(path.resolve(base, file))), ...ignorePattern].filter(Boolean);
  const rules = patterns.length ? (await import('ignore')).default().add(patterns.join('\n')) : undefined;
  return (file) => {
    const relative = relativePath(base, file);
    if (!disableDefaultIgnores && /(?:^|\/)node_modules\//.test(relative)) return true;
    return rules !== undefined && relative !== '' && !isOutside(relative) && rules.ignores(relative);
  };
}

function readPatterns(file: string): string {
  try {
    return fs.existsSync(file)
      ? decode(fs.readFileSync(file))
          .text.replace(/^\uFEFF/, '')
          .replace(/\r\n?/g, '\n')
      : '';
  } catch (error) {
    if (errnoOf(error) === 'ENOENT') return '';
    throw new HemlineError(`Cannot read ${file}: ${describeFileError(error)}`);
  }
}
