import { test } from 'vitest';
import { check, scss } from '../harness.js';

const rule = 'declaration-property-value-keyword-no-deprecated';

test('writes the successor, also inside color functions', () =>
  check(rule, true, 'a { overflow: clip «OVERLAY»; color: light-dark(«MenuText», var(--b, menu)) }', {
    fixed: 'a { overflow: clip auto; color: light-dark(MenuText, var(--b, menu)) }',
    unsafe: 'a { overflow: clip auto; color: light-dark(CanvasText, var(--b, menu)) }',
  }));

test('only reports a keyword that has no successor', () =>
  check(rule, true, 'a { word-break: «break-word»; overflow-wrap: break-word }'));

test('ignoreKeywords', () =>
  check(rule, [true, { ignoreKeywords: ['/^min-/'] }], 'a { width: min-intrinsic; width: «intrinsic» }'));

test('leaves a word that a preprocessor may join with another', () =>
  check(rule, true, 'a { color: window + $b; color: window #{$b} }', scss));
