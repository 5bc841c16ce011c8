/**
 * Remembers what `compute` gave for each text. It keeps two generations of at most `capacity` entries, so memory is
 * bounded and texts in recent use survive. `compute` must be pure, and callers must not change what it returns.
 */
export function memoize<T extends NonNullable<unknown> | undefined>(
  compute: (text: string) => T,
  capacity = 8192,
): (text: string) => T {
  let recent = table<T>();
  let older = table<T>();
  let size = 0;
  return (text) => {
    let result = recent[text];
    if (result === undefined) {
      if (++size > capacity) [older, recent, size] = [recent, table(), 1];
      // The key goes in first, so that what `compute` cuts from the text is cut from the interned copy.
      result = recent[text] = older[text];
      if (result === undefined) result = recent[text] = compute(text) ?? NOTHING;
    }
    return (result === NOTHING ? undefined : result) as T;
  };
}

const NOTHING = Symbol('undefined');

/**
 * An object and not a `Map`, because V8 interns an object's keys. A slice would otherwise keep its whole file alive,
 * and each further memo that is asked about it would compare it letter by letter.
 */
const table = <T>() => Object.create(null) as Record<string, T | typeof NOTHING | undefined>;

/** Runs `create` on first use only. */
export function lazy<T>(create: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: create() }).value;
}
