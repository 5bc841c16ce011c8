import { expect, test } from 'vitest';
import { check, less, scss, tolerated } from '../harness.js';

const rule = 'no-duplicate-at-import-rules';

test.each([
  '.day { @import "c"; } .night { @import "c"; }',
  '@if $a { @import "c"; } @else { @import "c"; }',
  '@import "c"; .night { @import "c"; «@import "c"»; }',
])('each block of Sass has its own imports: %s', (marked) => check(rule, true, marked, scss));

test.each([
  '@import "a"; @import (multiple) "a"; @import (less, multiple) "a"; @import (less, multiple) "a";',
  '@import (reference) "a"; @import (reference) "b"; «@import (reference) "a"»;',
  '@import (reference) "a"; @import "a";',
])('the options of Less count: %s', (marked) => check(rule, true, marked, less));

test('a repeat that only Stylelint reports is tolerated', async () => {
  expect(await tolerated(rule, true, 'a { @import "c"; } b { @import "c"; @import "d"; }', scss)).toEqual(['import']);
});
