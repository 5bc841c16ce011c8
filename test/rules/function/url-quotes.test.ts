import { test } from 'vitest';
import { check, less, scss } from '../harness.js';

const rule = 'function-url-quotes';

test('adds quotes in values and preludes', () =>
  check(rule, 'always', '@import url( «a.css »); a { mask: URL(«b.svg») }', {
    fixed: '@import url( "a.css" ); a { mask: URL("b.svg") }',
  }));

test('removes only the quotes that can go', () =>
  check(rule, 'never', 'a { mask: url(«"a.svg"»), url("a b.svg"), url("a(1).svg") }', {
    fixed: 'a { mask: url(a.svg), url("a b.svg"), url("a(1).svg") }',
  }));

test('reverses itself for an empty address', () =>
  check(rule, ['always', { except: ['empty'] }], 'a { mask: url(«""»), url() }', {
    fixed: 'a { mask: url(), url() }',
  }));

test('leaves expressions alone', () =>
  check(rule, 'always', 'a { mask: url($dir + "a.svg"), url(#{$dir}/a.svg) }', scss));

test('does not quote code', () => check(rule, 'always', 'a { mask: url(«~"a.svg"»), url(@file) }', less));
