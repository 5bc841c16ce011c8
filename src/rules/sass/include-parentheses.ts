import { insertAfter, replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { parseSignature } from '../../css/sass/signature.js';
import { skipSpace, skipSpaceBack } from '../../syntax/scan.js';
import { part } from '../../syntax/span.js';
import { inScss } from './example.js';

export default defineRule({
  name: 'scss/at-mixin-argumentless-call-parentheses',
  summary: 'Include mixins that take no arguments with parentheses, or without.',
  why: 'Sass reads both forms alike. With one of them, a search finds every call.',
  reads: 'node',
  fixable: true,
  messageArgs: ["the mixin's name"],
  primary: oneOf({ always: 'Write `@include reset()`.', never: 'Write `@include reset`.' }),
  examples: inScss(
    { options: 'always', bad: 'a { @include reset; }', good: 'a { @include reset(); }' },
    { options: 'never', bad: 'a { @include reset(); }', good: 'a { @include reset; }' },
  ),
  only: { atRule: ['include'] },
  create: ({ primary, report, follows }) => ({
    atRule({ head, prelude }) {
      const { text } = prelude;
      if (head.text !== 'include' || (primary === 'never' && !/\(\s*\)/.test(text))) return;
      const { call, parentheses, using } = parseSignature(text);
      if (!call.name || (using && follows('scss-include-with-using-unchecked'))) return;
      const name = call.head;
      const args = [name.text];
      if (primary === 'always') {
        if (!parentheses) report(name, `Add "()" after "${name.text}"`, { args, fix: insertAfter(name, '()') });
      } else if (parentheses && skipSpace(text, parentheses.from + 1) === parentheses.to - 1) {
        const from = prelude.comments.length ? parentheses.from : skipSpaceBack(text, parentheses.from);
        const fix = replace(part(from, parentheses.to), using?.from === parentheses.to ? ' ' : '');
        report(name, `Remove the empty parentheses after "${name.text}"`, { args, fix });
      }
    },
  }),
});
