import path from 'node:path';
import { defaultConfig } from '../config/defaults.js';
import { extensionOf, syntaxFor } from '../config/syntax-choice.js';
import { Linter } from '../linter/linter.js';
import { linterOptions } from '../workspace/local-workspace.js';
import type { Request } from '../workspace/workspace.js';

/** The names of the rules that are on for any of the files. Rejects with a `ConfigError`. */
export async function rulesThatAreOn(
  files: readonly (string | undefined)[],
  request: Request = {},
): Promise<Set<string>> {
  const linter = new Linter(linterOptions(request, path.resolve(request.cwd ?? '.')));
  const { plans } = await linter.plan(files);
  const names = new Set<string>();
  for (const file of new Map(plans.map((plan, i) => [plan, files[i]])).values()) {
    const config = (await linter.resolveConfig(file)) ?? defaultConfig(syntaxFor(extensionOf(file)));
    const { rules = {} } = config as { rules?: Record<string, unknown> };
    for (const [name, setting] of Object.entries(rules)) if (setting !== null) names.add(name);
  }
  return names;
}
