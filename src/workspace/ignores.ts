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

type PathTest = (file: string) => boolean;

/** The files are read anew for each request. */
export class Ignores {
  /** By folder: the tests of the ignore files in it and above it, up to the root. */
  private readonly inherited = new Map<string, readonly PathTest[]>();

  private constructor(
    private readonly root: string,
    private readonly base: string,
    private readonly request: Request,
    private readonly matches: PathTest | undefined,
  ) {}

  static async read(root: string, cwd: string, request: Request): Promise<Ignores> {
    const { ignorePath, ignorePattern = [] } = request;
    const base = ignorePath?.length || ignorePattern.length ? cwd : folderWith(IGNORE_FILE, root, cwd, request);
    const files = ignorePath?.length ? ignorePath : [IGNORE_FILE];
    const patterns = [...files.map((file) => readPatterns(path.resolve(base, file))), ...ignorePattern];
    return new Ignores(root, base, request, await compile(patterns, base));
  }

  /** `file` is absolute. */
  excludes(file: string): boolean {
    if (!this.request.disableDefaultIgnores && /(?:^|\/)node_modules\//.test(relativePath(this.base, file)))
      return true;
    return this.matches?.(file) ?? false;
  }

  /** The files that no ignore file in a folder above them excludes. `ignorePath` stands in place of all those. */
  async keptByPackages(files: string[]): Promise<string[]> {
    if (this.request.ignorePath?.length) return files;
    const kept: string[] = [];
    for (const file of files) {
      const folder = path.dirname(file);
      const tests = this.inherited.get(folder) ?? (await this.testsIn(folder));
      if (!tests.some((matches) => matches(file))) kept.push(file);
    }
    return kept;
  }

  private async testsIn(folder: string): Promise<readonly PathTest[]> {
    if (isOutside(relativePath(this.root, folder))) return [];
    const parent = path.dirname(folder);
    const above = parent === folder ? [] : (this.inherited.get(parent) ?? (await this.testsIn(parent)));
    const patterns = folder === this.base ? '' : readPatterns(path.join(folder, IGNORE_FILE));
    const own = patterns ? await compile([patterns], folder) : undefined;
    const tests = own ? [...above, own] : above;
    this.inherited.set(folder, tests);
    return tests;
  }
}

async function compile(patterns: readonly string[], base: string): Promise<PathTest | undefined> {
  if (!patterns.some(Boolean)) return undefined;
  const rules = (await import('ignore')).default().add(patterns.join('\n'));
  return (file) => {
    const relative = relativePath(base, file);
    return relative !== '' && !isOutside(relative) && rules.ignores(relative);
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
