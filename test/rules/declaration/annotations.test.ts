import { describe, test } from 'vitest';
import { check, scss } from '../harness.js';

describe('declaration-no-important', () => {
  const rule = 'declaration-no-important';

  test('reports any spelling', () => check(rule, true, 'a { top: 0 «! IMPORTANT»; content: "!important" }'));
});

describe('annotation-no-unknown', () => {
  const rule = 'annotation-no-unknown';

  test('reports unknown and misplaced annotations', () =>
    check(rule, true, 'a { top: 0 «!importnat»; left: «!important» 0; right: 0 !important }'));

  test('can learn annotations', () =>
    check(rule, [true, { ignoreAnnotations: ['default'] }], 'a { $a: 0 !default; $b: 0 «!global» }', scss));
});
