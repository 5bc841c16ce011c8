// The tree that rules read: immutable, and with every piece located in the file, whatever syntax it was parsed with.
import type { Document as PostcssDocument, Root as PostcssRoot } from 'postcss';
import type { SelectorFragment, ValueFragment } from './fragment.js';
import type { Lines } from './lines.js';
import type { Span, Token } from './span.js';

export interface Stylesheet {
  /** The whole file, without a byte-order mark. */
  readonly text: string;
  /** Where `text` has placeholders for code that the parser cannot read, if anywhere. In order. */
  readonly masks?: readonly Span[] | undefined;
  readonly hasBom: boolean;
  readonly lines: Lines;
  /** What disable comments start with. */
  readonly directivePrefix: string;
  /** The file's first line break, for fixes to use. */
  readonly newline: '\n' | '\r\n';
  /** One for a plain stylesheet; one for each `<style>` element, attribute or template in other files. */
  readonly roots: readonly Root[];
  /** PostCSS's own tree, for plugins. A stylesheet that was parsed only in part has none. */
  readonly postcss: PostcssRoot | PostcssDocument | undefined;
}

/** Any other language in which `//` starts a comment counts as Sass, which asks the most care of a fix. */
export type Language = 'css' | 'sass' | 'less';

export interface Root extends Span {
  readonly type: 'root';
  readonly parent: undefined;
  readonly children: readonly ChildNode[];
  /** Where it stands: alone in its file, in a block of another language, or in a `style` attribute. */
  readonly host: 'file' | 'block' | 'attribute';
  readonly language: Language;
  /** Whether `//` starts a comment in it. */
  readonly lineComments: boolean;
}

interface ChildBase extends Span {
  readonly parent: Container;
  readonly prev: ChildNode | undefined;
  readonly next: ChildNode | undefined;
  /** What lies between the previous sibling, or the start of the block, and this node: space and stray semicolons. */
  readonly before: string;
}

/** From `{` to after `}`. In an indented syntax there are no braces, and it spans the children. */
export interface Block extends Span {
  readonly braced: boolean;
}

interface Statement extends ChildBase {
  readonly block: Block | undefined;
  /** Empty without a block. */
  readonly children: readonly ChildNode[];
  /** Whether it ends in a semicolon, which its span then includes. */
  readonly semicolon: boolean;
}

export interface StyleRule extends Statement {
  readonly type: 'rule';
  readonly selector: SelectorFragment;
  readonly block: Block;
}

export interface AtRule extends Statement {
  readonly type: 'at-rule';
  /** In lower case, without `@`. */
  readonly name: string;
  /** The name as written, without `@`. */
  readonly head: Token;
  readonly prelude: ValueFragment;
  /** The Less constructs that are parsed as at-rules: `.mixin();`, `@name: value;` and `each(…)`. */
  readonly less: 'mixin' | 'variable' | 'function' | undefined;
}

/** It has a block only as a nested property of SCSS: `margin: 0 { left: 1px }`. */
export interface Declaration extends Statement {
  readonly type: 'declaration';
  /** The property in lower case. Custom properties are case-sensitive: compare them by `property.text`. */
  readonly name: string;
  /** As written, without the `*` or `_` of an old browser hack. */
  readonly property: Token;
  /** Without `!important` and the space at its end. */
  readonly value: ValueFragment;
  /** From the `!` to the end of `important`. */
  readonly important: Token | undefined;
}

export interface Comment extends ChildBase {
  readonly type: 'comment';
  /** Without the delimiters and the space inside them. */
  readonly content: Token;
  /** Whether it is a `//` comment. */
  readonly inline: boolean;
  /** Whether it turns rules off or on, and so speaks to the linter and not to a reader. */
  readonly directive: boolean;
  /** Where postcss-less says that a `//` comment ends: one character into its last word or sign. */
  readonly lessEnd: number | undefined;
}

export type ChildNode = StyleRule | AtRule | Declaration | Comment;
export type Container = Root | StyleRule | AtRule | Declaration;
export type Node = Root | ChildNode;

/** A node that is known to have a block. */
export type BlockOwner = (StyleRule | AtRule | Declaration) & { readonly block: Block };

export const isDirective = (node: Node): boolean => node.type === 'comment' && node.directive;

/** The nearest container around the node that passes the test. */
export function closest<T extends Container>(node: Node, test: (container: Container) => container is T): T | undefined;
export function closest(node: Node, test: (container: Container) => boolean): Container | undefined;
export function closest(node: Node, test: (container: Container) => boolean): Container | undefined {
  let container = node.parent;
  while (container && !test(container)) container = container.parent;
  return container;
}

/** Calls `visit` for every node inside the container, in source order. */
export function eachDescendant(container: Container, visit: (node: ChildNode) => void): void {
  for (let node = container.children[0]; node; node = node.next) {
    visit(node);
    if (node.type !== 'comment') eachDescendant(node, visit);
  }
}

/** The selector, prelude or value that a node's parts are counted in. */
export function fragmentOf(node: Node): SelectorFragment | ValueFragment | undefined {
  if (node.type === 'declaration') return node.value;
  if (node.type === 'rule') return node.selector;
  return node.type === 'at-rule' ? node.prelude : undefined;
}
