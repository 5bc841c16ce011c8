// Lists of units: everywhere, for each property, and for each media feature.
import { byName, flags, names } from '../../core/options.js';
import type { OptionValues } from '../../core/rule.js';
import { hasInterpolation } from '../../css/dialect.js';
import { mediaFeaturesOf, parseMediaQueries, type MediaFeature } from '../../css/media-queries.js';
import { isUnicodeRange, quantitiesIn, type Quantity } from '../../css/units.js';
import type { ValueFragment } from '../../syntax/fragment.js';
import { part, type Part } from '../../syntax/span.js';
import type { AtRule, Declaration } from '../../syntax/tree.js';
import { enclosingFunction, parseValue, type ParsedValue } from '../../syntax/value.js';
import { defineKeyedList, defineList, type CheckName } from './family.js';

const wording = { noun: 'unit', plural: 'units', spelling: 'in lower case' };

const checkUnit = (check: CheckName, at: Part, { unit }: Quantity, within?: ValueFragment): void =>
  check(at, unit.text.toLowerCase(), { written: unit.text, within });

const dimensionsIn = (value: ParsedValue): Quantity[] => quantitiesIn(value).filter(({ unit }) => unit.text !== '');

/** Those that start a word or follow a `*`, which leaves out `U+1F` and `$gap+1px`; and none with interpolation. */
const standaloneDimensionsIn = (value: ParsedValue): Quantity[] =>
  dimensionsIn(value).filter(
    ({ from, node }) => (from === node.from || node.text[from - node.from - 1] === '*') && !hasInterpolation(node.text),
  );

/** The features of `@media`. The grammar refuses one with a percentage, so `%` is read as a unit of the same length. */
const featuresWithPercentages = ({ prelude }: AtRule): MediaFeature[] =>
  parseMediaQueries(prelude.uncommented.replaceAll('%', '_')).flatMap(({ features }) => features);

/** Calls `visit` for each dimension of the features. The quantity is counted from `offset` in the prelude. */
function eachMediaDimension(
  { prelude }: AtRule,
  features: readonly MediaFeature[],
  visit: (quantity: Quantity, offset: number, feature: string) => void,
): void {
  for (const { name, values } of features) {
    for (const { from, to } of values) {
      for (const quantity of dimensionsIn(parseValue(prelude.text.slice(from, to)))) visit(quantity, from, name.text);
    }
  }
}

const shift = ({ from, to }: Part, offset: number): Part => part(from + offset, to + offset);

const exemptions = {
  ignoreFunctions: names('Functions, in lower case, inside which any unit may stand.'),
  ignoreProperties: byName(names(), 'For each unit, the properties in which it may stand.'),
};

function isExempt({ node, unit }: Quantity, options: OptionValues<typeof exemptions>, owner?: Declaration): boolean {
  if (enclosingFunction(node, ({ name }) => options.ignoreFunctions(name))) return true;
  return !!owner && options.ignoreProperties(unit.text.toLowerCase()).some((list) => list(owner.property.text));
}

/** The unit and the rest of its word, such as the `\9` of an old browser hack, as Stylelint marks it. */
function unitToEndOfWord({ unit, node }: Quantity): Part {
  const star = node.text.indexOf('*', unit.to - node.from);
  return part(unit.from, star >= 0 ? node.from + star : node.to);
}

const anywhere = {
  ...wording,
  why: 'Units decide how a design scales: `px` ignores the font size that a reader has set, and `pt` is meant for print. A list keeps a project to the units that it has chosen.',
  example: { options: ['px', '%'], listed: 'a { width: 10px }', unlisted: 'a { width: 10em }' },
};

const byProperty = {
  ...wording,
  why: "The right unit depends on the property: `rem` lets a font size follow the reader's setting, `px` suits a border, and a line height is safest with none.",
  keyMayLosePrefix: true,
  key: 'property',
  matching: 'first' as const,
  example: { options: { 'font-size': ['rem'] }, listed: 'a { font-size: 1rem }', unlisted: 'a { font-size: 16px }' },
};

/** Checks the numbers of a declaration's value, perhaps only those outside functions. */
function checkNumbers(check: CheckName | undefined, { value }: Declaration, topLevelOnly = false): void {
  if (!check) return;
  for (const quantity of standaloneDimensionsIn(value.parsed)) {
    const { node, from } = quantity;
    if (from === node.from && !(topLevelOnly && node.parent)) checkUnit(check, node, quantity, value);
  }
}

export default [
  defineList('unit-allowed-list', {
    ...anywhere,
    secondaryExamples: [
      { options: [['em'], { ignoreFunctions: ['calc'] }], bad: 'a { top: 1px }', good: 'a { top: calc(1em + 1px) }' },
      {
        options: [['em'], { ignoreProperties: { px: ['/^border/'] } }],
        bad: 'a { top: 1px }',
        good: 'a { border-width: 1px }',
      },
    ],
    secondary: exemptions,
    find(check, { options }) {
      function checkAll(value: ValueFragment, owner?: Declaration): void {
        for (const quantity of standaloneDimensionsIn(value.parsed)) {
          if (isExempt(quantity, options, owner)) continue;
          checkUnit(check, unitToEndOfWord(quantity), quantity, value);
        }
      }
      return {
        declaration: (declaration) => checkAll(declaration.value, declaration),
        atRule({ name, prelude }) {
          if (name === 'media') checkAll(prelude);
        },
      };
    },
  }),
  defineList('unit-disallowed-list', {
    ...anywhere,
    secondaryExamples: [
      { options: [['px'], { ignoreFunctions: ['calc'] }], bad: 'a { top: 1px }', good: 'a { top: calc(1em + 1px) }' },
      {
        options: [['px'], { ignoreProperties: { px: ['/^border/'] } }],
        bad: 'a { top: 1px }',
        good: 'a { border-width: 1px }',
      },
      {
        options: [['px'], { ignoreMediaFeatureNames: { px: ['width'] } }],
        bad: '@media (height > 480px) {}',
        good: '@media (width > 480px) {}',
      },
    ],
    secondary: {
      ...exemptions,
      ignoreMediaFeatureNames: byName(names(), 'For each unit, the media features, in lower case, that may use it.'),
    },
    find: (check, { options }) => ({
      declaration(declaration) {
        if (isUnicodeRange(declaration)) return;
        for (const quantity of dimensionsIn(declaration.value.parsed)) {
          if (!isExempt(quantity, options, declaration)) checkUnit(check, quantity.unit, quantity);
        }
      },
      atRule(atRule) {
        if (atRule.name !== 'media') return;
        eachMediaDimension(atRule, featuresWithPercentages(atRule), (quantity, offset, feature) => {
          const lists = options.ignoreMediaFeatureNames(quantity.unit.text.toLowerCase());
          if (isExempt(quantity, options) || lists.some((list) => list(feature.toLowerCase()))) return;
          checkUnit(check, shift(quantity.unit, offset), quantity);
        });
      },
    }),
  }),
  defineKeyedList('declaration-property-unit-allowed-list', {
    ...byProperty,
    secondaryExamples: [
      {
        options: [{ 'font-size': ['rem'] }, { ignore: ['inside-function'] }],
        bad: 'a { font-size: 2vw }',
        good: 'a { font-size: max(1rem, 2vw) }',
      },
    ],
    secondary: { ignore: flags({ 'inside-function': 'Units between the parentheses of a function.' }) },
    find: (checkIn, { options }) => ({
      declaration: (declaration) =>
        checkNumbers(checkIn(declaration.property.text), declaration, options.ignore.has('inside-function')),
    }),
  }),
  defineKeyedList('declaration-property-unit-disallowed-list', {
    ...byProperty,
    find: (checkIn) => ({
      declaration: (declaration) => checkNumbers(checkIn(declaration.property.text), declaration),
    }),
  }),
  defineKeyedList('media-feature-name-unit-allowed-list', {
    ...wording,
    why: 'A breakpoint in `em` follows the font size that a reader has set, and one in `px` does not. In a mix of the two, the breakpoints change their order for some readers.',
    key: 'media feature',
    matching: 'first',
    keyLast: true,
    example: {
      options: { '/width$/': ['em'] },
      listed: '@media (width > 40em) {}',
      unlisted: '@media (width > 640px) {}',
    },
    find: (checkIn) => ({
      atRule: (atRule) =>
        eachMediaDimension(atRule, mediaFeaturesOf(atRule), (quantity, offset, feature) => {
          const check = checkIn(feature);
          if (check) checkUnit(check, shift(quantity, offset), quantity);
        }),
    }),
  }),
];
