import { test } from 'vitest';
import { check } from '../harness.js';

const rule = 'declaration-block-no-shorthand-property-overrides';

test('knows longhands, flow-relative longhands and resets', () =>
  check(rule, true, 'a { Top: 0; «inset»: 0; margin-inline: 0; «margin»: 0; font-kerning: none; «font»: menu }'));

test('minds order, prefixes and blocks', () =>
  check(rule, true, 'a { gap: 0; row-gap: 0; -moz-column-count: 1; columns: 1; b { flex-grow: 1 } flex: 1 }'));
