// A fix rewrites the code around other problems, and so changes their identities. To know those problems again, the
// fixes that the change seems to have made are made to the base too, and today's text is compared with the result.
import { applyFixes } from '../../core/fix.js';
import type { Problem } from '../../core/problem.js';
import { matchByKey, Pairing, whyUnknown, type Side } from './pairing.js';

const MAX_PASSES = 12;

/** Lints another text of the file's base, with the edits of plugins too. */
type Lint = (text: string) => Promise<Side>;

/** `lacksEdits` says that the base's problems came without the edits of plugins. */
export async function pairAcrossFixes(pairing: Pairing, lint: Lint, lacksEdits: boolean): Promise<void> {
  const { before, after } = pairing;
  if (!before || !pairing.hasCandidates || !solved(pairing).length) return;
  const lostRules = new Set([...pairing.fixed].map(({ rule }) => rule));
  const oldMessages = new Set(before.outcome.problems.map(({ text }) => text));
  // A fix may rewrite an old problem, or repeat it as it spells out a list. A problem of any other kind is new.
  const candidates = () => [...pairing.added].filter(({ rule, text }) => lostRules.has(rule) || oldMessages.has(text));
  if (!candidates().length) return;
  const compareWith = (side: Side) => {
    const step = new Pairing(side, after);
    step.pairInPlace();
    return step;
  };

  let step = lacksEdits ? compareWith(await lint(before.text)) : pairing;
  for (let pass = 0, { text } = before; pass < MAX_PASSES && candidates().length; pass++) {
    const problems = solved(step);
    // The usual run makes no unsafe fix, so those are tried last.
    const isSafeLeft = problems.some(({ edits }) => edits);
    const fixes = problems.map(({ edits, unsafeFix }) => (isSafeLeft ? edits : unsafeFix?.edits));
    if (!fixes.some(Boolean)) return;
    const side = await lint((text = applyFixes(text, fixes)));
    if (whyUnknown(side.outcome)) return;
    step = compareWith(side);
    const known = candidates().filter((problem) => !step.added.has(problem));
    for (const [old, problem] of matchByKey(pairing.fixed, known, ({ rule }) => rule)) pairing.pair(problem, old);
    for (const problem of known) pairing.added.delete(problem);
  }
}

/** The old problems without a partner, of the rules that have fewer problems today. */
function solved({ fixed, added }: Pairing): Problem[] {
  const lost = new Map<string, number>();
  for (const { rule } of fixed) lost.set(rule, (lost.get(rule) ?? 0) + 1);
  for (const { rule } of added) lost.set(rule, (lost.get(rule) ?? 0) - 1);
  return [...fixed].filter(({ rule }) => (lost.get(rule) ?? 0) > 0);
}
