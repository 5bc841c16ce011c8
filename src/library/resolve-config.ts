import path from 'node:path';
import { Linter } from '../linter/linter.js';
import { linterOptions } from '../workspace/local-workspace.js';
import type { Request } from '../workspace/workspace.js';

export type ResolveConfigOptions = Pick<Request, 'cwd' | 'config' | 'configFile' | 'configBasedir' | 'customSyntax'>;

/** The configuration that applies to a file, with its `extends` and `overrides` worked in; nothing if there is none. */
export function resolveConfig(
  file: string | undefined,
  options: ResolveConfigOptions = {},
): Promise<Record<string, unknown> | undefined> {
  const cwd = path.resolve(options.cwd ?? '.');
  return new Linter(linterOptions(options, cwd)).resolveConfig(file && path.resolve(cwd, file));
}

/** What a file's disable comments start with, if its configuration says. */
export async function commentPrefixOf(file: string, options: ResolveConfigOptions): Promise<string | undefined> {
  const prefix = (await resolveConfig(file, options))?.configurationComment;
  return typeof prefix === 'string' ? prefix : undefined;
}
