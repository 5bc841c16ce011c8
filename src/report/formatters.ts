import { withParseErrorsAsWarnings } from './parse-errors.js';
import type { Formatter } from './result.js';

/** Every format but JSON has one list of problems. */
const listing = (load: () => Promise<Formatter>) => async (): Promise<Formatter> => {
  const formatter = await load();
  return { ...formatter, format: (report, style) => formatter.format(withParseErrorsAsWarnings(report), style) };
};

/** The built-in formatters. Each is loaded on demand, so that a command pays only for the one that it uses. */
export const formatters: Readonly<Record<string, () => Promise<Formatter>>> = {
  string: listing(async () => (await import('./string.js')).string),
  verbose: listing(async () => (await import('./verbose.js')).verbose),
  json: async () => (await import('./json.js')).json,
  compact: listing(async () => (await import('./one-line.js')).compact),
  unix: listing(async () => (await import('./one-line.js')).unix),
  tap: listing(async () => (await import('./tap.js')).tap),
  github: listing(async () => (await import('./github.js')).github),
  sarif: listing(async () => (await import('./sarif.js')).sarif),
  gitlab: listing(async () => (await import('./gitlab.js')).gitlab),
  rdjson: listing(async () => (await import('./rdjson.js')).rdjson),
  checkstyle: listing(async () => (await import('./xml.js')).checkstyle),
  junit: listing(async () => (await import('./xml.js')).junit),
  markdown: listing(async () => (await import('./markdown.js')).markdown),
};
