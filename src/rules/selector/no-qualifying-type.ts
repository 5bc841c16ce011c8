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
import { isSuffix, selectsElements } from '../../css/elements.js';
import { hasNesting, perSelector, type Chain, type Link } from '../../css/nesting.js';
import { textOf } from '../../css/selector-text.js';
import type { SelectorNode } from '../../syntax/selector.js';
import { placesOfResolved } from './places.js';
import { resolverFor } from './resolver.js';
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

/** Reads each compound on its own, at any depth. */
function inEachCompound(selector: Chain): Qualification[] {
  const own = compoundsOf(selector).flatMap((compound) =>
    inCompound(originatingCompound(compound).filter(({ type }) => type !== 'pseudo')).map((each) => ({
      ...each,
      compound,
    })),
  );
  return [...own, ...selector.children.flatMap((link) => link.args?.flatMap(inEachCompound) ?? [])];
}

const textOfCompound = perSelector((children: Compound) => textOf({ children }));

const isParsed = (link: Link): link is SelectorNode => 'from' in link;

export default defineRule({
  name: 'selector-no-qualifying-type',
  summary: 'Do not tie a class, ID or attribute selector to a type of element.',
  why: '`a.button` is more specific than `.button`, and stops matching when the link becomes a `button`. The class alone already says which elements are meant.',
  reads: 'node',
  messageArgs: ['the compound selector', 'its type'],
  primary: enabled,
  secondary: { ignore: flags({ attribute: 'As in `a[href]`.', class: 'As in `a.button`.', id: 'As in `a#top`.' }) },
  examples: [
    { bad: 'a.button {}', good: '.button, a .icon {}' },
    { options: [true, { ignore: ['attribute'] }], bad: 'a { &.button {} }', good: 'a { &[href] {} }' },
    { options: [true, { ignore: ['class'] }], bad: 'a#top {}', good: 'a.button {}' },
    { options: [true, { ignore: ['id'] }], bad: 'a.button {}', good: 'a#top {}' },
  ],
  create({ options, report, follows, tolerate }) {
    const eachResolved = resolverFor(follows);
    const qualificationsIn = follows('types-qualified-only-directly') ? inEachCompound : inSelector;
    return {
      selector(rule) {
        const { all } = rule.selector.parsed;
        if (!all.some(({ type }) => isQualifiable(type)) || !selectsElements(rule)) return;
        eachResolved(rule, (resolved, written) => {
          for (const { compound, type, kinds } of qualificationsIn(resolved)) {
            if (kinds.every((kind) => options.ignore.has(kind))) continue;
            // A suffix continues its parent's name. If a mixin supplies that parent, the name may be a type.
            const place = written === resolved && isParsed(type) ? type : written;
            if (isParsed(type) && isSuffix(type) && (written === resolved || !hasNesting({ children: compound }))) {
              tolerate(place);
              continue;
            }
            const text = textOfCompound(compound);
            const [at, stylelintAt] = placesOfResolved(rule, place, follows);
            report(at, `Drop the type ${type.text} from ${quoted(text)}`, { args: [text, type.text], stylelintAt });
          }
        });
      },
    };
  },
});
