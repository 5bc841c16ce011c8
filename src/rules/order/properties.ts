import type { Fix } from '../../core/edit.js';
import { count, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import type { Container, Declaration } from '../../syntax/tree.js';
import { alphabetOf, compareAlphabetically } from './alphabet.js';
import { spacingProblems } from './group-spacing.js';
import { propertyExamples } from './property-examples.js';
import { emptyLine, propertyList, type Place } from './property-list.js';
import { comparePrefixes, isOrdered, isProperty, sortingBy, type Compare } from './property-sorting.js';
import { FIX_SAFETY, Reordering } from './reordering.js';

export default defineRule({
  name: 'order/properties-order',
  summary: 'Write the properties of a block in the order of a list, with prefixed properties before standard ones.',
  why: 'When every block goes from position to box to text, or follows any other agreed order, a reader knows where to look. Properties that work together stay together.',
  reads: 'node',
  fixable: true,
  fixSafety: FIX_SAFETY,
  messageArgs: ['the property', 'the property that it must come before', 'the name of its group'],
  primary: propertyList,
  secondary: {
    unspecified: {
      ...oneOf({
        top: 'Before all listed properties.',
        bottom: 'After all listed properties.',
        bottomAlphabetical: 'After all listed properties, in alphabetical order.',
        ignore: 'Anywhere, which is the default. A fix puts them last.',
      }),
      about: 'Where the properties belong that are not in the list.',
    },
    emptyLineBeforeUnspecified: { ...emptyLine, about: 'Whether an empty line comes before the unlisted properties.' },
    emptyLineMinimumPropertyThreshold: count('How many properties a block needs for `"threshold"` to mean `"always"`.'),
  },
  examples: propertyExamples,
  create({ primary: list, options, report, sheet, follows }) {
    const { unspecified = 'ignore' } = options;
    const { placeOf } = list;
    const unlisted = unspecified === 'top' ? -1 : Number.MAX_SAFE_INTEGER;
    const isAlphabetical = unspecified === 'bottomAlphabetical';
    const compareUnlisted = isAlphabetical ? alphabetOf({ follows }) : comparePrefixes;

    const compareForFix: Compare = (a, b) =>
      (placeOf(a)?.index ?? unlisted) - (placeOf(b)?.index ?? unlisted) ||
      (isAlphabetical ? compareAlphabetically(a, b) : comparePrefixes(a, b));

    function isInOrder(a: Declaration, first: Place | undefined, b: Declaration, second: Place | undefined): boolean {
      if (!first && !second) return compareUnlisted(a.name, b.name) <= 0;
      if (unspecified === 'ignore' && !(first && second)) return true;
      return ((first?.rank ?? unlisted) - (second?.rank ?? unlisted) || comparePrefixes(a.name, b.name)) <= 0;
    }

    /** Returns a safe fix that sorts the block, if it has one. */
    function checkOrder(container: Container): Fix | undefined {
      let previous: Declaration | undefined;
      let previousPlace: Place | undefined;
      let lastListed: Declaration | undefined;
      let lastRank = -1;
      let reordering: Reordering | undefined;
      let safeFix: Fix | undefined;
      for (const node of container.children) {
        if (!isProperty(node)) continue;
        const place = placeOf(node.name);
        const followsLater = place && place.rank < lastRank ? lastListed : undefined;
        const earlier =
          followsLater ?? (previous && !isInOrder(previous, previousPlace, node, place) ? previous : undefined);
        if (earlier) {
          reordering ??= new Reordering(container, sheet, sortingBy(isProperty, compareForFix));
          const details = reordering.fixFor(node, earlier);
          if (!details?.unsafe) safeFix ??= details?.fix;
          const args = [node.property.text, earlier.property.text, place?.group.name];
          const group = place?.group.name === undefined ? '' : `, in the group "${place.group.name}"`;
          report(node, `Put ${node.property.text} before ${earlier.property.text}${group}`, { args, ...details });
        }
        previous = node;
        previousPlace = place;
        if (!place) continue;
        lastListed = node;
        lastRank = place.rank;
      }
      return safeFix;
    }

    return {
      container(container) {
        if (!isOrdered(container, sheet)) return;
        const sort = checkOrder(container);
        if (!list.hasEmptyLines && !options.emptyLineBeforeUnspecified) return;
        // Empty lines move with their properties, so sorting comes first.
        for (const { node, message, fix } of spacingProblems(container, list, options, sheet)) {
          report(node, message, { args: [node.property.text], fix: sort ?? fix });
        }
      },
    };
  },
});
