import { flags, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { parseExpression } from '../../css/sass/expression.js';
import type { SassNode } from '../../css/sass/nodes.js';
import { textPartOf } from '../../syntax/span.js';
import { isInInterpolation } from './boundaries.js';
import { inScss } from './example.js';

function isOneVariable(value: SassNode): boolean {
  const [inner] = value.children;
  return (inner?.type === 'interpolation' && inner.text === value.text ? inner.value : value).type === 'variable';
}

const KEYWORD = /^[a-z][-a-z\d]*$/i;

export default defineRule({
  name: 'scss/media-feature-value-dollar-variable',
  summary: 'Take the values of media features from variables, or never do.',
  why: 'With variables, all files share the same few breakpoints. Without them, a query can be read without looking anything up.',
  reads: 'node',
  primary: oneOf({ always: 'Each value is one variable.', never: 'No value holds a variable.' }),
  secondary: { ignore: flags({ keywords: 'Keywords, such as `dark` and `fine`.' }) },
  examples: inScss(
    { options: 'always', bad: '@media (min-width: 40em) {}', good: '@media (min-width: $tablet) {}' },
    { options: 'never', bad: '@media (min-width: $tablet) {}', good: '@media (min-width: 40em) {}' },
    {
      options: ['always', { ignore: ['keywords'] }],
      bad: '@media (min-width: 40em) {}',
      good: '@media (pointer: fine) {}',
    },
  ),
  only: { atRule: ['media'] },
  create: ({ primary, options, report, tolerate, follows }) => ({
    atRule({ head, prelude: { text } }) {
      if (head.text !== 'media' || !text.includes(':')) return;
      for (const feature of parseExpression(text).all) {
        if (feature.type !== 'entry' || isInInterpolation(feature)) continue;
        const { key, value } = feature;
        // For stylelint-scss a value ends at the first closing parenthesis.
        const at = textPartOf(text, value.from, value.from + value.text.search(/\)|$/));
        if (at.text.length === 1 && follows('scss-one-character-features-unchecked')) continue;
        if (primary === 'never') {
          if (at.text.includes('$')) report(at, `Write the value of "${key.text}" without variables`);
        } else if (at.text && !isOneVariable(value) && !(options.ignore.has('keywords') && KEYWORD.test(at.text))) {
          report(at, `Use one variable as the value of "${key.text}"`);
        } else if (value.children.length) {
          tolerate(at);
        }
      }
    },
  }),
});
