// The whitespace in the definitions of Sass variables, mixins and functions, and in the condition of `@else if`.
import type { NameFilters } from '../../core/rule.js';
import { span } from '../../syntax/span.js';
import type { Declaration } from '../../syntax/tree.js';
import type { SpacingCheck } from './check.js';
import { family, type Visit } from './family.js';
import { gapAfter, gapBefore, gapPastComments } from './gaps.js';
import { indentedLineEnd } from './kinds.js';

const eachColon =
  (judge: (check: SpacingCheck, colon: number, declaration: Declaration) => void): Visit =>
  (check) => ({
    declaration(declaration) {
      const { property, value } = declaration;
      if (!check.holdsIn(value.text)) return;
      const colon = check.text[property.end] === ':' ? property.end : gapPastComments(check.text, property.end).end;
      if (check.text[colon] === ':') judge(check, colon, declaration);
    },
  });

const colon = family({
  token: 'colon',
  tokens: 'the colon of a Sass variable',
  construct: 'value',
  why: 'Variables come in long lists, which are scanned by name and by value.',
  sample: '$gap«:» 1em;',
  multiLineSample: '$fonts:»\n  Arial,\n  sans-serif;',
  only: { declaration: ['$'] },
  visit: eachColon((check, at) => check.judge(check.gapBeside(at), span(at, at + 1))),
});

/** A map or list may open its parentheses on the colon's line. */
const opensLines = ({ value: { text } }: Declaration): boolean =>
  text.includes('\n') && /^\([^]*\)(?:\s*!default)?$/.test(text);

const indentationOf = (text: string, { start }: Declaration): string =>
  /^[\t ]*/.exec(text.slice(text.lastIndexOf('\n', start) + 1, start))?.[0] ?? '';

function newlineAfterColon(check: SpacingCheck, at: number, declaration: Declaration): void {
  const gap = gapAfter(check.text, at + 1);
  if (check.accepts(gap) || opensLines(declaration)) return;
  const secondLine = check.requirement.lines && /\n([\t ]*)\S/.exec(declaration.value.text)?.[1];
  const indentation = secondLine ?? indentationOf(check.text, declaration);
  check.judge(gap, span(at, at + 1), { kind: indentedLineEnd(indentation) });
}

/** `start` matches a prelude up to the parenthesis. */
const beforeParentheses = (atRuleName: string, start: RegExp): { only: NameFilters; visit: Visit } => ({
  only: { atRule: [atRuleName] },
  visit: (check) => ({
    atRule({ head, prelude }) {
      const length = head.text === atRuleName ? start.exec(prelude.text)?.[0].length : undefined;
      if (length === undefined) return;
      const at = prelude.start + length;
      check.judge(gapBefore(check.text, at), span(at, at + 1));
    },
  }),
});

const NAME = /^[^\s(/]+\s*(?=\()/;
const WHY_DEFINITION = 'A definition is often found by searching for its name and the parenthesis after it.';

const condition = family({
  token: 'parenthesis of the condition',
  tokens: 'the parentheses of an `@else if` condition',
  why: 'Without a space, `if(…)` reads like a call of the Sass function of that name.',
  sample: '@if $a {} @else if «($b) {}',
  ...beforeParentheses('else', /^if\s*(?=\()/),
});

const functionParameters = family({
  token: 'parameters of the function',
  tokens: 'the parameters of a `@function`',
  why: WHY_DEFINITION,
  sample: '@function double «($n) { @return $n * 2; }',
  ...beforeParentheses('function', NAME),
});

const mixinParameters = family({
  token: 'parameters of the mixin',
  tokens: 'the parameters of a `@mixin`',
  why: WHY_DEFINITION,
  sample: '@mixin size «($n) { width: $n; }',
  ...beforeParentheses('mixin', NAME),
});

export default [
  colon('scss/dollar-variable-colon-newline-after', {
    keywords: ['always', 'always-multi-line'],
    visit: eachColon(newlineAfterColon),
  }),
  colon('scss/dollar-variable-colon-space-after', {
    keywords: ['always', 'never', 'always-single-line', 'at-least-one-space'],
  }),
  colon('scss/dollar-variable-colon-space-before', { keywords: ['always', 'never'] }),
  condition('scss/at-else-if-parentheses-space-before'),
  functionParameters('scss/at-function-parentheses-space-before'),
  mixinParameters('scss/at-mixin-parentheses-space-before'),
];
