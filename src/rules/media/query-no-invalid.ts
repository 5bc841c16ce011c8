import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isRangeFeature, withoutBound } from '../../css/media-features.js';
import { mediaQueriesOf, type MediaFeature } from '../../css/media-queries.js';
import type { TextPart } from '../../syntax/span.js';
import { parseValue } from '../../syntax/value.js';

/** Why a feature that fits the grammar still cannot be used in its form. */
function misuseOf({ form, name }: MediaFeature): string | undefined {
  const feature = name.text.toLowerCase();
  if (feature.startsWith('--')) return form === 'boolean' ? undefined : 'a custom media query takes no value';
  if (form === 'plain') return undefined;
  if (withoutBound(feature) !== feature) return '"min-" and "max-" go only with a colon and a value';
  return form === 'range' && !isRangeFeature(feature) ? `the values of "${name.text}" cannot be compared` : undefined;
}

export default defineRule({
  name: 'media-query-no-invalid',
  summary: 'Write media queries that follow the grammar, as others never match.',
  why: 'A browser reads an invalid query as `not all`, so the rules inside it never apply.',
  reads: 'node',
  messageArgs: ['the query', 'the reason, if one is known'],
  primary: enabled,
  secondary: { ignoreFunctions: names('The functions that a build step replaces, such as `theme`.') },
  examples: [
    { bad: '@media not(color) {}', good: '@media not (color) {}' },
    { bad: '@media (min-width > 30em) {}', good: '@media (width > 30em) {}' },
    {
      options: [true, { ignoreFunctions: ['theme'] }],
      bad: '@media (width >= token(md)) {}',
      good: '@media (width >= theme(md)) {}',
    },
  ],
  only: { atRule: ['media'] },
  create({ options, report }) {
    const callsIgnored = (text: string) =>
      parseValue(text).all.some((node) => node.type === 'function' && options.ignoreFunctions(node.head.text));
    const invalid = (at: TextPart, reason = '') =>
      report(at, `Invalid media query "${at.text.trim()}"${reason && `: ${reason}`}`, { args: [at.text, reason] });
    return {
      atRule(atRule) {
        for (const query of mediaQueriesOf(atRule)) {
          const unreadable = query.valid ? query.unreadable : [query];
          if (unreadable.length && !callsIgnored(query.text)) unreadable.forEach((each) => invalid(each));
          for (const feature of query.features) {
            const misuse = misuseOf(feature);
            if (misuse) invalid({ ...feature.padded, text: feature.text }, misuse);
          }
        }
      },
    };
  },
});
