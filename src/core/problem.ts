import type { Span } from '../syntax/span.js';
import type { TextEdit } from './edit.js';

export type Severity = 'error' | 'warning';

/** How a configuration wants one rule's problems presented: the secondary options that every rule has. */
export interface Presentation {
  readonly name: string;
  readonly severity: Severity | ((...args: unknown[]) => Severity | null | undefined);
  /** The severity when a `severity` function gives none. */
  readonly defaultSeverity: Severity;
  readonly message?: string | ((...args: unknown[]) => string) | undefined;
  readonly url?: string | undefined;
  readonly disableFix: boolean;
  readonly reportDisables: boolean;
}

/** What a rule or plugin reported, before disable comments and the user's wording apply. */
export interface Finding extends Span {
  readonly rule: Presentation;
  /** Without the rule's name at its end. */
  readonly message: string | (() => string);
  readonly args?: readonly unknown[] | undefined;
  readonly edits?: readonly TextEdit[] | undefined;
  /** Why the edits may change what the page looks like. */
  readonly unsafe?: string | undefined;
  readonly related?: Span | undefined;
  /** The offset at which Stylelint marks it, if that differs. A disable comment there hides it too. */
  readonly stylelintStart?: number | undefined;
  /** Only a disable comment that names its rule hides it. */
  readonly needsNamedDisable?: boolean | undefined;
  /** Only Stylelint reports it. It is never shown, but a comment that disables it counts as needed. */
  readonly tolerated?: boolean;
}

/** A fix that does what the rule asks, but may change what the page looks like. */
export interface UnsafeFix {
  readonly edits: readonly TextEdit[];
  readonly reason: string;
}

/** Lines and columns start at 1; the end is exclusive. Some syntax errors have no end. */
export interface Range {
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
}

/** A finding as users get it. It is plain data, which crosses threads and sockets and is stored in the cache. */
export interface Problem extends Range {
  rule: string;
  severity: Severity;
  /** Ends in `(rule-name)`. */
  text: string;
  url?: string;
  /** What `--fix` applies: edits in ascending order, to apply together or not at all. */
  edits?: readonly TextEdit[];
  /** Under `unsafeFixes`, its edits are in `edits` too. */
  unsafeFix?: UnsafeFix;
  /** After fixing: why its fix was not applied. */
  gaveUp?: string;
  related?: Range;
  /** A hash of the rule, the offending text, and the node with its context: the same wherever the code moves. */
  identity?: string;
}

export const SYNTAX_ERROR = 'CssSyntaxError';

/** The rule name of the problem that stands for a selector that rules asked for, but that does not parse. */
export const UNPARSED_SELECTOR = 'parseError';

/** The rule name of the problem that stands for a file that could not be checked. */
export const UNCHECKED = 'UncheckedFile';
