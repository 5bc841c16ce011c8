import type { Warning } from './result.js';

/** The warning without what only `details` asks for. */
export function brief(warning: Warning): Warning {
  if (!warning.edits && !warning.unsafeFix && warning.identity === undefined) return warning;
  const { edits, unsafeFix, identity, ...rest } = warning;
  return rest;
}
