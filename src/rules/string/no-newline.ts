import { enabled, flags } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainRule } from '../../css/dialect.js';
import { interpolationsIn } from '../../css/sass/expression.js';
import type { Fragment } from '../../syntax/fragment.js';
import { findLiterals } from '../../syntax/literals.js';
import { part } from '../../syntax/span.js';

/** The offsets of the line breaks in a string that no backslash escapes. */
const bareLineBreaks = (string: string): number[] =>
  [...string.matchAll(/\\(?:\r\n|[^])|\r?\n/g)].filter(([found]) => found[0] !== '\\').map(({ index }) => index);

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
        const breaks = bareLineBreaks(string).map((at) => from + at);
        // What Sass interpolates is code, in which a line may break.
        const code = root.language === 'sass' ? interpolationsIn(fragment.text) : [];
        const end = breaks.find((at) => !code.some((each) => each.from < at && at < each.to));
        if (end) report(part(from, end), 'A string cannot hold a line break; write "\\A" for one');
        else if (breaks.length || follows('valid-strings-need-disable-comments')) tolerate(part(from, to));
      }
    }

    return {
      styleRule: (rule) => mayBreak(rule.selector) && isPlainRule(rule) && check(rule.selector),
      atRule: ignore.has('at-rule-preludes') ? undefined : ({ prelude }) => check(prelude),
      declaration: ignore.has('declaration-values') ? undefined : ({ value }) => check(value),
    };
  },
});
