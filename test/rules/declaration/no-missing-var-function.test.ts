import { test } from 'vitest';
import { check } from '../harness.js';

const rule = 'custom-property-no-missing-var-function';

test('reports names that the file declares, even later', () =>
  check(rule, true, 'a { top: «--a» var(--b, «--b») --c } @property --a {} b { --b: 0 }'));

test('knows where a name is wanted', () =>
  check(rule, true, 'a { --a: 0; transition: --a 1s; top: anchor(--a top); left: if(style(--a: 1): «--a»; else: 0) }'));
