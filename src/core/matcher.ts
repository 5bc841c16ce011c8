/** Tests a name against the strings and regular expressions that a user listed. */
export interface Matcher {
  (name: string): boolean;
  /** The list as configured. */
  readonly patterns: readonly (string | RegExp)[];
}

/** The regular expression that a string such as `"/^my-/i"` stands for; any other string stays as it is. */
export function toPattern(entry: string | RegExp): string | RegExp {
  if (typeof entry !== 'string') return stateless(entry);
  const [, source, flags] = /^\/([^]*)\/(i?)$/.exec(entry) ?? [];
  return source === undefined ? entry : new RegExp(source, flags);
}

/** With the `g` or `y` flag, `test` would depend on the calls before it. */
export const stateless = (pattern: RegExp): RegExp => new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''));

export function createMatcher(patterns: readonly (string | RegExp)[]): Matcher {
  const compiled = patterns.map(toPattern);
  const exact = new Set(compiled.filter((pattern) => typeof pattern === 'string'));
  const expressions = compiled.filter((pattern) => typeof pattern !== 'string');
  const matches = patterns.length
    ? (name: string) => exact.has(name) || expressions.some((each) => each.test(name))
    : () => false;
  return Object.assign(matches, { patterns });
}
