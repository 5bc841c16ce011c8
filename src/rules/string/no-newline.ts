import { enabled, flags } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainRule } from '../../css/dialect.js';
import type { Fragment } from '../../syntax/fragment.js';
import { findLiterals } from '../../syntax/literals.js';
import { part } from '../../syntax/span.js';

/** The offset of the first line break in a string that no backslash escapes. */
function bareLineBreak(string: string): number | undefined {
  for (const { 0: found, index } of string.matchAll(/\\(?:\r\n|[^])|\r?\n/g)) if (found[0] !== '\\') return index;
  return undefined;
}

export default defineRule({
  name: 'string-no-newline',
  summary: 'Break no string over lines without a backslash.',
  why: 'In CSS a line break ends a string with an error, and the browser drops the whole declaration or rule. The cause is often a missing quote.',
  reads: 'node',
  primary: enabled,
  secondary: {
    ignore: flags({
      'at-rule-preludes': 'Leave the preludes of at-rules alone.',
      'declaration-values': 'Leave the values of declarations alone.',
    }),
  },
  examples: [
    { bad: 'a { content: "one\ntwo" }', good: 'a { content: "one\\Atwo" }' },
    { options: [true, { ignore: ['at-rule-preludes'] }], bad: 'a { content: "one\ntwo" }', good: '@warn "one\ntwo";' },
    {
      options: [true, { ignore: ['declaration-values'] }],
      bad: '@warn "one\ntwo";',
      good: 'a { content: "one\ntwo" }',
    },
  ],
  create({ options: { ignore }, report, tolerate, follows, root }) {
    const mayBreak = ({ text }: Fragment) => text.includes('\n') && /["']/.test(text);

    function check(fragment: Fragment): void {
      if (!mayBreak(fragment)) return;
      for (const { type, from, to } of findLiterals(fragment.text, root.lineComments)) {
        const string = fragment.text.slice(from, to);
        if (type !== 'string' || !string.includes('\n')) continue;
        const length = bareLineBreak(string);
        if (length) report(part(from, from + length), 'A string cannot hold a line break; write "\\A" for one');
        else if (follows('valid-strings-need-disable-comments')) tolerate(part(from, to));
      }
    }

    return {
      styleRule: (rule) => mayBreak(rule.selector) && isPlainRule(rule) && check(rule.selector),
      atRule: ignore.has('at-rule-preludes') ? undefined : ({ prelude }) => check(prelude),
      declaration: ignore.has('declaration-values') ? undefined : ({ value }) => check(value),
    };
  },
});
