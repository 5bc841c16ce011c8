import { test } from 'vitest';
import { check, scss } from '../harness.js';

test.each([
  [
    'scss/function-disallowed-list',
    ['random', '/^dark/'],
    'a { top: math.«random»(1) f(«darken»($b)) «random»() lighten($b) }',
  ],
  ['scss/function-disallowed-list', ['twice'], '@function twice($a) { @return «twice»($a); } @include twice(1);'],
  ['scss/function-disallowed-list', ['invert'], 'a { filter: invert(1); color: color.«invert»(red) }'],
  ['scss/at-import-partial-extension-allowed-list', ['scss'], '@import "a.scss", "b.«sass»", "c"; @import "d.css";'],
  [
    'scss/at-import-partial-extension-allowed-list',
    [/^s/],
    '@import "a.SCSS"; @import "b.«less»"; @import url(c.less);',
  ],
  ['scss/at-import-partial-extension-disallowed-list', ['scss'], '@import "a.«scss»", "b.sass", "c";'],
  ['scss/at-import-partial-extension-disallowed-list', [/^s/], '@import "a.«sass»"; @import "https://a.test/b.scss";'],
])('%s %s: %s', (rule, list, marked) => check(rule, [list], marked, scss));
