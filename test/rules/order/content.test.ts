import { expect, test } from 'vitest';
import { check, checker, less, scss } from '../harness.js';

const name = 'order/order';
const include = { type: 'at-rule', name: 'include' };

test.each([
  [[['custom-properties', 'declarations']], 'a { top: 0; «--a: 0» }', 'a { --a: 0; top: 0; }'],
  [[['custom-properties', 'declarations']], 'a { top: 0; «--#{$b}c: 0;» }', 'a { --#{$b}c: 0; top: 0; }'],
  [[['dollar-variables', 'declarations']], 'a { top: 0; «$a: 0;» }', 'a { $a: 0; top: 0; }'],
  [[['declarations', 'rules']], 'a { b { left: 0 } «top: 0» }', 'a { top: 0; b { left: 0 } }'],
  [[['rules', 'at-rules']], 'a { @media print {} top: 0; «b {}» }', 'a { b {} @media print {} top: 0; }'],
  [[['declarations', 'rules']], 'b {} top: 0;'],
  [[[{ type: 'rule', selector: '^&' }, 'rules']], 'a { b {} «&:hover {}» }', 'a { &:hover {} b {} }'],
  [[['rules', { type: 'rule', selector: /^b/ }]], 'a { b {} «c {}» }', 'a { c {} b {} }'],
  [[['dollar-variables', { type: 'at-rule', hasBlock: true }]], 'a { @extend b; $a: 0; @media print { top: 0 } }'],
  [[[include, 'declarations', { ...include, hasBlock: true }]], 'a { @include b; top: 0; @include c { top: 0 } }'],
  [[[include, 'declarations', { ...include, parameter: '^late' }]], 'a { @include b; top: 0; @include late(); }'],
  [[['rules'], { unspecified: 'top' }], 'a { b {} «top: 0;» «left: 0;» }', 'a { top: 0; left: 0; b {} }'],
  [[['declarations'], { unspecified: 'bottom' }], 'a { b {} «top: 0;» }', 'a { top: 0; b {} }'],
  [[['declarations'], { unspecified: 'bottom' }], 'a { top: 0; b {} left: 0; }'],
  [[['declarations'], { unspecified: 'ignore' }], 'a { b {} top: 0; }'],
])('%j: %s', (...[setting, marked, fixed]) => check(name, setting, marked, { ...scss, fixed }));

test('Less variables and mixins', () =>
  check(name, [['at-variables', 'less-mixins']], 'a { .b(); «@c: 0;» }', { ...less, fixed: 'a { @c: 0; .b(); }' }));

test('a message names both kinds', async () => {
  const lint = await checker(name, [['custom-properties', { type: 'rule', name: 'states' }]]);
  expect(lint('a { &:hover {} --a: 0 }')[0].text).toBe(`Put custom properties before states (${name})`);
});

test('a parameter needs a name', () =>
  expect(checker(name, [[{ type: 'at-rule', parameter: 'a' }]])).rejects.toThrow('at item 1 must have a "name"'));
