// What the layers above know of the linter. All of it is plain data, so that it can cross to a worker and back.
import type { PluginChoice } from '../config/plugin-choice.js';
import type { Problem } from '../core/problem.js';
import type { ChangeFacts } from '../core/rule.js';

/** The flags and API options that bear on what is found in a file. Paths are absolute or relative to `cwd`. */
export interface LinterOptions {
  readonly cwd: string;
  /** From the library it may hold functions and plugin objects; the linter then stays in the calling thread. */
  readonly config?: object | undefined;
  readonly configFile?: string | undefined;
  readonly configBasedir?: string | undefined;
  readonly customSyntax?: string | object | undefined;
  readonly ignoreDisables?: boolean | undefined;
  readonly reportNeedlessDisables?: boolean | undefined;
  readonly reportInvalidScopeDisables?: boolean | undefined;
  readonly reportDescriptionlessDisables?: boolean | undefined;
  readonly reportUnscopedDisables?: boolean | undefined;
  readonly validate?: boolean | undefined;
  /** Also apply the fixes that may change what the page looks like. */
  readonly unsafeFixes?: boolean | undefined;
  /** Of the rules that are on, run only these. */
  readonly only?: readonly string[] | undefined;
}

/** The settings of a configuration that concern a whole run. Flags win over them. */
export interface RunSettings {
  readonly fix?: boolean | 'lax' | 'strict' | undefined;
  readonly cache?: boolean | undefined;
  readonly quiet?: boolean | undefined;
  readonly maxWarnings?: number | undefined;
  readonly allowEmptyInput?: boolean | undefined;
  readonly computeEditInfo?: boolean | undefined;
  /** A formatter's name or absolute module path; `true` if the configuration holds a function. */
  readonly formatter?: string | true | undefined;
}

/** How a group of files will be linted. Making one loads no rule, parser or plugin. */
export interface Plan {
  /** Covers the settings that results depend on. It holds no absolute path. */
  readonly fingerprint: string;
  /** Whether plugins, processors or a project's own syntax run. Such code may hang, or read the file's name. */
  readonly runsProjectCode: boolean;
  /** For `--timing`: whether the built-in rules replace stylelint-scss and stylelint-order. */
  readonly pluginChoices: readonly PluginChoice[];
  /** Whether results also depend on what the project's code reads: that code, or functions in the configuration. */
  readonly isObserved: boolean;
  /** Whether a built-in rule reads the file's name, or opens files beside it. */
  readonly readsPath: boolean;
  /** Whether a rule judges the change as a whole, and so needs `Job.change`. */
  readonly readsChange: boolean;
  /** The absolute paths of the `referenceFiles`. */
  readonly references: readonly string[];
  /** Remarks on the configuration, for standard error. */
  readonly notes: readonly string[];
  /** No configuration was found, so the defaults apply. */
  readonly usesDefaults: boolean;
  /** The syntax is the project's own or is set by an override, so it is meant for these files whatever their kind. */
  readonly namesSyntax: boolean;
}

/** The globs of a configuration's overrides that set a `customSyntax`. They count from `folder`. */
export interface SyntaxGlobs {
  readonly globs: readonly string[];
  readonly folder: string;
  /** The settings and rules that tie one file's problems to other files, if it turns them on for any file. */
  readonly acrossFiles: readonly string[];
}

/** Asks whether a change has broken a configuration. Paths are absolute. */
export interface ConfigCheck {
  /** The configurations of these folders are checked, as well as that of `cwd`. */
  readonly folders: readonly string[];
  /** Rules and plugins are checked only if one of these files may be part of a configuration or its code. */
  readonly changed: readonly string[];
}

export interface Planning {
  /** One for each path, in order; `null` for a file that `ignoreFiles` excludes. Equal plans are one object. */
  readonly plans: readonly (Plan | null)[];
  /** From the configuration that applies in `cwd`. */
  readonly run: RunSettings;
  /** From the same configuration. */
  readonly syntaxGlobs: SyntaxGlobs;
}

/** A linter's answers so far hold for as long as these do not change. */
export interface Dependencies {
  /** Every file that was read, and every path at which one was looked for. */
  readonly files: readonly string[];
  /** Those of them that existed at the time. */
  readonly found: ReadonlySet<string>;
}

export interface Reference {
  readonly path: string;
  readonly text: string;
}

/** Texts to take in place of the files on disk, by absolute path; `null` for a file that does not exist. */
export type FileVersions = ReadonlyMap<string, Uint8Array | string | null>;

export interface Job {
  /** Absolute; none for code without a file name. */
  readonly path: string | undefined;
  /** What planning gave for the path. The linter itself does not read it. */
  readonly plan: Plan;
  /** Decoded, with its byte-order mark if it has one. */
  readonly text: string;
  /** The texts of the plan's reference files. The caller reads them, so it can give those of another revision. */
  readonly references?: readonly Reference[] | undefined;
  /** @internal In a diff: what the change does to the project as a whole. */
  readonly change?: ChangeFacts | undefined;
  /** For the files that built-in rules open. */
  readonly versions?: FileVersions | undefined;
  /** Fix until settled, and report what remains. `lax` also repairs what does not parse. */
  readonly fix?: 'strict' | 'lax' | undefined;
  /** Work out each problem's `identity`. */
  readonly identify?: boolean | undefined;
  readonly needsAstHash?: boolean | undefined;
  /** Work out `edits` for plugins' problems too, which costs further runs. Built-in rules always give theirs. */
  readonly pluginEdits?: boolean | undefined;
  /** The milliseconds that parsing and the built-in rules may take, where no other thread can stop them. */
  readonly timeLimit?: number | undefined;
  /** Another version of this file is likely to follow, so it is worth keeping its tree. */
  readonly beingEdited?: boolean | undefined;
  /** Fill in `timings`. */
  readonly timing?: boolean | undefined;
}

export interface Outcome {
  readonly problems: readonly Problem[];
  /** Blind to formatting. None if the text does not parse. */
  readonly astHash?: string | undefined;
  /**
   * The other files that built-in rules opened, by their path from this file's folder: the hash of each, or an empty
   * string if it was not there.
   */
  readonly opened?: Readonly<Record<string, string>> | undefined;
  /** The text after fixing, if it differs. */
  readonly fixed?: string | undefined;
  /** Why the file could not be checked: a crashed rule, a passed limit. Such an outcome is never cached. */
  readonly failure?: string | undefined;
  /** Unknown rules and wrong options, each naming its config file. Such an outcome is never cached. */
  readonly invalidOptions?: readonly string[] | undefined;
  readonly deprecations?: readonly { text: string; reference?: string }[] | undefined;
  /** Milliseconds: under `phases` for `parse`, `rules` and so on, and under `rules` for each rule. */
  readonly timings?: Timings | undefined;
}

export interface Timings {
  phases: Record<string, number>;
  rules: Record<string, number>;
  /** Only in the total of a run. */
  plugins?: readonly PluginChoice[];
}
