import { remove, replace, type Fix } from '../../core/edit.js';
import { flags, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isRangeFeature, withoutBound } from '../../css/media-features.js';
import { mediaFeaturesOf, type MediaFeature } from '../../css/media-queries.js';
import { part } from '../../syntax/span.js';
import type { Language } from '../../syntax/tree.js';

const isExact = ({ form, name, operators }: MediaFeature) =>
  form === 'range' ? operators[0]?.text === '=' : name.text === withoutBound(name.text);

const isBoundInOtherNotation = (feature: MediaFeature, notation: 'context' | 'prefix') =>
  feature.form === (notation === 'context' ? 'plain' : 'range') && !isExact(feature);

/** Turns `(min-width: 1px)` into `(width >= 1px)`. */
function toContext({ name, operators: [colon] }: MediaFeature): Fix | undefined {
  if (!colon) return undefined;
  const bound = name.text.slice(0, -withoutBound(name.text).length);
  const comparison = bound === 'min-' ? '>=' : bound === 'max-' ? '<=' : '=';
  return [
    remove(part(name.from, name.from + bound.length)),
    replace(colon, colon.from === name.to ? ` ${comparison}` : comparison),
  ];
}

function riskOf({ text }: MediaFeature, language: Language): string | undefined {
  if (text.includes('\\')) return 'This query is a hack for a browser that cannot read a comparison.';
  return language === 'less' ? 'Older versions of Less cannot read a comparison in a media query.' : undefined;
}

export default defineRule({
  name: 'media-feature-range-notation',
  summary: 'Write the ranges of media features in one notation.',
  why: 'A comparison reads in the direction that it works, and can leave out its bound, so that two ranges neither overlap nor leave a gap. Browsers from before 2023 read only the prefixes.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Only a prefix is fixed, since `<` and `>` have none. That is unsafe in Less, whose older versions cannot read a comparison, and in a hack for Internet Explorer.',
  messageArgs: ['the expected notation'],
  primary: oneOf({
    context: 'With comparisons: `(width >= 30em)`.',
    prefix: 'With `min-` and `max-`: `(min-width: 30em)`.',
  }),
  secondary: { except: flags({ 'exact-value': 'Use the other notation for a test of one exact value.' }) },
  examples: [
    { options: 'context', bad: '@media (min-width: 30em) {}', good: '@media (width >= 30em) {}' },
    { options: 'prefix', bad: '@media (width >= 30em) {}', good: '@media (min-width: 30em) {}' },
    {
      options: ['context', { except: ['exact-value'] }],
      bad: '@media (width = 30em) {}',
      good: '@media (width: 30em) {}',
    },
  ],
  only: { atRule: ['media'] },
  create: ({ primary, options, report, root }) => ({
    atRule(atRule) {
      const features = mediaFeaturesOf(atRule);
      const reversesExact = options.except.has('exact-value');
      // An exact value may stay in either notation, unless a bound in the same prelude has to change.
      const checksExact = reversesExact || features.some((each) => isBoundInOtherNotation(each, primary));
      for (const feature of features) {
        if (feature.form === 'boolean' || !isRangeFeature(withoutBound(feature.name.text))) continue;
        const exact = isExact(feature);
        if (exact && !checksExact) continue;
        const wantsContext = (primary === 'context') !== (exact && reversesExact);
        if (wantsContext === (feature.form === 'range')) continue;
        const how = wantsContext ? 'a comparison' : exact ? 'a colon' : '"min-" or "max-"';
        report(feature, `Write ${feature.text} with ${how}`, {
          args: [wantsContext ? 'context' : 'prefix'],
          fix: wantsContext ? toContext(feature) : undefined,
          unsafe: riskOf(feature, root.language),
        });
      }
    },
  }),
});
