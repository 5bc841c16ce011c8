// What a rule is: a declaration, and a visitor that the engine calls during its one walk.
import type { LanguageOptions } from '../css/language-options.js';
import type { AttributeSelector, Combinator, Pseudo, SimpleSelector } from '../syntax/selector.js';
import type { Span } from '../syntax/span.js';
import type { BuiltInSyntaxName } from '../syntax/syntaxes.js';
import type {
  AtRule,
  BlockOwner,
  Comment,
  Container,
  Declaration,
  Root,
  StyleRule,
  Stylesheet,
} from '../syntax/tree.js';
import type { ValueFunction, ValueNumber, ValueString, ValueWord } from '../syntax/value.js';
import type { Fix, Target } from './edit.js';
import type { Option, OptionWithFallback } from './options.js';
import type { Behaviour } from './stylelint-versions.js';

/** What a rule can subscribe to. Nodes arrive in source order, each before its children. */
export interface Visitor {
  root?: (root: Root) => void;
  /** After the root's last node. No node is being visited, so report spans, not parts. */
  end?: () => void;
  styleRule?: (rule: StyleRule) => void;
  atRule?: (atRule: AtRule) => void;
  declaration?: (declaration: Declaration) => void;
  comment?: (comment: Comment) => void;
  /** Every node that has a block. */
  block?: (owner: BlockOwner) => void;
  /** The root, and every node that has a block. */
  container?: (container: Container) => void;

  /** The nodes of every declaration's value, at any depth. */
  valueFunction?: (fn: ValueFunction, declaration: Declaration) => void;
  valueNumber?: (number: ValueNumber, declaration: Declaration) => void;
  valueString?: (string: ValueString, declaration: Declaration) => void;
  valueWord?: (word: ValueWord, declaration: Declaration) => void;

  /** The nodes of every at-rule's prelude, at any depth. */
  preludeFunction?: (fn: ValueFunction, atRule: AtRule) => void;
  preludeNumber?: (number: ValueNumber, atRule: AtRule) => void;
  preludeString?: (string: ValueString, atRule: AtRule) => void;
  preludeWord?: (word: ValueWord, atRule: AtRule) => void;

  /** Every style rule whose selector is plain CSS and parses, keyframe steps too; then that selector's nodes. */
  selector?: (rule: StyleRule) => void;
  attributeSelector?: (attribute: AttributeSelector, rule: StyleRule) => void;
  classSelector?: (selector: SimpleSelector, rule: StyleRule) => void;
  combinator?: (combinator: Combinator, rule: StyleRule) => void;
  idSelector?: (selector: SimpleSelector, rule: StyleRule) => void;
  pseudo?: (pseudo: Pseudo, rule: StyleRule) => void;
  typeSelector?: (selector: SimpleSelector, rule: StyleRule) => void;
}

/** Names in lower case, or a test of one. */
export type NameFilter = readonly string[] | { has(name: string): boolean } | ((name: string) => boolean);

/**
 * Narrows events to the nodes with certain names; for a number, that is its unit. A test is asked once for each name. All
 * names that start with `--` count as the one name `--`, and those that start with `$` as `$`.
 */
export type NameFilters = Partial<
  Record<'atRule' | 'declaration' | 'pseudo' | `${'value' | 'prelude'}${'Function' | 'Number' | 'Word'}`, NameFilter>
>;

export interface Details {
  /** The arguments of a user's custom `message`. */
  readonly args?: readonly unknown[];
  readonly fix?: Fix | undefined;
  /** Why this fix may change what the page looks like, as a sentence. Such a fix waits for `--unsafe-fixes`. */
  readonly unsafe?: string | undefined;
  /** @internal Where Stylelint marks the problem, if that may be another line. A disable comment there hides it too. */
  readonly stylelintAt?: Target | undefined;
  /** @internal A comment that disables all rules does not hide it: that was written before there was a problem. */
  readonly needsNamedDisable?: boolean | undefined;
  /** The other place that takes part in the problem, such as the first of two duplicates. */
  readonly related?: Span | undefined;
}

/** Reports a problem. A message that is costly to make can be a function, which is called only if it is shown. */
export type Report = (at: Target, message: string | (() => string), details?: Details) => void;

export type SecondaryOptions = Readonly<Record<string, Option<unknown>>>;

export type OptionValues<S extends SecondaryOptions> = {
  readonly [K in keyof S]: S[K] extends OptionWithFallback<unknown>
    ? ReturnType<S[K]['parse']>
    : ReturnType<S[K]['parse']> | undefined;
};

export interface RuleContext<Primary = unknown, Secondary = unknown> {
  readonly primary: Primary;
  /** The secondary options. The object is the same for every file of a configuration, so it can key a `WeakMap`. */
  readonly options: Secondary;
  readonly report: Report;
  readonly sheet: Stylesheet;
  readonly root: Root;
  /** The same object for every file of a configuration. */
  readonly languageOptions: LanguageOptions;
  /** The configuration's `referenceFiles`, for a rule that reads the `project`. */
  readonly references: readonly Root[];
  /** @internal The file's absolute path, if it has one. */
  readonly path: string | undefined;
  /** @internal What `diff` found out about the change, for a rule that reads it. None in a plain run. */
  readonly change: ChangeFacts | undefined;
  /** @internal Opens another file, for a rule that reads the `project`. The cache follows what it opens. */
  readonly open: OpenFile;
  /** @internal Whether the project's version of Stylelint has a behaviour that the latest does not. */
  readonly follows: (behaviour: Behaviour) => boolean;
  /**
   * @internal Notes a place that Stylelint reports, though the code is valid. Nothing is reported, but a comment that
   * disables the rule there counts as needed.
   */
  readonly tolerate: (at: Target) => void;
  /** @internal Makes a list for what the listeners of a `perBlock` rule pass on to its `end`. */
  readonly collect: <T>() => Facts<T>;
}

/** @internal A fact outlives edits to other blocks, so it may hold nodes and parts, but no spans of its own. */
export interface Facts<T> {
  add(fact: T): void;
  /** In source order. While edits leave the facts as they were, `end` gets the same array, which can key a memo. */
  readonly all: readonly T[];
}

/** @internal A custom property or `@keyframes` name that nothing defines. */
export interface DanglingName {
  readonly name: string;
  /** Where the base defined it, as `path:line` from the project's root. */
  readonly removedFrom?: string | undefined;
  /** A defined name that is close to it. */
  readonly suggestion?: string | undefined;
}

/** @internal It is plain data, and part of a cache key. */
export interface ChangeFacts {
  /** The names whose last definition the change removed, and those that it seems to have mistyped. */
  readonly dangling: readonly DanglingName[];
  /** The undefined custom properties that have one of those in their fallback. */
  readonly fallingBack: readonly string[];
}

/** @internal Takes a path with forward slashes, relative to the file's folder. Gives nothing if no such file exists. */
export type OpenFile = (path: string) => ProjectFile | undefined;

/** @internal One file gives the same object each time that it is opened during a walk. */
export interface ProjectFile {
  /** None if the file cannot be read or parsed. */
  readonly sheet: Stylesheet | undefined;
  readonly open: OpenFile;
}

export interface Example {
  /** The rule's value in a configuration; `true` if left out. */
  readonly options?: unknown;
  readonly bad: string;
  readonly good: string;
  readonly syntax?: BuiltInSyntaxName;
  readonly languageOptions?: LanguageOptions;
  /** The path of the example's file, for a rule that reads it. */
  readonly path?: string;
  /** The texts of the other files that the rule reads, by their paths. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface RuleDefinition<Primary, Secondary extends SecondaryOptions> {
  readonly name: string;
  /** One sentence, in the imperative. */
  readonly summary: string;
  /** What goes wrong without the rule, or what a team gains by it, in a few sentences. */
  readonly why?: string;
  /**
   * What a verdict depends on: the top-level node that it lies in, the whole file, or other files too. A built-in rule
   * that reads the `change` reports only in `diff`.
   */
  readonly reads: 'node' | 'file' | 'project' | 'change';
  /**
   * @internal Lets an edit elsewhere skip a block, for a rule that reads more than its node. Its listeners, except `root`
   * and `end`, then keep only what they `collect`, and read only their top-level block; those of a top-level node may
   * also read the statements on either side.
   */
  readonly perBlock?: boolean;
  readonly fixable?: boolean;
  /** When its fix is unsafe or is not offered, in a sentence or two. Without this, the fix is always safe. */
  readonly fixSafety?: string;
  /** What each argument of a custom `message` is, in order: `['the color', 'the expected form']`. */
  readonly messageArgs?: readonly string[];
  readonly primary: Option<Primary>;
  readonly secondary?: Secondary;
  readonly examples: readonly Example[];
  /** @internal */
  readonly only?: NameFilters;
  /** Called once for each root of each file. */
  create(context: RuleContext<Primary, OptionValues<Secondary>>): Visitor;
}

/** A rule with the types of its options erased, as the engine holds it. */
export interface Rule extends Omit<RuleDefinition<unknown, SecondaryOptions>, 'create'> {
  create(context: RuleContext): Visitor;
}

/** Declares a rule. The types of `primary` and `options` in `create` follow from the declared options. */
export function defineCustomRule<Primary, Secondary extends SecondaryOptions = Record<never, never>>(
  definition: RuleDefinition<Primary, Secondary>,
): Rule {
  return definition;
}

/** @internal The same for a built-in rule, which must say why it matters. */
export const defineRule: <Primary, Secondary extends SecondaryOptions = Record<never, never>>(
  definition: RuleDefinition<Primary, Secondary> & { readonly why: string },
) => Rule = defineCustomRule;
