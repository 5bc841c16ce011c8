import type { Formatter } from './result.js';

/** The built-in formatters. Each is loaded on demand, so that a command pays only for the one that it uses. */
export const formatters: Readonly<Record<string, () => Promise<Formatter>>> = {
  string: async () => (await import('./string.js')).string,
  verbose: async () => (await import('./verbose.js')).verbose,
  json: async () => (await import('./json.js')).json,
  compact: async () => (await import('./one-line.js')).compact,
  unix: async () => (await import('./one-line.js')).unix,
  tap: async () => (await import('./tap.js')).tap,
  github: async () => (await import('./github.js')).github,
  sarif: async () => (await import('./sarif.js')).sarif,
  gitlab: async () => (await import('./gitlab.js')).gitlab,
  rdjson: async () => (await import('./rdjson.js')).rdjson,
  checkstyle: async () => (await import('./xml.js')).checkstyle,
  junit: async () => (await import('./xml.js')).junit,
  markdown: async () => (await import('./markdown.js')).markdown,
};
