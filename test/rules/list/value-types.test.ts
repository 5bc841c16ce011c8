import { expect, test } from 'vitest';
import { check, scss } from '../harness.js';

const rule = 'value-type-custom-property-required-list';
const types = ['color', 'length'];

test.each([
  ['each typed part', 'a { BORDER: «1px» /* 2px */ solid «RED»; margin: «0» auto 5%; line-height: 0 }'],
  ['a function and its arguments', 'a { color: «light-dark(«#000», «rgb(1 1 1)»)» }'],
  ['the operands of a calculation', 'a { width: calc(100% - («1px» + min(«2em», 3%)) * 2) }'],
  ['no custom property or descriptor', 'a { --a: red } @font-face { color: red }'],
  ['nothing in a value that does not fit', 'a { color: red 1px; unheard-of: red }'],
  ['the parts beside a known variable', 'a { border: «1px» var(--a, blue) «red» } b { --a: 1s; --a: solid }'],
  ['no function around a variable', 'a { --r: 255; box-shadow: rgb(var(--r) 0 0) «1px» «2px» }'],
  ['nothing beside an unknown variable', 'a { border: 1px solid var(--a) }'],
])('reports %s', (_, code) => check(rule, types, code));

test('leaves computed values alone', () => check(rule, types, 'a { $b: red; margin: 1px $c; top: #{1px} }', scss));

test('reads custom properties from reference files', () =>
  check(rule, types, 'a { border: «1px» solid var(--a) }', { references: [':root { --a: red }'] }));

test('knows the project’s own types', () =>
  check(rule, 'step', 'a { top: «small» }', {
    languageOptions: { syntax: { types: { step: 'small | large' }, properties: { top: '| <step>' } } },
  }));

test.each([
  [{ ignoreValues: ['0', '/^trans/'] }, 'a { margin: 0 «1px»; color: transparent }'],
  [{ ignoreValues: 'red' }, 'a { color: light-dark(red, «tan») }'],
  [{ ignoreValues: '/^light/' }, 'a { color: light-dark(red, tan) }'],
  [{ ignoreProperties: { length: '/^border/' } }, 'a { border: 1px solid «red»; top: «1px» }'],
  [
    { ignoreFunctions: { color: ['rgb', '/gradient/'] } },
    'a { background: linear-gradient(red «1px», tan) rgb(0 0 0) }',
  ],
])('takes %j', (options, code) => check(rule, [types, options], code));

test('names a type that does not exist', () =>
  expect(check(rule, 'colour', 'a { color: red }')).rejects.toThrow('"colour", which is not a type'));
