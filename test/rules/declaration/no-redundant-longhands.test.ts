import { test } from 'vitest';
import { check, scss } from '../harness.js';

const rule = 'declaration-block-no-redundant-longhand-properties';

test('merges a run of longhands', () =>
  check(rule, true, 'a {\n  «column-gap: 1px !important;\n  row-gap: 2px !important;»\n}', {
    fixed: 'a {\n  gap: 2px 1px !important;\n}',
  }));

test('reports the last of scattered longhands', () =>
  check(rule, true, 'a { grid-row-end: 2; /* why */ top: 0; «grid-row-start: 1» }', {
    fixed: 'a { grid-row: 1 / 2; /* why */ top: 0 }',
  }));

test('ignores fallbacks, mixed importance and CSS-wide keywords', () =>
  check(
    rule,
    true,
    'a { row-gap: 1px; row-gap: 1lh; column-gap: 0; overflow-x: auto !important; overflow-y: auto; flex-direction: inherit; flex-wrap: wrap }',
  ));

test('repeats short lists for each layer', () =>
  check(
    rule,
    true,
    'a { «-moz-transition-property: top, left; -moz-transition-duration: 1s; -moz-transition-timing-function: steps(1, end); -moz-transition-delay: 0s, 2s» }',
    { unsafe: 'a { -moz-transition: top 1s steps(1, end) 0s, left 1s steps(1, end) 2s }' },
  ));

test('sizes each row of a grid template', () =>
  check(rule, true, 'a { «grid-template-areas: "a" "b"; grid-template-rows: 1fr auto; grid-template-columns: 1fr» }', {
    fixed: 'a { grid-template: "a" 1fr "b" auto / 1fr }',
  }));

test('does not merge elliptical corners', () =>
  check(
    rule,
    true,
    'a { «border-top-left-radius: 1px 2px; border-top-right-radius: 0; border-bottom-right-radius: 0; border-bottom-left-radius: 0» }',
  ));

test('does not merge away a comment, or across the shorthand', () =>
  check(
    rule,
    true,
    'a { «row-gap: /* why */ 0; column-gap: 0;» overflow-x: auto; overflow: clip; «overflow-y: auto» }',
  ));

test('removes a longhand that repeats its shorthand', () =>
  check(rule, true, 'a { padding: 1px; «padding-top»: 1px; padding-left: 2px }', {
    fixed: 'a { padding: 1px; padding-left: 2px }',
  }));

test('keeps a repetition that has an effect', () =>
  check(rule, true, 'a { flex: 0; «flex-shrink»: 0; margin: 0; «margin-top»: 0 !important }'));

test('can do without some longhands', () =>
  check(rule, [true, { ignoreLonghands: ['outline-color'] }], 'a { «outline-width: 1px; outline-style: solid» }', {
    unsafe: 'a { outline: solid 1px }',
  }));

test('can ignore shorthands', () =>
  check(rule, [true, { ignoreShorthands: ['/gap/'] }], 'a { row-gap: 0; column-gap: 0 }'));

test('puts the rows of a grid template on one line', () =>
  check(rule, true, 'a { «grid-template-areas: "a"\n"b"; grid-template-rows: 1fr 2fr; grid-template-columns: 3fr» }', {
    fixed: 'a { grid-template: "a" 1fr "b" 2fr / 3fr }',
  }));

test.each(['a { «row-gap: 0; column-gap: -$gap» }', 'a { «grid-row-start: $from; grid-row-end: $to» }'])(
  'does not make arithmetic of %s',
  (marked) => check(rule, true, marked, scss),
);
