// Checks the parameters that arrive on the socket, where anything may be sent.
import { isPlainObject } from '../core/options.js';

type Validator = readonly [expects: string, test: (value: unknown) => boolean];

const isString = (value: unknown) => typeof value === 'string';
const isListOf = (test: (item: unknown) => boolean) => (value: unknown) => Array.isArray(value) && value.every(test);
const isEdit = (edit: unknown) =>
  isPlainObject(edit) &&
  isString(edit.text) &&
  Number.isInteger(edit.start) &&
  Number.isInteger(edit.end) &&
  0 <= Number(edit.start) &&
  Number(edit.start) <= Number(edit.end);
const isShard = (shard: unknown) =>
  isPlainObject(shard) &&
  Number.isInteger(shard.index) &&
  Number.isInteger(shard.count) &&
  1 <= Number(shard.index) &&
  Number(shard.index) <= Number(shard.count);

const oneOf = (...values: unknown[]): Validator => [
  values.map((value) => JSON.stringify(value)).join(' or '),
  (value) => values.includes(value),
];
const each = (names: string, check: Validator) => names.split(' ').map((name): [string, Validator] => [name, check]);

const VALIDATORS = new Map<string, Validator>([
  ...each(
    'cwd code codeFilename configFile configBasedir customSyntax cacheLocation suppressLocation base head file expected',
    ['a string', isString],
  ),
  ...each('files ignorePath ignorePattern only', ['a list of strings', isListOf(isString)]),
  ...each('config env globbyOptions', ['an object', isPlainObject]),
  ...each('maxWarnings timeout', ['a number', Number.isFinite]),
  ...each(
    'staged diff cache quiet details timing progress requireSyntax validate ignoreDisables allowEmptyInput computeEditInfo unsafeFixes dryRun patch',
    oneOf(true, false),
  ),
  ['scope', oneOf('changed', 'new', 'lines', 'files')],
  ['fix', oneOf(true, false, 'strict', 'lax')],
  ['suppress', ['true or a list of rules', (value) => value === true || isListOf(isString)(value)]],
  ['shard', ['{index, count}, with the index from 1 to the count', isShard]],
  ['fixes', ['a list of lists of {start, end, text}', isListOf(isListOf(isEdit))]],
]);

const REQUIRED: Record<string, string[] | undefined> = { edit: ['file', 'expected', 'fixes'] };

/** What is wrong with the parameters, if anything. Unknown ones are ignored, so that newer clients work. */
export function errorIn(method: string, params: unknown): string | undefined {
  if (!isPlainObject(params)) return 'The parameters must be an object';
  for (const name of [...Object.keys(params), ...(REQUIRED[method] ?? [])]) {
    const [expects, test] = VALIDATORS.get(name) ?? [];
    if (test && !test(params[name])) return `"${name}" must be ${expects}`;
  }
  return undefined;
}
