const MAX_LENGTH = 80;

/** A piece of the user's code, fit to quote in a message: on one line, and cut short if it is a data URL or the like. */
export function abridge(code: string): string {
  const line = code.replace(/\s+/g, ' ');
  return line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH - 1).replace(/[\uD800-\uDBFF]$/, '')}…` : line;
}
