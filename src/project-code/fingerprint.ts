// Turns configured values into hashes, for the cache's keys.

/** A worker whose outcomes are not stored may never need it. */
export const crypto = () => process.getBuiltinModule('node:crypto');

export const digest = (content: string | Buffer): string =>
  crypto().createHash('sha256').update(content).digest('base64url').slice(0, 22);

/** Covers what JSON leaves out too. Paths inside `folder` count from it, so that another clone gets the same hash. */
export const fingerprint = (value: unknown, folder: string): string =>
  digest(describe(value, String).replaceAll(JSON.stringify(folder).slice(1, -1), '.'));

/** Whether a value holds a function. What that has closed over does not show in a fingerprint. */
export function holdsFunction(value: unknown): boolean {
  let isFound = false;
  describe(value, () => String((isFound = true)));
  return isFound;
}

const identities = new WeakMap<object, string>();

/**
 * Tells the functions inside a value from all others. What a function of the library's caller has closed over cannot
 * be seen, so two with the same text may differ.
 */
export function functionsIn(value: unknown): string {
  let found = '';
  describe(value, (fn) => {
    if (!identities.has(fn)) identities.set(fn, crypto().randomUUID());
    found += identities.get(fn);
    return '';
  });
  return found;
}

function describe(root: unknown, describeFunction: (fn: object) => string): string {
  const seen = new Map<object, number>();
  const visit = (value: unknown): string => {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'function') return `(${describeFunction(value)})`;
    if (typeof value !== 'object' || value === null) return String(value);
    if (value instanceof RegExp || value instanceof URL) return `<${String(value)}>`;
    if (seen.has(value)) return `#${seen.get(value)}`;
    seen.set(value, seen.size);
    const isList = Array.isArray(value) || value instanceof Set || value instanceof Map;
    const items = isList ? [...(value as Iterable<unknown>)] : Object.entries(value).flat();
    return `${isList ? '[' : '{'}${items.map(visit).join()};`;
  };
  return visit(root);
}
