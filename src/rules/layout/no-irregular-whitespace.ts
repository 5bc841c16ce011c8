import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { literalAt, matchesIn } from '../../syntax/literals.js';
import { span, type Token } from '../../syntax/span.js';
import { eachDescendant, type Root } from '../../syntax/tree.js';

const IRREGULAR = /[\v\f\x85\xa0\u1680\u180e\u2000-\u200b\u2028\u2029\u202f\u205f\u3000\ufeff]+/g;

/** In the strings of these, whitespace separates the names of areas. */
const GRID_PROPERTIES = new Set(['grid', 'grid-template', 'grid-template-areas']);

const codePointOf = (text: string): string => `U+${text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

/** Stylelint places a form feed before a node by counting from the node itself. Maps each offset to that distance. */
function formFeedShifts(root: Root): Map<number, number> {
  const shifts = new Map<number, number>();
  eachDescendant(root, ({ start, before }) => {
    for (const { index } of before.matchAll(/\f+/g)) shifts.set(start - before.length + index, before.length);
  });
  return shifts;
}

export default defineRule({
  name: 'no-irregular-whitespace',
  summary: 'Write no characters that only look like spaces.',
  why: 'A no-break or zero-width space usually comes with pasted text. CSS reads it as part of a name, so the selector or declaration stops working while it still looks right.',
  reads: 'file',
  perBlock: true,
  primary: enabled,
  examples: [{ bad: '.menu\u00a0.item {}', good: '.menu .item {}' }],
  create({ report, tolerate, follows, root, sheet: { text } }) {
    const reportRun = (run: Token, shift = 0) =>
      report(run, `Write a plain space, not ${codePointOf(run.text)}`, {
        stylelintAt: span(run.start + shift, run.end + shift),
      });
    const runs = [...matchesIn(text, root, IRREGULAR)];
    if (!runs.length) return {};
    return {
      root() {
        const shifts = text.includes('\f') ? formFeedShifts(root) : undefined;
        for (const run of runs) {
          const literal = literalAt(text, root, run.start);
          if (!literal) reportRun(run, shifts?.get(run.start));
          else if (literal === 'string' && follows('valid-strings-need-disable-comments')) tolerate(run);
        }
      },
      valueString(string, { name, value }) {
        if (!GRID_PROPERTIES.has(name)) return;
        for (const run of matchesIn(text, value.locate(string), IRREGULAR)) reportRun(run);
      },
    };
  },
});
