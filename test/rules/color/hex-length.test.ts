import { test } from 'vitest';
import { check } from '../harness.js';

const rule = 'color-hex-length';

test('shortens only colors whose digits come in pairs', () =>
  check(rule, 'short', 'a { color: «#FFAA0088»; background: #ffaa01 }', {
    fixed: 'a { color: #FA08; background: #ffaa01 }',
  }));

test('lengthens colors inside functions, but not fragments of URLs', () =>
  check(rule, 'long', 'a { fill: url(#abc) var(--a, «#abc») }', { fixed: 'a { fill: url(#abc) var(--a, #aabbcc) }' }));
