import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import type { AtRule, Stylesheet } from '../../syntax/tree.js';

/** Browsers look for the exact bytes `@charset "…";` at the start of a file. Gives each change that is needed. */
function* correctionsFor({ start, end, head, prelude }: AtRule, { text, hasBom }: Stylesheet): Generator<string> {
  if (hasBom) yield 'remove the byte-order mark, which overrides it';
  if (start > 0) yield 'move it to the very start of the file';
  if (head.text !== 'charset') yield 'write it in lower case';
  if (text.slice(head.end, prelude.start) !== ' ') yield 'put exactly one space after it';
  if (prelude.text[0] !== '"') yield 'put the encoding in double quotes';
  const label = /^(?:"[^"]*"|'[^']*')/.exec(prelude.text)?.[0];
  if (label && text.slice(prelude.start + label.length, end) !== ';')
    yield 'put a semicolon right after the closing quote';
}

export default defineRule({
  name: 'at-charset-rule-no-invalid',
  summary: 'Write `@charset` in the one form that browsers read.',
  why: 'Browsers find `@charset` by its exact bytes, before they parse anything. In any other form they ignore it, and may read the file in the wrong encoding.',
  reads: 'file',
  messageArgs: ['what to change'],
  primary: enabled,
  examples: [{ bad: "@charset 'utf-8';", good: '@charset "utf-8";' }],
  only: { atRule: ['charset'] },
  create: ({ report, sheet, root }) => ({
    atRule(atRule) {
      if (root.host !== 'file') return;
      for (const correction of correctionsFor(atRule, sheet))
        report(atRule, `Browsers ignore this @charset; ${correction}`, { args: [correction] });
    },
  }),
});
