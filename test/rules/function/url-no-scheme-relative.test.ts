import { test } from 'vitest';
import { check, scss } from '../harness.js';

const rule = 'function-url-no-scheme-relative';

test('reports values and imports', () =>
  check(
    rule,
    true,
    '@import url(«"//a.example/a.css"»); a { mask: url(«//a.example»), url(/a), url(https://a.example) }',
  ));

test('leaves computed addresses alone', () => check(rule, true, 'a { mask: url("//#{$host}/a.svg") }', scss));
