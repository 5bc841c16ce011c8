// Properties, units and keywords each have physical names and flow-relative ones, and a project keeps to one kind.
import { replace, type Target } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import type { RuleContext } from '../../core/rule.js';
import { declaredFlow, type Mapping } from '../../css/directions.js';
import { memoizeByObject } from '../../syntax/object-memo.js';
import { closest, type ChildNode, type Container, type Declaration } from '../../syntax/tree.js';
import { isReadByCompiler, READ_BY_COMPILER, setsProperty } from '../compiled.js';

type Kind = 'flow-relative' | 'physical';

export const kinds = oneOf<Kind>({
  'flow-relative': 'Names that follow the writing mode. Fixes need `languageOptions.directionality`.',
  physical: 'Names that are the same in every writing mode.',
});

/** The `languageOptions` of the rules' examples. */
export const leftToRight = { directionality: { block: 'top-to-bottom', inline: 'left-to-right' } } as const;

const flowRelativeNames = memoizeByObject((mapping: Mapping) => new Set(mapping.values()));

const isOfKind = (kind: Kind, name: string, mapping: Mapping): boolean =>
  (kind === 'physical' ? mapping : flowRelativeNames(mapping)).has(name);

const setsFlow = (node: ChildNode): boolean =>
  node.type === 'declaration' && (node.name === 'direction' || node.name.endsWith('writing-mode'));

const hasOwnFlow = (container: Container): boolean =>
  container.type === 'rule' &&
  (/\[dir\b|:dir\(|\brtl\b/i.test(container.selector.bare) || container.children.some(setsFlow));

/** Why the flow-relative name is unsafe at this place of the declaration, if it is. */
export function riskOfMapping(declaration: Declaration, at?: Target): string | undefined {
  if (closest(declaration, hasOwnFlow)) return 'This rule may be for another writing mode than the configured one.';
  const isComputed = at && 'from' in at ? isReadByCompiler(declaration, at) : !setsProperty(declaration);
  return isComputed ? READ_BY_COMPILER : undefined;
}

export const FIX_SAFETY =
  'Only `flow-relative` has a fix, which keeps the layout in the writing mode of `languageOptions.directionality`. It is unsafe in a rule that sets or selects a direction or writing mode, and where Sass or Less computes with the value.';

export const MESSAGE_ARGS = [
  'the name as written, or its kind if there is no fix',
  'the expected name, or the written one if there is no fix',
];

/** Tells which names are of the wrong kind, and reports them. */
export function createNameCheck({ primary, languageOptions, report }: RuleContext<Kind>) {
  const wrong: Kind = primary === 'physical' ? 'flow-relative' : 'physical';
  const flow = primary === 'flow-relative' ? declaredFlow(languageOptions) : undefined;
  return {
    flow,
    isWrong: (name: string, mapping: Mapping) => isOfKind(wrong, name, mapping),
    /** `wanted` is the counterpart in the project's writing mode, if it has declared one. */
    reject: (at: Target, declaration: Declaration, written: string, wanted: string | undefined): void => {
      if (wanted)
        report(at, `Write ${written} as ${wanted}`, {
          args: [written, wanted],
          fix: replace(at, wanted),
          unsafe: riskOfMapping(declaration, at),
        });
      else report(at, `${written} is ${wrong}; write its ${primary} counterpart`, { args: [wrong, written] });
    },
  };
}
