// What a plugin gets as PostCSS's `result`.
import type { Document, Root } from 'postcss';
import { ALL_RULES, type Disables } from '../core/disables.js';
import { lazy } from '../syntax/memo.js';
import type { Warning, WarningOptions } from './api.js';
import type { PluginRun } from './run.js';

/** Leads from a result, or from the input of a node, to the run. A symbol that every copy of this module shares. */
export const RUN = Symbol.for('hemline.run');

export interface PluginResult {
  readonly [RUN]?: PluginRun | undefined;
  readonly root: Root | Document;
  readonly stylelint: object;
  warn(text: string, options?: WarningOptions): unknown;
}

/**
 * `result.stylelint` is no documented interface, but plugins read it, and so does the `report` of an installed
 * Stylelint, which a plugin keeps if it was imported before Hemline could step in.
 */
export function createResult(run: PluginRun): PluginResult {
  const { root, subject, hosting } = run;
  const messages: Warning[] = [];
  const disabledRanges = lazy(() => rangesOf(subject.disables));
  const result = {
    [RUN]: run,
    root,
    messages,
    processor: { plugins: [] },
    opts: { from: subject.path, syntax: hosting.syntax },
    stylelint: {
      ...hosting.ruleTables,
      config: run.isFixing ? { ...hosting.config, fix: true } : hosting.config,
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
