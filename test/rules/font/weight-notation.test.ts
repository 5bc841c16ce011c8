import { test } from 'vitest';
import { check } from '../harness.js';

const rule = 'font-weight-notation';

test('finds the one weight of the shorthand', () =>
  check(rule, 'numeric', 'a { font: normal «bold» 1em/normal Arial Bold; font: «normal» normal 1em serif }', {
    fixed: 'a { font: normal 700 1em/normal Arial Bold; font: 400 normal 1em serif }',
  }));

test('reports relative weights without a fix', () => check(rule, 'numeric', 'a { font-weight: «bolder» }'));

test('can allow relative weights', () =>
  check(rule, ['numeric', { ignore: ['relative'] }], 'a { font-weight: lighter }'));

test('names both ends of a range', () =>
  check(rule, 'named-where-possible', '@font-face { font-weight: «400» «700» } a { font: 500 1em/400 serif }', {
    unsafe: '@font-face { font-weight: normal bold } a { font: 500 1em/400 serif }',
  }));

test('finds the weight after the angle of an oblique font', () =>
  check('font-weight-notation', 'numeric', 'a { font: oblique 14deg «bold» 1em serif }', {
    fixed: 'a { font: oblique 14deg 700 1em serif }',
  }));
