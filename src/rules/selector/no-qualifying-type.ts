import { enabled, flags } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { compoundsOf, originOf, readingsThrough, type Compound } from '../../css/compounds.js';
import { selectsElements } from '../../css/elements.js';
import { anyOf, nestingParent, replaceNesting, selectorsOf, type Chain, type Link } from '../../css/nesting.js';
import { quoted } from './context.js';

/** Their arguments describe the same element as the compound that they stand in. */
const OPENED = new Set(['is', 'where', 'matches', 'not', 'host']);

const isQualifiable = (type: Link['type']) => type === 'class' || type === 'id' || type === 'attribute';

const readings = readingsThrough(OPENED, ({ type }) => type === 'type' || isQualifiable(type));

/** The compounds for every element that the selector describes, but not those within `parent`, which stands for `&`. */
function elementsOf(selector: Chain, parent: Link | undefined): Compound[] {
  const inArguments = selector.children.flatMap((link) => {
    if (link === parent || !link.args || !(OPENED.has(link.name) || link.name === 'has')) return [];
    return link.args.flatMap((argument) => {
      const elements = elementsOf(argument, parent);
      return link.name === 'has' ? elements : elements.slice(0, -1);
    });
  });
  return [...inArguments, ...compoundsOf(selector).map(originOf)];
}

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
      const { list, all } = rule.selector.parsed;
      // What an outer rule qualifies is reported there.
      const own = new Set<Link>(all.filter(({ type }) => isQualifiable(type) && !options.ignore.has(type)));
      if (!own.size || !selectsElements(rule)) return;
      const outer = nestingParent(rule);
      const parents = outer && selectorsOf(outer);
      if (outer && !parents) return;
      const parent = parents && anyOf(parents);
      for (const selector of list) {
        for (const reading of elementsOf(parent ? replaceNesting(selector, [parent]) : selector, parent).flatMap(readings)) {
          if (!reading.some((link) => own.has(link))) continue;
          const compound = reading.map(({ text }) => text).join('');
          for (const type of reading.filter((link) => link.type === 'type')) {
            const at = (parent ? undefined : all.find((node) => node === type)) ?? selector;
            report(at, `Drop the type ${type.text} from ${quoted(compound)}`, { args: [compound, type.text] });
          }
        }
      }
    },
  }),
});
