/**
 * Remembers what `compute` gave for each text. It keeps two generations of at most `capacity` entries, so memory is
 * bounded and texts in recent use survive. `compute` must be pure, and callers must not change what it returns.
 */
export function memoize<T>(compute: (text: string) => T, capacity = 8192): (text: string) => T {
  let recent = new Map<string, T | typeof NOTHING>();
  let older: typeof recent | undefined;
  return (text) => {
    let result = recent.get(text);
    if (result === undefined) {
      const key = detach(text);
      result = older?.get(key) ?? compute(key) ?? NOTHING;
      if (recent.size >= capacity) {
        older = recent;
        recent = new Map();
      }
      recent.set(key, result);
    }
    return (result === NOTHING ? undefined : result) as T;
  };
}

const NOTHING = Symbol('undefined');

/** In V8 a slice keeps the whole string that it was cut from alive. This copy lets the file's text go. */
const detach = (text: string): string => ` ${text}`.slice(1);

/** Remembers only the last answer, for what many rules ask about one node in a row. It costs no hashing. */
export function memoizeLast<T>(compute: (text: string) => T): (text: string) => T {
  let last: string | undefined;
  let result: T;
  return (text) => {
    if (text !== last) {
      result = compute(text);
      last = text;
    }
    return result;
  };
}

/** Runs `create` on first use only. */
export function lazy<T>(create: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: create() }).value;
}
