// What loading one file as a module does, apart from what the modules that it loads do.
import { memoizeByObject } from '../../syntax/object-memo.js';
import { eachDescendant, type ChildNode, type Container, type Declaration, type Root } from '../../syntax/tree.js';
import { loadsOf, type Load } from './loads.js';
import { expressionNodesOf, memberKey } from './members.js';
import { parseSignature } from './signature.js';
import { isAssignment } from './variables.js';

export interface ModuleSummary {
  /** Whether loading it may print CSS or a message, or configure or change another module. */
  readonly hasEffects: boolean;
  /** Whether loading it calls any function. */
  readonly callsFunctions: boolean;
  /** Whether one of its functions sets a variable outside itself. */
  readonly hasImpureFunction: boolean;
  /** The keys of its own members. */
  readonly members: readonly string[];
  readonly used: readonly Load[];
  readonly forwarded: readonly Load[];
}

const CONTROL_FLOW = new Set(['if', 'else', 'each', 'for', 'while']);

const isGlobal = (node: Declaration): boolean => isAssignment(node) && node.value.text.includes('!global');

export const summaryOf = memoizeByObject((root: Root): ModuleSummary => {
  let [hasEffects, callsFunctions, hasImpureFunction] = [false, false, false];
  const members: string[] = [];
  const used: Load[] = [];
  const forwarded: Load[] = [];
  const addVariable = ({ property }: Declaration) => members.push(memberKey('variable', property.text.slice(1)));

  function readDefinition(kind: 'function' | 'mixin', name: string, body: Container): void {
    members.push(memberKey(kind, name));
    eachDescendant(body, (node) => {
      if (node.type !== 'declaration') return;
      if (isGlobal(node)) addVariable(node);
      hasImpureFunction ||= kind === 'function' && (isGlobal(node) || node.name.includes('.$'));
    });
  }

  function read(node: ChildNode): void {
    if (node.type === 'comment') {
      hasEffects ||= !node.inline;
    } else if (node.type === 'at-rule' && (node.name === 'function' || node.name === 'mixin')) {
      const { name } = parseSignature(node.prelude.text).call;
      // With two dashes it is CSS's own `@function`, which is printed.
      hasEffects ||= name.startsWith('--');
      readDefinition(node.name, name, node);
    } else if (node.type === 'at-rule' && (node.name === 'use' || node.name === 'forward')) {
      const [load] = loadsOf(node);
      if (load && !load.configuration) (node.name === 'use' ? used : forwarded).push(load);
      else hasEffects = true;
    } else if (isAssignment(node) || (node.type === 'at-rule' && CONTROL_FLOW.has(node.name))) {
      if (node.type === 'declaration') addVariable(node);
      callsFunctions ||= expressionNodesOf(node).some(({ type }) => type === 'call');
      node.children.forEach(read);
    } else {
      hasEffects = true;
    }
  }

  root.children.forEach(read);
  return { hasEffects, callsFunctions, hasImpureFunction, members, used, forwarded };
});
