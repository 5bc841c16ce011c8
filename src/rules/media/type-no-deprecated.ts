import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { deprecatedMediaTypes } from '../../css/deprecated.js';
import { mediaQueriesOf } from '../../css/media-queries.js';

export default defineRule({
  name: 'media-type-no-deprecated',
  summary: 'Use no media types but `all`, `print` and `screen`, as the others match nothing.',
  why: 'Browsers match no device to these types, so their rules never apply. A media feature, such as `pointer`, tests what the type was meant to.',
  reads: 'node',
  messageArgs: ['the media type'],
  primary: enabled,
  secondary: { ignoreMediaTypes: names('The media types to allow.') },
  examples: [
    { bad: '@media handheld {}', good: '@media (pointer: coarse) {}' },
    { options: [true, { ignoreMediaTypes: ['speech'] }], bad: '@media aural {}', good: '@media speech {}' },
  ],
  only: { atRule: ['media'] },
  create: ({ options, report }) => ({
    atRule(atRule) {
      for (const { type } of mediaQueriesOf(atRule)) {
        if (!type || !deprecatedMediaTypes.has(type.text.toLowerCase()) || options.ignoreMediaTypes(type.text))
          continue;
        report(type, `The media type "${type.text}" is deprecated and matches nothing; test a media feature instead`, {
          args: [type.text],
        });
      }
    },
  }),
});
