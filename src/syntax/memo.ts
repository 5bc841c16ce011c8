/**
 * Remembers what `compute` gave for each text. It keeps two generations of at most `capacity` entries, so memory is
 * bounded and texts in recent use survive. `compute` must be pure, and callers must not change what it returns.
 */
export function memoize<T>(compute: (text: string) => T, capacity = 8192): (text: string) => T {
  let recent = new Map<string, T>();
  let older = new Map<string, T>();
  return (text) => {
    const known = recent.get(text);
    if (known !== undefined || recent.has(text)) return known as T;
    const key = detach(text);
    const result = older.has(key) ? (older.get(key) as T) : compute(key);
    if (recent.size >= capacity) [older, recent] = [recent, new Map<string, T>()];
    recent.set(key, result);
    return result;
  };
}

/** Runs `create` on first use only. */
export function lazy<T>(create: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: create() }).value;
}

/** In V8 a slice keeps the whole string that it was cut from alive. This copy lets the file's text go. */
const detach = (text: string): string => ` ${text}`.slice(1);
