// Compound selectors: the runs of simple selectors between combinators, which all describe one element.
import { perSelector, type Chain, type Link } from './nesting.js';
import { isPseudoClass, isPseudoElement } from './pseudos.js';

export type Compound = readonly Link[];

/** One more than the selector has combinators, so some are empty in `> a`. */
export function compoundsOf({ children }: Chain): Compound[] {
  const compounds: Link[][] = [[]];
  for (const link of children) {
    if (link.type === 'combinator') compounds.push([]);
    else compounds.at(-1)?.push(link);
  }
  return compounds;
}

/** The last compound, which describes the element that is selected. */
export function subjectOf({ children }: Chain): Compound {
  let start = children.length;
  while (start > 0 && (children[start - 1] as Link).type !== 'combinator') start--;
  return start ? children.slice(start) : children;
}

/** What stands before any pseudo-element, and so describes the element itself. */
export function originatingCompound(compound: Compound): Compound {
  const end = compound.findIndex(isPseudoElement);
  return end < 0 ? compound : compound.slice(0, end);
}

/** Lists multiply, so only this many readings of one compound are looked at. */
export const MAX_READINGS = 256;

/** Each pseudo-class that is opened copies all the readings, so those past this many in one compound stay closed. */
const MAX_OPENED = 32;

/**
 * Makes a function that spells out a compound: `a:is(.b, c .d)` reads as `a.b` and as `a.d`. It opens the named
 * pseudo-classes, and keeps only the simple selectors that are of interest.
 */
export function readingsThrough(
  opened: ReadonlySet<string>,
  keeps: (link: Link) => boolean,
): (compound: Compound) => Compound[] {
  const ofArguments = perSelector((args: readonly Chain[]) => {
    const all = args.map(subjectOf).flatMap((subject) => readings(subject.some(isPseudoElement) ? [] : subject));
    const some = all.filter((reading) => reading.length).slice(0, MAX_READINGS);
    return all.some((reading) => !reading.length) ? [[], ...some] : some;
  });

  function readings(compound: Compound): Compound[] {
    let all: Link[][] = [[]];
    let count = 0;
    for (const link of compound) {
      if (link.args?.length && opened.has(link.name) && isPseudoClass(link) && count++ < MAX_OPENED)
        all = combine(all, ofArguments(link.args));
      else if (keeps(link)) for (const reading of all) reading.push(link);
    }
    return all;
  }
  return readings;
}

function combine(starts: readonly Compound[], ends: readonly Compound[]): Link[][] {
  const combined: Link[][] = [];
  for (const start of starts) {
    for (const end of ends) {
      if (combined.length === MAX_READINGS) return combined;
      combined.push([...new Set([...start, ...end])]);
    }
  }
  return combined;
}
