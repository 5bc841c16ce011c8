// Properties, units and keywords each have physical names and flow-relative ones, and a project keeps to one kind.
import { replace, type Target } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import type { RuleContext } from '../../core/rule.js';
import { declaredFlow, type Mapping } from '../../css/directions.js';
import { memoizeByObject } from '../../syntax/object-memo.js';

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

/** Tells which names are of the wrong kind, and reports them. */
export function createJudge({ primary, languageOptions, report }: RuleContext<Kind>) {
  const wrong: Kind = primary === 'physical' ? 'flow-relative' : 'physical';
  const flow = primary === 'flow-relative' ? declaredFlow(languageOptions) : undefined;
  return {
    flow,
    isWrong: (name: string, mapping: Mapping) => isOfKind(wrong, name, mapping),
    /** `wanted` is the counterpart in the project's writing mode, if it has declared one. */
    reject: (at: Target, written: string, wanted: string | undefined): void => {
      if (wanted) report(at, `Write ${written} as ${wanted}`, { args: [written, wanted], fix: replace(at, wanted) });
      else report(at, `${written} is ${wrong}; write its ${primary} counterpart`, { args: [wrong, written] });
    },
  };
}
