import { test } from 'vitest';
import { check, scss } from '../harness.js';

const rule = 'property-no-deprecated';

test.each([
  ['a { «grid-row-gap»: $a; «word-wrap»: anywhere }', 'a { row-gap: $a; overflow-wrap: anywhere }'],
  ['a { «page-break-after»: always; «page-break-inside»: avoid }', 'a { break-after: page; break-inside: avoid }'],
])('an alias is safe to rename: %s', (marked, fixed) => check(rule, true, marked, { ...scss, fixed }));

test.each([
  ['a { order: 1; «-webkit-box-ordinal-group»: 2 }', 'a { order: 1; order: 2 }'],
  ['a { display: -webkit-box; «-webkit-box-align»: center }', 'a { display: -webkit-box; align-items: center }'],
  ['a { «scroll-snap-margin»: 1px }', 'a { scroll-margin: 1px }'],
  ['a { «page-break-before»: var(--a) }', 'a { break-before: var(--a) }'],
  ['a { «page-break-inside»: avoid-column }', 'a { break-inside: avoid-column }'],
])('another property or value is unsafe: %s', (marked, unsafe) => check(rule, true, marked, { unsafe }));

test('there is no fix that writes an invalid value', () =>
  check(rule, true, 'a { «-webkit-box-align»: middle; «page-break-inside»: always }'));
