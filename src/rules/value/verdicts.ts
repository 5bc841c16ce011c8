// Whether values fit their properties, given all the custom properties of a file.
import type { Subject } from '../../css/grammar/css-tree.js';
import type { Grammar } from '../../css/grammar/grammar.js';
import { mismatchIn } from '../../css/grammar/mismatch.js';
import { CustomProperties, customPropertiesOf, Variables } from '../../css/grammar/variables.js';
import type { ChildNode, Root } from '../../syntax/tree.js';
import type { Mismatch } from './unknown-values.js';

export interface Verdicts {
  readonly variables: Variables;
  /** A value with variables may have many substitutions, so one that repeats is checked once. `null` if it fits. */
  readonly results: Map<string, Mismatch | null>;
}

const known = new WeakMap<readonly ChildNode[], Verdicts>();

/** The verdicts outlive an edit that leaves the definitions as they were, unless other files take part. */
export function verdictsFor(
  definitions: readonly ChildNode[],
  grammar: Grammar,
  references: readonly Root[],
): Verdicts {
  let verdicts = references.length ? undefined : known.get(definitions);
  if (verdicts) return verdicts;
  const own = new CustomProperties();
  definitions.forEach((node) => own.add(node));
  verdicts = { variables: new Variables(grammar, [...references.map(customPropertiesOf), own]), results: new Map() };
  if (!references.length) known.set(definitions, verdicts);
  return verdicts;
}

/** A value is wrong only if no substitution of its variables fits. The last one then shows why. */
export function findMismatch(
  grammar: Grammar,
  variables: Variables,
  subject: Subject,
  text: string,
): Mismatch | undefined {
  let mismatch: Mismatch | undefined;
  for (const substitutions of variables.substitutionsFor(text)) {
    const at = mismatchIn(grammar, subject, text, substitutions);
    if (!at) return undefined;
    mismatch = { at, substitutions };
  }
  return mismatch;
}
