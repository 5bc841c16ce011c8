// Lists of properties, and of the values that each may take.
import { flags } from '../../core/options.js';
import { referencedProperty } from '../../css/custom-properties.js';
import { isPlainProperty, isPlainRule } from '../../css/dialect.js';
import { isKeyframe } from '../../css/keyframes.js';
import { part } from '../../syntax/span.js';
import { closest } from '../../syntax/tree.js';
import { inBareText } from '../marks.js';
import { defineBothLists, defineKeyedList, type KeyedListMember } from './family.js';

const values: KeyedListMember = {
  subject: 'declaration-property-value',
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
    declaration: ({ property, value }) =>
      checkIn(property.text)?.(inBareText(value, part(0, value.text.length)), value.bare),
  }),
};

export default [
  ...defineBothLists({
    subject: 'property',
    noun: 'property',
    plural: 'properties',
    example: { options: ['color', '/^margin/'], listed: 'a { margin-top: 0 }', unlisted: 'a { float: left }' },
    find: (check) => ({
      declaration({ property }) {
        // Less's `&:extend()` is parsed as a declaration.
        if (isPlainProperty(property.text) && property.text !== '&') check(property, property.text);
      },
    }),
  }),
  defineKeyedList('allowed', values),
  defineKeyedList('disallowed', values),
  defineKeyedList('allowed', {
    subject: 'declaration-property-custom-property',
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
          checkIn(property.text)?.(inBareText(value, reference), reference.text);
      },
    }),
  }),
  defineKeyedList('disallowed', {
    subject: 'rule-selector-property',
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
    find: (checkIn, { options }) => ({
      declaration(declaration) {
        const rule = closest(declaration, (container) => container.type === 'rule');
        if (!rule || !isPlainRule(rule) || (options.ignore.has('keyframe-selectors') && isKeyframe(rule))) return;
        checkIn(rule.selector.bare)?.(declaration.property, declaration.property.text);
      },
    }),
  }),
];
