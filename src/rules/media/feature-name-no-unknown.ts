import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { knownMediaFeatures, mediaFeatureNamesOf } from '../../css/media-features.js';
import { prefixOf } from '../../css/vendor.js';

export default defineRule({
  name: 'media-feature-name-no-unknown',
  summary: 'Use only media features that exist.',
  reads: 'node',
  primary: enabled,
  secondary: { ignoreMediaFeatureNames: names('The media features to let pass.') },
  examples: [{ bad: '@media (min-widht: 30em) {}', good: '@media (min-width: 30em) {}' }],
  create: ({ options, report }) => ({
    atRule(atRule) {
      for (const feature of mediaFeatureNamesOf(atRule)) {
        const { text } = feature;
        const name = text.toLowerCase();
        if (knownMediaFeatures.has(name) || name.startsWith('--') || prefixOf(name)) continue;
        if (options.ignoreMediaFeatureNames(text)) continue;
        report(feature, () => `Unknown media feature "${text}"${didYouMean(name, knownMediaFeatures.keys())}`, {
          args: [text],
        });
      }
    },
  }),
});
