// Makes a whitespace rule's examples from its family's samples.
import type { Example } from '../../core/rule.js';
import type { Requirement } from './check.js';
import type { Side } from './gaps.js';

export type Place = Side | 'inside';

/** Well-formatted code, with «marks» around the token or around what the brackets hold. */
export interface Samples {
  readonly sample: string;
  /** For the rules about line breaks and the `multi-line` options. It spans lines even without the marked gaps. */
  readonly multiLineSample?: string;
}

const MARKED_GAPS = { before: /\s*«/, after: /»\s*/, inside: /«\s*|\s*»/g };

export function exampleOf({ wanted, lines }: Requirement, place: Place, newline: boolean, samples: Samples): Example {
  const isMultiLine = lines ? lines === 'multi-line' : newline;
  const sample = (isMultiLine ? samples.multiLineSample : undefined) ?? samples.sample;
  const fill = (gap: (written: string) => string) => sample.replace(MARKED_GAPS[place], gap).replace(/[«»]/g, '');
  const present = fill((written) => (newline ? (written.includes('\n') ? written : '\n') : ' '));
  const absent = fill(() => (newline && wanted ? ' ' : ''));
  return wanted ? { bad: absent, good: present } : { bad: present, good: absent };
}
