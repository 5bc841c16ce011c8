// What the rules share that require or forbid an empty line beside one kind of node.
import type { Edit } from '../../core/edit.js';
import { flags, oneOf, prepared, type OptionWithFallback } from '../../core/options.js';
import type { Example, RuleContext } from '../../core/rule.js';
import { leadingGap, outerSpan } from '../../syntax/gaps.js';
import type { Token } from '../../syntax/span.js';
import type { ChildNode, Stylesheet } from '../../syntax/tree.js';
import { addEmptyLine, hasEmptyLine, removeEmptyLines } from './empty-line.js';
import type { Situation } from './situations.js';

/** The first of the chosen situations that a node is in. */
type Test = (node: ChildNode, sheet: Stylesheet) => Situation | undefined;

function anyOf(about: string, situations: Situation[]): OptionWithFallback<Test> {
  const meanings = Object.fromEntries(situations.map(({ keyword, about }) => [keyword, about]));
  return prepared({ ...flags(meanings), about }, (keywords): Test => {
    const chosen = situations.filter(({ keyword }) => keywords.has(keyword));
    return (node, sheet) => {
      for (let i = 0; i < chosen.length; i++) if (chosen[i]?.holds(node, sheet)) return chosen[i];
      return undefined;
    };
  });
}

export const except = (...situations: Situation[]) => anyOf('Where to expect the opposite.', situations);
export const ignore = (...situations: Situation[]) => anyOf('Where to allow both.', situations);

export const ALWAYS_OR_NEVER = { always: 'Require an empty line.', never: 'Forbid empty lines.' };

export const member = (name: string, place: string) =>
  ({
    name,
    summary: `Require or forbid an empty line ${place}.`,
    reads: 'file',
    perBlock: true,
    fixable: true,
    primary: oneOf(ALWAYS_OR_NEVER),
  }) as const;

/** Code with a `¶` where the empty line may stand. */
type Sample = string;

interface Samples {
  /** A node in no special situation. */
  readonly plain: Sample;
  /** A node in each situation, by its keyword. */
  readonly except?: Readonly<Record<string, Sample>>;
  readonly ignore?: Readonly<Record<string, Sample>>;
}

export const tight = (sample: Sample): string => sample.replace('¶', '');
export const spaced = (sample: Sample): string => sample.replace('¶', '\n');

export function examplesOf({ plain, except = {}, ignore = {} }: Samples, syntax?: Example['syntax']): Example[] {
  const example = (options: unknown, bad: string, good: string) => ({ options, bad, good, syntax });
  return [
    example('always', tight(plain), spaced(plain)),
    example('never', spaced(plain), tight(plain)),
    ...Object.entries(except).map(([keyword, code]) =>
      example(['always', { except: [keyword] }], spaced(code), tight(code)),
    ),
    ...Object.entries(ignore).map(([keyword, code]) => example(['always', { ignore: [keyword] }], tight(plain), code)),
  ];
}

export const messageFor = (wanted: boolean, place: string): string =>
  `${wanted ? 'Add an' : 'Remove the'} empty line ${place}`;

/** How a rule finds, adds and removes an empty line. */
export interface EmptyLines {
  readonly isIn: (gap: string) => boolean;
  readonly remove: (gap: Token, newline: string) => Edit | undefined;
  readonly add: (gap: Token, newline: string) => Edit;
}

/** Checks the gap before a node. `applies` is asked last, since nearly every node is as it should be. */
export function checker<N extends ChildNode>(
  { primary, options, report, sheet }: RuleContext<string, { except: Test; ignore: Test }>,
  noun: string,
  applies: (node: N) => boolean,
  { isIn, add, remove }: EmptyLines = { isIn: hasEmptyLine, add: addEmptyLine, remove: removeEmptyLines },
): (node: N) => void {
  const always = primary.startsWith('always');
  return (node) => {
    const gap = leadingGap(sheet.text, node);
    const exception = options.except(node, sheet);
    const wanted = exception ? !always && !exception.neverRequires : always;
    if (wanted === isIn(gap.text) || options.ignore(node, sheet) || !applies(node)) return;
    report(outerSpan(sheet.text, node), messageFor(wanted, `before this ${noun}`), {
      fix: (wanted ? add : remove)(gap, sheet.newline),
    });
  };
}

export const opensRoot = ({ prev, parent }: ChildNode): boolean => !prev && parent.type === 'root';
