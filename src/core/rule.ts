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

export interface Details {
  /** The arguments of a user's custom `message`. */
  readonly args?: readonly unknown[];
  readonly fix?: Fix | undefined;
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
}

export interface Example {
  /** The rule's value in a configuration; `true` if left out. */
  readonly options?: unknown;
  readonly bad: string;
  readonly good: string;
  readonly syntax?: BuiltInSyntaxName;
  readonly languageOptions?: LanguageOptions;
}

export interface RuleDefinition<Primary, Secondary extends SecondaryOptions> {
  readonly name: string;
  /** One sentence, in the imperative. */
  readonly summary: string;
  /** What a verdict depends on: the top-level node that it lies in, the whole file, or reference files too. */
  readonly reads: 'node' | 'file' | 'project';
  readonly fixable?: boolean;
  readonly primary: Option<Primary>;
  readonly secondary?: Secondary;
  readonly examples: readonly Example[];
  /** Called once for each root of each file. */
  create(context: RuleContext<Primary, OptionValues<Secondary>>): Visitor;
}

/** A rule with the types of its options erased, as the engine holds it. */
export interface Rule extends Omit<RuleDefinition<unknown, SecondaryOptions>, 'create'> {
  create(context: RuleContext): Visitor;
}

/** Declares a rule. The types of `primary` and `options` in `create` follow from the declared options. */
export function defineRule<Primary, Secondary extends SecondaryOptions = Record<never, never>>(
  definition: RuleDefinition<Primary, Secondary>,
): Rule {
  return definition;
}
