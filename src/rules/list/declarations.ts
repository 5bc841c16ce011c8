// Lists of properties, and of the values that each may take.
import { flags } from '../../core/options.js';
import { referencedProperty } from '../../css/custom-properties.js';
import { isCustomProperty, isPlainProperty, isPlainRule } from '../../css/dialect.js';
import { isKeyframe } from '../../css/keyframes.js';
import { closest } from '../../syntax/tree.js';
import { defineBothLists, defineKeyedList, withOrWithoutPrefix, type KeyedListMember } from './family.js';

const values: KeyedListMember = {
  why: 'Some values are harmful only in one property, such as `outline: none` or `transition: all`. Others should come from a fixed scale, such as those of `z-index`.',
  keyMayLosePrefix: true,
  noun: 'value',
  plural: 'values',
  spelling: 'each compared with the whole value',
  key: 'property',
  matching: 'all',
  example: {
    options: { position: ['absolute', 'relative'] },
    listed: 'a { position: absolute }',
    unlisted: 'a { position: fixed }',
  },
  find: (checkIn) => ({
    declaration: ({ property, value }) => checkIn(property.text)?.(value, value.bare),
  }),
};

export default [
  ...defineBothLists('property-allowed-list', 'property-disallowed-list', {
    why: 'A team may rule out properties that its browsers lack, or that break right-to-left layouts, such as `margin-left`. A list turns that decision into a check.',
    ignoringPrefixes: withOrWithoutPrefix,
    noun: 'property',
    plural: 'properties',
    example: { options: ['color', '/^margin/'], listed: 'a { margin-top: 0 }', unlisted: 'a { float: left }' },
    find: (check, { follows }) => ({
      declaration({ property }) {
        // Less's `&:extend()` is parsed as a declaration.
        if (!isPlainProperty(property.text) || property.text === '&') return;
        const tolerated = isCustomProperty(property.text) && follows('lists-skip-custom-properties');
        check(property, property.text, { tolerated });
      },
    }),
  }),
  defineKeyedList('declaration-property-value-allowed-list', values),
  defineKeyedList('declaration-property-value-disallowed-list', values),
  defineKeyedList('declaration-property-custom-property-allowed-list', {
    why: 'Design tokens have roles. A background token that is used for text may look right today, and lose its contrast when the theme changes.',
    noun: 'custom property',
    plural: 'custom properties',
    key: 'property',
    matching: 'all',
    example: {
      options: { '/color$/': ['/^--ink-/'] },
      listed: 'a { color: var(--ink-link) }',
      unlisted: 'a { color: var(--blue) }',
    },
    find: (checkIn) => ({
      valueFunction(fn, { property, value }) {
        const reference = referencedProperty(fn);
        if (reference && isPlainProperty(property.text))
          checkIn(property.text)?.(reference, reference.text, { within: value });
      },
    }),
  }),
  defineKeyedList('rule-selector-property-disallowed-list', {
    why: 'Some properties are harmful only on some elements: an `outline` on a button can hide the focus, and a `margin` on the root of a component leaks into the layout around it.',
    noun: 'property',
    plural: 'properties',
    key: 'selector',
    matching: 'first',
    secondary: { ignore: flags({ 'keyframe-selectors': 'The steps of an animation.' }) },
    example: {
      options: { '/button/': ['outline'] },
      listed: 'button { outline: 0 }',
      unlisted: 'button { border: 0 }',
    },
    secondaryExamples: [
      {
        options: [{ '/./': ['opacity'] }, { ignore: ['keyframe-selectors'] }],
        bad: 'a { opacity: 0 }',
        good: '@keyframes fade { to { opacity: 0 } }',
      },
    ],
    find: (checkIn, { options }) => ({
      declaration(declaration) {
        const rule = closest(declaration, (container) => container.type === 'rule');
        if (!rule || !isPlainRule(rule) || (options.ignore.has('keyframe-selectors') && isKeyframe(rule))) return;
        checkIn(rule.selector.bare)?.(declaration.property, declaration.property.text);
      },
    }),
  }),
];
