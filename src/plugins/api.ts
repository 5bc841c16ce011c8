// The types of Stylelint's interface for plugins, as far as Hemline reads them.
import type { Document, Node, Position, Root } from 'postcss';
import type { Severity } from '../core/problem.js';

/** What a plugin gets as PostCSS's `result`. */
export interface PluginResult {
  readonly root: Root | Document;
  readonly stylelint: object;
  warn(text: string, options?: WarningOptions): unknown;
}

export interface RuleContext {
  readonly fix?: boolean;
  readonly newline?: string;
  readonly configurationComment?: unknown;
  readonly lexer?: unknown;
}

export interface RuleFunction {
  (primary: unknown, secondary: unknown, context: RuleContext): (root: Root, result: PluginResult) => unknown;
  readonly primaryOptionArray?: boolean;
  readonly meta?: { readonly fixable?: boolean; readonly deprecated?: boolean; readonly url?: string };
}

export type Point = Pick<Position, 'line' | 'column'>;

/** Where a report points: a node, or a part of it. */
export interface Place {
  readonly node?: Node | undefined;
  readonly index?: number | undefined;
  readonly endIndex?: number | undefined;
  readonly word?: string | undefined;
  readonly start?: Point | undefined;
  readonly end?: Point | undefined;
  readonly line?: number | undefined;
}

/** The argument of `utils.report`. */
export interface Reported extends Place {
  readonly ruleName: string;
  readonly result: PluginResult;
  readonly message: string | ((...args: unknown[]) => string);
  readonly messageArgs?: readonly unknown[] | undefined;
  readonly severity?: Severity | ((...args: unknown[]) => Severity | null | undefined) | undefined;
  readonly fix?: (() => unknown) | { readonly apply?: () => unknown } | undefined;
}

/** The options of PostCSS's `result.warn`, with Stylelint's additions. */
export interface WarningOptions extends Place {
  readonly rule?: string | undefined;
  readonly severity?: Severity | undefined;
  readonly stylelintType?: 'deprecation' | 'invalidOption' | 'parseError';
  readonly stylelintReference?: string;
}

/** A PostCSS warning. */
export interface Warning extends WarningOptions {
  readonly type: 'warning';
  readonly text: string;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}
