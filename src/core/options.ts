// The vocabulary of rule options. One declaration gives an option's type, validation, documentation and JSON Schema.
import { createMatcher, stateless, type Matcher } from './matcher.js';
import { didYouMean } from './suggest.js';

export type JsonSchema = Readonly<Record<string, unknown>>;

export interface Option<T> {
  /** What it accepts, as a phrase: `a whole number`. */
  readonly expects: string;
  /** What it is for, as a sentence. */
  readonly about?: string;
  /** The meaning of each of its keywords. */
  readonly keywords?: Readonly<Record<string, string>>;
  readonly schema: JsonSchema;
  /** Checks a configured value and prepares it for the rule. Throws an `OptionError`. */
  readonly parse: (value: unknown) => T;
  /** Its value as a secondary option that is not configured. Without one, the rule gets `undefined`. */
  readonly fallback?: T;
}

export type OptionWithFallback<T> = Option<T> & { readonly fallback: T };

/** A configured value is not allowed. The message reads on from the option's name: `must be …`. */
export class OptionError extends Error {}

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof RegExp);

const show = (value: unknown): string =>
  value instanceof RegExp || typeof value === 'function' || value === undefined ? String(value) : JSON.stringify(value);

function refuse(expects: string, value: unknown, hint = ''): never {
  throw new OptionError(`must be ${expects}, not ${show(value)}${hint}`);
}

/** `a, b or c`. */
export const alternatives = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} or ${items.at(-1)}` : items.join('');

/** An option that takes a value as it is, if it passes the test. */
export function checked<T>(
  expects: string,
  schema: JsonSchema,
  test: (value: unknown) => value is T,
  about?: string,
): Option<T> {
  return { expects, about, schema, parse: (value) => (test(value) ? value : refuse(expects, value)) };
}

/** The primary option of a rule that is only on or off. */
export const enabled: Option<true> = checked('true', { const: true }, (value) => value === true);

export const toggle = (about: string, fallback = false): OptionWithFallback<boolean> => ({
  ...checked('true or false', { type: 'boolean' }, (value) => typeof value === 'boolean', about),
  fallback,
});

export const count = (about?: string): Option<number> =>
  checked(
    'a whole number, 0 or more',
    { type: 'integer', minimum: 0 },
    (value): value is number => Number.isInteger(value) && (value as number) >= 0,
    about,
  );

export const text = (about?: string): Option<string> =>
  checked('a string', { type: 'string' }, (value) => typeof value === 'string', about);

/** One keyword. Give an object to explain each. */
export function oneOf<K extends string>(meanings: Readonly<Record<K, string>>): Option<K>;
export function oneOf<const K extends string>(...keywords: K[]): Option<K>;
export function oneOf<K extends string>(...keywords: K[] | [Readonly<Record<K, string>>]): Option<K> {
  const [first] = keywords;
  const meanings = typeof first === 'object' ? first : undefined;
  const known = (meanings ? Object.keys(meanings) : keywords) as K[];
  const expects = alternatives(known.map(show));
  return {
    expects,
    keywords: meanings,
    schema: { enum: known },
    parse: (value) =>
      known.find((keyword) => keyword === value) ??
      refuse(expects, value, typeof value === 'string' ? didYouMean(value, known) : ''),
  };
}

/** A list; one item may stand without brackets. */
export const listOf = <T>(item: Option<T>, about?: string): OptionWithFallback<readonly T[]> => ({
  expects: `a list of ${item.expects}`,
  about,
  keywords: item.keywords,
  schema: { anyOf: [item.schema, { type: 'array', items: item.schema }] },
  parse: (value) => (Array.isArray(value) ? value : [value]).map(item.parse),
  fallback: [],
});

/** The same option, with its value turned into something else once, when the configuration is loaded. */
export function prepared<T, U>(option: OptionWithFallback<T>, prepare: (value: T) => U): OptionWithFallback<U>;
export function prepared<T, U>(option: Option<T>, prepare: (value: T) => U): Option<U>;
export function prepared<T, U>(option: Option<T>, prepare: (value: T) => U): Option<U> {
  const fallback = option.fallback === undefined ? undefined : prepare(option.fallback);
  return { ...option, parse: (value) => prepare(option.parse(value)), fallback };
}

/** Any number of keywords, each with its meaning, as `ignore` and `except` take them. */
export const flags = <const K extends string>(
  meanings: Readonly<Record<K, string>>,
): OptionWithFallback<ReadonlySet<K>> => prepared(listOf(oneOf<K>(meanings)), (keywords) => new Set(keywords));

const stringOrRegExp = checked(
  'a string or a regular expression',
  { type: 'string' },
  (value) => typeof value === 'string' || value instanceof RegExp,
);

function compile<T>(value: unknown, build: () => T): T {
  try {
    return build();
  } catch (error) {
    return refuse('a valid regular expression', value, ` (${(error as Error).message})`);
  }
}

/** Exact names and regular expressions, the latter also as strings between slashes. */
export const names = (about?: string): OptionWithFallback<Matcher> => ({
  ...prepared(listOf(stringOrRegExp, about), (patterns) => compile(patterns, () => createMatcher(patterns))),
  expects: 'a list of names or "/regular expressions/"',
});

/** A regular expression, or a string that is the source of one. `written` is the value as configured. */
export const pattern = (about?: string): Option<{ regExp: RegExp; written: string | RegExp }> => ({
  ...prepared(stringOrRegExp, (written) => ({
    regExp: compile(written, () => stateless(new RegExp(written))),
    written,
  })),
  expects: 'a regular expression',
  about,
});

/** Gives the values of all keys that match a name, in the order of the configuration. */
export type Lookup<T> = (name: string) => T[];

/** An object whose keys are exact names or regular expressions between slashes. */
export function byName<T>(item: Option<T>, about?: string): OptionWithFallback<Lookup<T>> {
  const expects = `an object that maps names or "/regular expressions/" to ${item.expects}`;
  return {
    expects,
    about,
    keywords: item.keywords,
    schema: { type: 'object', additionalProperties: item.schema },
    parse(value) {
      if (!isPlainObject(value)) return refuse(expects, value);
      const entries = Object.entries(value).map(([key, each]) => ({
        matches: names().parse(key),
        value: item.parse(each),
      }));
      return (name) => entries.filter(({ matches }) => matches(name)).map((entry) => entry.value);
    },
    fallback: () => [],
  };
}

/** The first of two forms that accepts the value. */
export function either<A, B>(first: Option<A>, second: Option<B>, about?: string): Option<A | B> {
  const expects = `${first.expects}, or ${second.expects}`;
  return {
    expects,
    about: about ?? first.about ?? second.about,
    keywords: (first.keywords ?? second.keywords) && { ...first.keywords, ...second.keywords },
    schema: { anyOf: [first.schema, second.schema] },
    parse(value) {
      for (const form of [first, second]) {
        try {
          return form.parse(value);
        } catch (error) {
          if (!(error instanceof OptionError)) throw error;
        }
      }
      return refuse(expects, value);
    },
  };
}
