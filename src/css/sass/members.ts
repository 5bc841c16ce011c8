// The members of modules that a stylesheet refers to. One key tells the three kinds apart: `$gap`, `gap()`, `@gap`.
import { eachDescendant, type ChildNode, type Root } from '../../syntax/tree.js';
import { interpolationsIn, normalizeName, parseExpression, unquote } from './expression.js';
import { flatten, type SassCall, type SassNode } from './nodes.js';
import { parseSignature } from './signature.js';

export type MemberKind = 'variable' | 'function' | 'mixin';

export function memberKey(kind: MemberKind, written: string): string {
  const name = normalizeName(written);
  return kind === 'variable' ? `$${name}` : kind === 'function' ? `${name}()` : `@${name}`;
}

export interface References {
  readonly namespaces: ReadonlySet<string>;
  /** The keys of the members that are named without a namespace, whether or not the file has its own of that name. */
  readonly members: ReadonlySet<string>;
  /** Whether it looks up a module, or a member without a namespace, by a name that only running the code gives. */
  readonly computes: ReadonlySet<'namespace' | 'member'>;
}

/** Every expression node that Sass may compute in a statement. */
export function expressionNodesOf(node: ChildNode): SassNode[] {
  const interpolated = (text: string) => interpolationsIn(text).flatMap(flatten);
  if (node.type === 'comment') return node.inline ? [] : interpolated(node.content.text);
  if (node.type === 'rule') return interpolated(node.selector.text);
  const [head, { text }] = node.type === 'at-rule' ? [node.head, node.prelude] : [node.property, node.value];
  const nodes = /[$(]/.test(text) ? parseExpression(text).all : [];
  // Where the text is not an expression, as in `--link: url(//a.test/(1)/#{$file})`, a `//` starts no comment.
  return [...interpolated(head.text), ...nodes, ...(text.includes('//') ? interpolated(text) : [])];
}

/** The functions of `sass:meta` that take the name of a member, and then that of a module. */
const LOOKS_UP_MEMBER = /^(?:get-(?:function|mixin)|(?:function|mixin|(?:global-)?variable)-exists|call)$/;
const LOOKS_UP_MODULE = /^module-(?:variables|functions|mixins)$/;

function literalOf(node: SassNode | undefined): string | undefined {
  if (!node || node.children.length) return undefined;
  return node.type === 'string' ? unquote(node) : node.type === 'word' ? node.text : undefined;
}

export function referencesIn(root: Root): References {
  const namespaces = new Set<string>();
  const members = new Set<string>();
  const computes = new Set<'namespace' | 'member'>();

  function add(kind: MemberKind, { namespace, name }: { namespace: string; name: string }): void {
    if (!namespace) members.add(memberKey(kind, name));
    // Sass takes the sign of `-theme.$gap` for a part of the namespace, but the author means `theme`.
    else namespaces.add(namespace).add(namespace.replace(/^-/, ''));
  }

  function addLookup(call: SassCall): void {
    const name = normalizeName(call.name);
    const takesMember = LOOKS_UP_MEMBER.test(name);
    if (!takesMember && !LOOKS_UP_MODULE.test(name)) return;
    const argument = (key: string, position: number) =>
      call.arguments.find((each, index) => (each.key ? each.key.text === key : index === position))?.value;
    const member = takesMember ? argument('$name', 0) : undefined;
    const module = name === 'call' ? undefined : argument('$module', name === 'get-function' ? 2 : Number(takesMember));
    const [memberName, namespace] = [literalOf(member), literalOf(module)];
    if (namespace !== undefined) namespaces.add(namespace);
    else if (module) computes.add('namespace');
    if (memberName !== undefined) {
      for (const kind of ['variable', 'function', 'mixin'] as const) members.add(memberKey(kind, memberName));
    } else if (member && name !== 'call') {
      computes.add('member');
    }
  }

  eachDescendant(root, (node) => {
    if (node.type === 'at-rule' && node.name === 'include') add('mixin', parseSignature(node.prelude.text).call);
    // An assignment may change the variable of a module.
    const assigned = node.type === 'declaration' && node.name.includes('$') && parseExpression(node.property.text).root;
    for (const each of assigned ? [assigned, ...expressionNodesOf(node)] : expressionNodesOf(node)) {
      if (each.type === 'variable') add('variable', each);
      if (each.type !== 'call') continue;
      add('function', each);
      addLookup(each);
    }
  });
  return { namespaces, members, computes };
}
