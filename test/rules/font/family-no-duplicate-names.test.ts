import { test } from 'vitest';
import { check } from '../harness.js';

const rule = 'font-family-no-duplicate-names';

test('compares names without their quotes', () =>
  check(rule, true, 'a { font: 1em "Fira Code", «Fira Code», serif, "serif", «SERIF» }'));

test('can allow repetitions', () =>
  check(rule, [true, { ignoreFontFamilyNames: ['monospace'] }], 'a { font-family: monospace, monospace }'));
