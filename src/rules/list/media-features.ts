// Lists of media features, and of the values that each may take.
import { isCustomProperty } from '../../css/dialect.js';
import { mediaFeatureNamesOf } from '../../css/media-features.js';
import { mediaFeaturesOf } from '../../css/media-queries.js';
import { defineBothLists, defineKeyedList } from './family.js';

export default [
  ...defineBothLists('media-feature-name-allowed-list', 'media-feature-name-disallowed-list', {
    why: "Queries are easier to combine when they all test the same features, such as `min-width` in a mobile-first project. A list also keeps out features that the project's browsers lack.",
    noun: 'media feature',
    plural: 'media features',
    example: { options: ['width', '/^prefers-/'], listed: '@media (width > 40em) {}', unlisted: '@media (hover) {}' },
    find: (check) => ({
      atRule(atRule) {
        for (const name of mediaFeatureNamesOf(atRule)) if (!isCustomProperty(name.text)) check(name, name.text);
      },
    }),
  }),
  defineKeyedList('media-feature-name-value-allowed-list', {
    why: 'A breakpoint that is a little off leaves a range of widths in which two layouts mix. Custom properties do not work in queries, so a list is the way to keep the values the same.',
    keyMayLosePrefix: true,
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
