// What a nested selector means, by the CSS Nesting specification: `&` is `:is()` of the parent's selector list.
// A resolved selector points to its parent's list and never copies it, so lists that multiply cost no more than their text.
import type { ComplexSelector, SelectorNode } from '../syntax/selector.js';
import type { Container, StyleRule } from '../syntax/tree.js';
import { isPlainRule } from './dialect.js';
import { isPseudoElement } from './pseudos.js';

/** A simple selector or combinator: a parsed node, or one that resolving made. */
export interface Link {
  readonly type: SelectorNode['type'];
  readonly name: string;
  /** As written. For a pseudo-class that resolving made or changed, only `args` tell what is in its parentheses. */
  readonly text: string;
  readonly namespace?: string | undefined;
  readonly colons?: number;
  readonly args?: readonly Chain[];
}

/** A complex selector, parsed or resolved. It has no place in the file. */
export interface Chain {
  readonly children: readonly Link[];
}

let factCount = 0;

/** Remembers a fact about a selector, list or link while that lives, so that a shared parent is worked out once. */
export function perSelector<S extends object, T>(compute: (selector: S) => T): (selector: S) => T {
  // On the object itself: a `WeakMap` with this many keys would slow every garbage collection. And in one array, since
  // V8 is slow to read objects that gained different properties.
  const index = factCount++;
  return (selector) => {
    const facts = ((selector as { facts?: unknown[] }).facts ??= new Array<unknown>(factCount));
    return ((facts[index] ??= compute(selector) ?? NOTHING) === NOTHING ? undefined : facts[index]) as T;
  };
}

const NOTHING = Symbol('undefined');

const pseudoClass = (name: string, args: readonly Chain[]): Link => ({
  type: 'pseudo',
  name,
  text: `:${name}`,
  colons: 1,
  args,
});

export const anyOf = (list: readonly Chain[]): Link => pseudoClass('is', list);

/** Whether the link is an `:is()` that stands for `&`. */
export const standsForParent = (link: Link): boolean => link.text === ':is' && !!link.args?.length;

const DESCENDANT: Link = { type: 'combinator', name: ' ', text: ' ' };
const SCOPE: readonly Chain[] = [{ children: [pseudoClass('where', [{ children: [pseudoClass('scope', [])] }])] }];

/** The rule or `@scope` that gives `&` its meaning in this rule. */
export function nestingParent(rule: StyleRule): Container | undefined {
  let container: Container | undefined = rule.parent;
  while (container && !isScopingRoot(container)) container = container.parent;
  return container;
}

export const isScopingRoot = (container: Container): boolean =>
  container.type === 'rule' || (container.type === 'at-rule' && container.name === 'scope');

/** What `&` stands for inside a rule or `@scope`; nothing if only a preprocessor can tell. */
const selectorsOf = (parent: Container): readonly Chain[] | undefined =>
  parent.type === 'rule' ? resolveSelectors(parent) : SCOPE;

/**
 * The rule's selectors with nesting resolved, one for each in `rule.selector.parsed.list`; for a rule that is not nested,
 * those very ones. Nothing if it or a rule around it is not plain CSS, or does not parse.
 */
export function resolveSelectors(rule: StyleRule): readonly Chain[] | undefined {
  return nestingParent(rule) ? resolveNested(rule) : ownSelectors(rule);
}

/** Visits each of the rule's selectors that can be resolved, in both forms. */
export function eachResolved(rule: StyleRule, visit: (resolved: Chain, written: ComplexSelector) => void): void {
  const resolved = resolveSelectors(rule);
  if (!resolved) return;
  const { list } = rule.selector.parsed;
  for (let i = 0; i < list.length; i++) visit(resolved[i] as Chain, list[i] as ComplexSelector);
}

const ownSelectors = (rule: StyleRule): readonly ComplexSelector[] | undefined =>
  isPlainRule(rule) && rule.selector.parsed.error === undefined ? rule.selector.parsed.list : undefined;

const resolveNested = perSelector((rule: StyleRule): readonly Chain[] | undefined => {
  const parent = nestingParent(rule);
  const parents = parent && selectorsOf(parent);
  if (!parents) return undefined;
  const nesting = linksFor(parents);
  return ownSelectors(rule)?.map((selector) => {
    const { children } = selector;
    if (!children.length) return selector;
    if (!hasNesting(selector)) return { children: [...nesting, DESCENDANT, ...children] };
    const resolved = replaceNesting(selector, nesting);
    return children[0]?.type === 'combinator' ? { children: [...nesting, ...resolved.children] } : resolved;
  });
});

/** What takes the place of `&`. All the rules in one parent share it. */
const linksFor = perSelector((parents: readonly Chain[]) => inlined(parents) ?? [anyOf(parents)]);

/** Copying longer compounds would let `&&` double a selector at each level. */
const MAX_INLINED = 32;

/** A parent that is one compound selector needs no `:is()` around it. */
function inlined(parents: readonly Chain[]): readonly Link[] | undefined {
  const links = parents.length === 1 ? parents[0]?.children : undefined;
  if (!links || links.length > MAX_INLINED) return undefined;
  return links.some((link) => link.type === 'combinator' || isPseudoElement(link)) ? undefined : links;
}

/** Whether the selector has an `&`, at any depth. */
export const hasNesting = ({ children }: Chain): boolean =>
  children.some((link) => link.type === 'nesting' || link.args?.some(hasNesting));

/** The selector with other links in place of each `&`. */
function replaceNesting(selector: Chain, nesting: readonly Link[]): Chain {
  const children: Link[] = [];
  let typed = false;
  for (const own of selector.children) {
    for (const link of own.type === 'nesting' ? nesting : [replaceInArguments(own, nesting)]) {
      // A compound has room for one type selector only.
      children.push(typed && link.type === 'type' ? anyOf([{ children: [link] }]) : link);
      if (link.type === 'type' || link.type === 'combinator') typed = link.type === 'type';
    }
  }
  return { children };
}

function replaceInArguments(link: Link, nesting: readonly Link[]): Link {
  if (!link.args?.some(hasNesting)) return link;
  const { type, name, text, colons } = link;
  return { type, name, text, colons, args: link.args.map((argument) => replaceNesting(argument, nesting)) };
}
