import { distance } from 'fastest-levenshtein';

/** The known name that is nearest to a mistyped one, if any is near enough to be what was meant. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.min(3, Math.ceil(typed.length / 3)) + 1;
  for (const name of known) {
    if (Math.abs(name.length - typed.length) >= limit || name === typed) continue;
    const steps = isOneSwapApart(typed, name) ? 1 : distance(typed, name);
    if (steps < limit) [best, limit] = [name, steps];
  }
  return best;
}

/** The end of a message about an unknown name: `; did you mean "color"?`, or nothing. */
export function didYouMean(typed: string, known: Iterable<string>, prefix = ''): string {
  const name = nearest(typed, known);
  return name === undefined ? '' : `; did you mean "${prefix}${name}"?`;
}

/** Swapped neighbours are the commonest slip, and edit distance counts them twice. */
function isOneSwapApart(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.endsWith(b.slice(at + 2));
}
