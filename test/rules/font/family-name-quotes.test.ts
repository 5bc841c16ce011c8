import { test } from 'vitest';
import { check, less } from '../harness.js';

const rule = 'font-family-name-quotes';

test('quotes all but keywords', () =>
  check(rule, 'always-unless-keyword', 'a { font: bold 1em/1.2 «Inter», -apple-system, «"serif"» }', {
    fixed: 'a { font: bold 1em/1.2 "Inter", -apple-system, "serif" }',
    unsafe: 'a { font: bold 1em/1.2 "Inter", -apple-system, serif }',
  }));

test('quotes where that is recommended', () =>
  check(rule, 'always-where-recommended', "a { font-family: «Fira Code», «Code2000», «'Inter'» }", {
    fixed: 'a { font-family: "Fira Code", "Code2000", Inter }',
  }));

test('quotes where that is required', () =>
  check(rule, 'always-where-required', 'a { font-family: «"Fira Code"», «Exo 2b» }', {
    fixed: 'a { font-family: Fira Code, Exo 2b }',
    unsafe: 'a { font-family: Fira Code, "Exo 2b" }',
  }));

test('knows system fonts and angles from names', () =>
  check(rule, 'always-unless-keyword', 'a { font: menu; font: oblique 10deg 1em serif }'));

test('does not cut a name short, or make a keyword of one', () =>
  check(rule, 'always-where-recommended', 'a { font-family: «Gill Sans» Bold, «"default"» }'));

test('does not touch escapes or variables of Less', () =>
  check(rule, 'always-where-recommended', 'a { font: 1em «~»«"Inter"»; font-family: @stack }', less));
