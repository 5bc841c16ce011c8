// Lists of media features, and of the values that each may take.
import { isCustomProperty } from '../../css/dialect.js';
import { mediaFeatureNamesOf } from '../../css/media-features.js';
import { mediaFeaturesOf } from '../../css/media-queries.js';
import { defineBothLists, defineKeyedList } from './family.js';

export default [
  ...defineBothLists({
    subject: 'media-feature-name',
    noun: 'media feature',
    plural: 'media features',
    example: { options: ['width', '/^prefers-/'], listed: '@media (width > 40em) {}', unlisted: '@media (hover) {}' },
    find: (check) => ({
      atRule(atRule) {
        for (const name of mediaFeatureNamesOf(atRule)) if (!isCustomProperty(name.text)) check(name, name.text);
      },
    }),
  }),
  defineKeyedList('allowed', {
    subject: 'media-feature-name-value',
    noun: 'value',
    plural: 'values',
    key: 'media feature',
    matching: 'first',
    example: {
      options: { '/width$/': ['40em', '60em'] },
      listed: '@media (width > 40em) {}',
      unlisted: '@media (width > 43em) {}',
    },
    find: (checkIn) => ({
      atRule(atRule) {
        for (const { name, values } of mediaFeaturesOf(atRule)) {
          for (const value of values) checkIn(name.text)?.(value, value.text);
        }
      },
    }),
  }),
];
