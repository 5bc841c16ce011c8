// The defined name that an undefined one was probably meant to be.
import { distance } from 'fastest-levenshtein';
import { nearest } from '../../../core/suggest.js';
import { isProperty } from './scan.js';

/** Shorter names are all close to each other. */
const MIN_LETTERS = 4;
const MIN_SHARED_WORDS = 3;
const MIN_GENERATED_STEPS = 4;

const wordsOf = (name: string): string[] => name.toLowerCase().match(/\d+|[^\d_-]+/g) ?? [];

/** A slip of a few letters; else the same words in another order, or with one more or fewer. */
export function similarName(typed: string, defined: Iterable<string>): string | undefined {
  const known = [...defined].filter((name) => name !== typed && isProperty(name) === isProperty(typed)).sort();
  const prefix = isProperty(typed) ? '--' : '';
  const bare = (name: string) => name.slice(prefix.length);
  const slip = bare(typed).length < MIN_LETTERS ? undefined : nearest(bare(typed), known.map(bare));
  if (slip && distance(bare(typed), slip) <= Math.max(2, typed.length / 6)) return prefix + slip;

  const words = wordsOf(typed);
  const spelling = words.join('');
  const close = known.flatMap((name) => {
    const others = wordsOf(name);
    const steps = others.join('') === spelling ? 0 : wordsApart(words, others);
    return steps <= 1 ? { name, steps } : [];
  });
  return close.sort((a, b) => a.steps - b.steps || a.name.length - b.name.length)[0]?.name;
}

/** If the project uses several undefined steps of one scale, as in `--red-100`, something generates them. */
export function isGeneratedStep(name: string, undefinedNames: readonly string[]): boolean {
  const scale = scaleOf(name);
  return scale !== name && undefinedNames.filter((each) => scaleOf(each) === scale).length >= MIN_GENERATED_STEPS;
}

const scaleOf = (name: string): string => name.replace(/\d+/g, '#');

/** How many words only one of the two has, if the shorter has enough words and the longer has them all. */
function wordsApart(one: readonly string[], other: readonly string[]): number {
  const [fewer, more] = one.length <= other.length ? [one, other] : [other, one];
  const isPart = fewer.length >= MIN_SHARED_WORDS && fewer[0] === more[0] && fewer.every((word) => more.includes(word));
  return isPart ? more.length - fewer.length : Infinity;
}
