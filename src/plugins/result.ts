// What a plugin gets as PostCSS's `result`.
import postcss, { type Document, type Root } from 'postcss';
import { ALL_RULES, type Disables } from '../core/disables.js';
import { lazy } from '../syntax/memo.js';
import type { Stylesheet } from '../syntax/tree.js';
import type { PluginResult, Warning, WarningOptions } from './api.js';
import type { PluginSetup } from './setup.js';

/** The part of a `PluginRun` that its result reads and writes. */
interface Run {
  readonly setup: PluginSetup;
  readonly root: Root | Document;
  readonly subject: { readonly sheet: Stylesheet; readonly disables: Disables; readonly path: string | undefined };
  readonly isFixing: boolean;
  warn(warning: Warning): void;
  noteHidden(rule: string, line: number): void;
}

/**
 * `result.stylelint` is mostly undocumented, but plugins read it, and so does the `report` of an installed
 * Stylelint, which a plugin keeps if it was imported before Hemline could step in.
 */
export function createResult(run: Run): PluginResult {
  const { root, subject, setup } = run;
  const messages: Warning[] = [];
  const disabledRanges = lazy(() => rangesOf(subject.disables));
  const result = {
    root,
    messages,
    processor: { plugins: [] },
    opts: { from: subject.path, syntax: setup.syntax },
    stylelint: {
      ...setup.ruleTables,
      config: run.isFixing ? { ...setup.config, fix: true } : setup.config,
      code: subject.sheet.text,
      postcss,
      fixersData: {},
      disabledWarnings: { push: ({ rule, line }: { rule: string; line: number }) => run.noteHidden(rule, line) },
      rangesOfComputedEditInfos: [],
      get disabledRanges() {
        return disabledRanges();
      },
    },
    warnings: () => messages,
    warn(text: string, options: WarningOptions = {}) {
      const warning: Warning = { ...options, type: 'warning', text };
      messages.push(warning);
      run.warn(warning);
      return warning;
    },
  };
  // Not enumerable, so that a plugin that copies the object does not build it.
  Object.defineProperty(result.stylelint, 'lexer', { get: setup.lexer });
  return result;
}

/** The ranges of a named rule include those in which all rules are off. */
function rangesOf({ all }: Disables): Record<string, { start: number; end: number | undefined }[]> {
  const names = new Set([ALL_RULES, ...all.flatMap(({ rule, lifted }) => [rule, ...lifted.keys()])]);
  const rangesFor = (name: string) =>
    all
      .filter(({ rule }) => rule === name || rule === ALL_RULES)
      .map(({ firstLine, lastLine, lifted }) => ({
        start: firstLine,
        end: lifted.get(name) ?? (lastLine === Infinity ? undefined : lastLine),
      }));
  return Object.fromEntries(Array.from(names, (name) => [name, rangesFor(name)]));
}
