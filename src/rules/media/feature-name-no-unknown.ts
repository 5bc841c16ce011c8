import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { knownMediaFeatures, mediaFeatureNamesOf } from '../../css/media-features.js';
import { isRecentName } from '../../css/recent.js';
import { prefixOf } from '../../css/vendor.js';

export default defineRule({
  name: 'media-feature-name-no-unknown',
  summary: 'Use only media features that exist.',
  why: 'A query with an unknown feature never matches, so the rules inside it never apply.',
  reads: 'node',
  messageArgs: ['the media feature'],
  primary: enabled,
  secondary: { ignoreMediaFeatureNames: names('The media features to allow.') },
  examples: [
    { bad: '@media (min-widht: 30em) {}', good: '@media (min-width: 30em) {}' },
    {
      options: [true, { ignoreMediaFeatureNames: ['/^app-/'] }],
      bad: '@media (theme: dark) {}',
      good: '@media (app-theme: dark) {}',
    },
  ],
  only: { atRule: ['media'] },
  create: ({ options, report, follows, tolerate }) => ({
    atRule(atRule) {
      for (const feature of mediaFeatureNamesOf(atRule)) {
        const { text } = feature;
        const name = text.toLowerCase();
        if (isRecentName(name, follows('recent-names-unknown'))) tolerate(feature);
        if (knownMediaFeatures.has(name) || name.startsWith('--') || prefixOf(name)) continue;
        // Firefox put its prefix after the bound.
        if (/^m(?:in|ax)--moz-/.test(name)) {
          tolerate(feature);
          continue;
        }
        if (options.ignoreMediaFeatureNames(text)) continue;
        report(feature, () => `Unknown media feature "${text}"${didYouMean(name, knownMediaFeatures.keys())}`, {
          args: [text],
        });
      }
    },
  }),
});
