// What the package in packages/stylelint exports: the library, in the shapes of Stylelint 14 to 18.
import { github } from '../report/github.js';
import { json } from '../report/json.js';
import { compact, unix } from '../report/one-line.js';
import { withParseErrorsAsWarnings } from '../report/parse-errors.js';
import type { Formatter } from '../report/result.js';
import { string } from '../report/string.js';
import { tap } from '../report/tap.js';
import { verbose } from '../report/verbose.js';
import { toFunction } from './formatter.js';

export { createPlugin, reference, rules, utils } from '../plugins/stylelint.js';
export { lint } from './lint.js';
export { resolveConfig } from './resolve-config.js';

/** Stylelint 16 turned these functions into promises, so each can be called, and can also be awaited. */
function callableAndAwaitable(formatter: Formatter) {
  const format: Formatter['format'] = (report, style) =>
    formatter.format(formatter === json ? report : withParseErrorsAsWarnings(report), style);
  const settled = Promise.resolve(toFunction({ format }));
  return Object.assign(toFunction({ format }), { then: settled.then.bind(settled) });
}

export const formatters = Object.fromEntries(
  Object.entries({ compact, github, json, string, tap, unix, verbose }).map(([name, formatter]) => [
    name,
    callableAndAwaitable(formatter),
  ]),
);
