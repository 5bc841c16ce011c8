// `--only` narrows a run to some of the rules that are on. A name that is not among them would pass in silence.
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { didYouMean } from '../core/suggest.js';
import { rulesThatAreOn } from './rules-that-are-on.js';
import { builtInRules } from '../rules/index.js';
import type { LintRequest, LintResponse } from '../workspace/workspace.js';

/** Throws a `UsageError` for a rule that is on for none of the linted files. */
export async function checkOnly({ results }: LintResponse, request: LintRequest): Promise<void> {
  const reported = new Set(results.flatMap(({ warnings }) => warnings.map(({ rule }) => rule)));
  const silent = request.only?.filter((name) => !reported.has(name)) ?? [];
  if (!silent.length || !results.length) return;
  const files = results.map(({ source }) => (path.isAbsolute(source) ? source : undefined));
  const on = await rulesThatAreOn(files, request);
  const name = silent.find((each) => !on.has(each));
  if (name === undefined) return;
  if (builtInRules.has(name)) throw new UsageError(`--only names ${name}, which the configuration does not turn on`);
  throw new UsageError(
    `--only names "${name}", which is not a rule that is on${didYouMean(name, [...on, ...builtInRules.keys()])}`,
  );
}
