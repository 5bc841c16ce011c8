// The rules that limit how many empty lines may follow each other. To them, a line with spaces is not empty.
import { remove, type Edit } from '../../core/edit.js';
import { count, flags } from '../../core/options.js';
import { defineRule, type Example, type Visitor } from '../../core/rule.js';
import { findLiterals, literalAt, matchesIn } from '../../syntax/literals.js';
import { lazy } from '../../syntax/memo.js';
import { span, tokenOf, type Span, type Token } from '../../syntax/span.js';
import type { Root } from '../../syntax/tree.js';

const primary = count('The most empty lines in a row.');

const messageArgs = ['the limit'];

const message = (max: number, place = ''): string =>
  max ? `Leave at most ${max} empty line${max > 1 ? 's' : ''} in a row${place}` : `Leave no empty lines${place}`;

/** Removes the line breaks that make more than `max` empty lines. */
function removeSurplus({ start, text }: Token, max: number): Edit[] {
  if (text.indexOf('\n') === text.lastIndexOf('\n')) return [];
  return [...text.matchAll(/(?:\r?\n){2,}/g)].flatMap(({ 0: run, index }) => {
    const breaks = run.match(/\r?\n/g) ?? [];
    const kept = breaks.slice(0, max + 1).join('');
    return kept === run ? [] : remove(span(start + index + kept.length, start + index + run.length));
  });
}

/** A rule for one kind of place. `visit` passes each place to `check`, with the span to report. */
const within = (
  name: string,
  place: string,
  example: Example,
  visit: (check: (place: Token, at: Span) => void, text: string) => Visitor,
) =>
  defineRule({
    name,
    summary: `Limit the empty lines in ${place}.`,
    why: `An empty line usually separates statements, so one inside ${place} makes it look as if it ended there.`,
    messageArgs,
    reads: 'node',
    fixable: true,
    primary,
    examples: [{ options: 0, ...example }],
    create: ({ primary: max, report, sheet }) =>
      visit((token, at) => {
        const fix = removeSurplus(token, max);
        if (fix.length) report(at, message(max, ` in ${place}`), { args: [max], fix });
      }, sheet.text),
  });

const inFunctions = within(
  'function-max-empty-lines',
  'a function',
  { bad: 'a { transform: scale(\n\n  2\n) }', good: 'a { transform: scale(\n  2\n) }' },
  (check) => ({
    valueFunction(fn, { value }) {
      if (!fn.name || !fn.text.includes('\n')) return;
      const { start, end } = value.locate(fn);
      // Stylelint points at the character before the function.
      check({ start, end, text: fn.text }, span(start - 1, end));
    },
  }),
);

const inSelectors = within(
  'selector-max-empty-lines',
  'a selector',
  { bad: 'a,\n\nb {}', good: 'a,\nb {}' },
  (check) => ({
    styleRule: ({ selector }) => check(selector, selector),
  }),
);

const inValues = within(
  'value-list-max-empty-lines',
  'a value',
  { bad: 'a { transition: top 1s,\n\n  left 2s }', good: 'a { transition: top 1s,\n  left 2s }' },
  (check, text) => ({
    declaration(declaration) {
      const { value, semicolon, important, end } = declaration;
      check(semicolon && !important ? tokenOf(text, value.start, end) : value, declaration);
    },
  }),
);

/**
 * Stylelint counts each `//` comment as the block comment that it would be in CSS, two characters longer, and points that
 * much further. Returns a function that does the same for offsets, which must come in order.
 */
function pastLineComments(text: string, root: Root): (offset: number) => number {
  const literals = root.lineComments ? findLiterals(text.slice(root.start, root.end), true) : [];
  const starts = literals.map(({ from }) => root.start + from).filter((start) => text.startsWith('//', start));
  let passed = 0;
  return (offset) => {
    while ((starts[passed] ?? offset) < offset) passed++;
    return offset + 2 * passed;
  };
}

const anywhere = defineRule({
  name: 'max-empty-lines',
  summary: 'Limit the empty lines that follow each other.',
  why: 'Long runs of empty lines push related code off the screen, and runs of different lengths suggest a structure that is not there.',
  messageArgs,
  reads: 'file',
  fixable: true,
  primary,
  secondary: { ignore: flags({ comments: 'Allow any number inside comments.' }) },
  examples: [
    { options: 1, bad: 'a {}\n\n\nb {}', good: 'a {}\n\nb {}' },
    { options: [1, { ignore: ['comments'] }], bad: '/* Links */\n\n\na {}', good: '/* Links\n\n\n*/\na {}' },
  ],
  create: ({ primary: max, options, report, sheet: { text, lines } }) => ({
    root(root) {
      const shift = lazy(() => pastLineComments(text, root));
      for (const run of matchesIn(text, root, /^(?:\r?\n)+|(?:\r?\n){2,}/g)) {
        const firstEmpty = lines.lineAt(run.start) + (run.start === root.start ? 0 : 1);
        const lineAfter = lines.lineAt(run.end);
        // What follows the file's last line break counts as a line, unless that would forbid the break itself.
        const lastEmpty = run.end === text.length && max > 0 ? lineAfter : lineAfter - 1;
        if (lastEmpty - firstEmpty < max) continue;
        const literal = literalAt(text, root, run.start);
        if (literal === 'string' || (literal && options.ignore.has('comments'))) continue;
        const surplus = lastEmpty - firstEmpty + 1 - max;
        const isWholeFile = run.text.length === text.length;
        const kept = isWholeFile ? Math.max(max, 1) + 1 : Math.max(lineAfter - surplus, 1);
        const fix = kept < lineAfter ? remove(span(lines.startOf(kept), run.end)) : undefined;
        for (let line = firstEmpty + max; line <= lastEmpty; line++) {
          const start = lines.startOf(line);
          const shifted = Math.min(shift()(start), text.length);
          report(span(start, start), message(max), { args: [max], fix, stylelintAt: span(shifted, shifted) });
        }
      }
    },
  }),
});

export default [anywhere, inFunctions, inSelectors, inValues];
