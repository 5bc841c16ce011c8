import { enabled, flags } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import {
  compoundsOf,
  MAX_READINGS,
  originatingCompound,
  readingsThrough,
  subjectOf,
  type Compound,
} from '../../css/compounds.js';
import { selectsElements } from '../../css/elements.js';
import { eachResolved, perSelector, type Chain, type Link } from '../../css/nesting.js';
import { textOf } from '../../css/selector-text.js';
import type { SelectorNode } from '../../syntax/selector.js';
import { quoted } from './wording.js';

interface Qualification {
  readonly compound: Compound;
  readonly type: Link;
  /** The kinds of selector that the type qualifies. */
  readonly kinds: readonly ('attribute' | 'class' | 'id')[];
}

/** Their arguments describe the same element as the compound that they stand in. */
const OPENED = new Set(['is', 'where', 'matches', 'not', 'host']);

const isQualifiable = (type: Link['type']) => type === 'attribute' || type === 'class' || type === 'id';

const readings = readingsThrough(OPENED, ({ type }) => type === 'type' || isQualifiable(type));

function inCompound(whole: Compound): Qualification[] {
  const compound = originatingCompound(whole);
  return readings(compound).flatMap((reading) => {
    const kinds = reading.map(({ type }) => type).filter(isQualifiable);
    return kinds.length ? reading.filter(({ type }) => type === 'type').map((type) => ({ compound, type, kinds })) : [];
  });
}

/** Leaves out the subject, since that of an argument is read with the compound around it. */
const besideSubject = (selector: Chain): Qualification[] => [
  ...compoundsOf(selector).slice(0, -1).flatMap(inCompound),
  ...selector.children.flatMap((link) => (link.args?.length ? inArguments(link) : [])),
];

const inArguments = perSelector(({ name, args = [] }: Link): Qualification[] => {
  if (name !== 'has' && !OPENED.has(name)) return [];
  return args.flatMap(name === 'has' ? inSelector : besideSubject).slice(0, MAX_READINGS);
});

const inSelector = (selector: Chain) => [...besideSubject(selector), ...inCompound(subjectOf(selector))];

const textOfCompound = perSelector((children: Compound) => textOf({ children }));

const isParsed = (link: Link): link is SelectorNode => 'from' in link;

export default defineRule({
  name: 'selector-no-qualifying-type',
  summary: 'Do not tie a class, ID or attribute selector to a type of element.',
  reads: 'node',
  primary: enabled,
  secondary: { ignore: flags({ attribute: 'As in `a[href]`.', class: 'As in `a.button`.', id: 'As in `a#top`.' }) },
  examples: [
    { bad: 'a.button {}', good: '.button, a .icon {}' },
    { options: [true, { ignore: ['attribute'] }], bad: 'a { &.button {} }', good: 'a { &[href] {} }' },
  ],
  create: ({ options, report }) => ({
    selector(rule) {
      const { all } = rule.selector.parsed;
      if (!all.some(({ type }) => isQualifiable(type)) || !selectsElements(rule)) return;
      eachResolved(rule, (resolved, written) => {
        for (const { compound, type, kinds } of inSelector(resolved)) {
          if (kinds.every((kind) => options.ignore.has(kind))) continue;
          const text = textOfCompound(compound);
          const at = written === resolved && isParsed(type) ? type : written;
          report(at, `Drop the type ${type.text} from ${quoted(text)}`, { args: [text, type.text] });
        }
      });
    },
  }),
});
