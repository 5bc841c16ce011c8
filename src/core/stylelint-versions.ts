// Where the major versions of Stylelint differ on purpose. Rules ask by the name of a behaviour, never by a number.
import { differences as selectors } from './differences/selectors.js';
import { differences as fixes } from './differences/fixes.js';
import { differences as grammar } from './differences/grammar.js';
import { differences as layout } from './differences/layout.js';
import { differences as compat } from './differences/compat.js';
import { differences as sass } from './differences/sass.js';
import type { Difference } from './differences/difference.js';

export const OLDEST_STYLELINT = 14;
export const LATEST_STYLELINT = 18;

export const DIFFERENCES = {
  'inner-disable-comments-unchecked': {
    until: 15,
    rules: [],
    about: 'A disable comment inside a selector or value is never reported as needless, or for another flaw.',
  },
  ...selectors,
  ...fixes,
  ...grammar,
  ...layout,
  ...compat,
  ...sass,
};

export type Behaviour = keyof typeof DIFFERENCES;

export function hasBehaviour(version: number, behaviour: Behaviour): boolean {
  const { since = OLDEST_STYLELINT, until }: Difference = DIFFERENCES[behaviour];
  return since <= version && version <= until;
}
