import { test } from 'vitest';
import { check, less, scss } from '../harness.js';
import { testFamily } from './table.js';

testFamily('selector-attribute-brackets', [
  ['space-inside', 'always', '[«l»an«g]», [  dir  ] {}', '[ lang ], [  dir  ] {}'],
  ['space-inside', 'never', '[« »title="[ a ]"« ]» {}', '[title="[ a ]"] {}'],
]);

testFamily('selector-attribute-operator', [
  ['space-after', 'always', '[lang|«=»en][title= "a=b"] {}', '[lang|= en][title= "a=b"] {}'],
  ['space-after', 'never', '[lang|«= »en][dir=rtl] {}', '[lang|=en][dir=rtl] {}'],
  ['space-before', 'always', '[lang«|»=en][dir =rtl] {}', '[lang |=en][dir =rtl] {}'],
  ['space-before', 'never', '[lang «|»=en][dir] {}', '[lang|=en][dir] {}'],
]);

testFamily('selector-combinator', [
  ['space-after', 'always', 'p«>»q:nth-child(2n+1) {}', 'p> q:nth-child(2n+1) {}'],
  ['space-after', 'always', 'p { >q, s + {} #{$a}>q {} }', undefined, scss],
  ['space-before', 'never', 'p «~» q /deep/ s {}', 'p~ q /deep/ s {}'],
  ['space-after', 'never', 'p«+ »q {}', 'p+q {}'],
  ['space-before', 'always', 'p«+» q {}', 'p + q {}'],
]);

test.each([
  ['p«\n  »q  >  s:not(a«\t»b) {}', 'p q  >  s:not(a b) {}'],
  ['p\n/* a */\nq {}', undefined],
])('selector-descendant-combinator-no-non-space: %j', (marked, fixed) =>
  check('selector-descendant-combinator-no-non-space', true, marked, { fixed }),
);

testFamily('selector-list-comma', [
  ['newline-after', 'always', 'p«, \n»b {}', 'p,\n \nb {}'],
  ['newline-after', 'never-multi-line', 'p«, // why\n»b {}', undefined, scss],
  ['space-after', 'always', 'p«,»:is(q,s)[title=","] .a\\,b {}', 'p, :is(q,s)[title=","] .a\\,b {}'],
  ['space-after', 'always', '.mixin(@a,@b) {}', undefined, less],
  ['space-before', 'never', 'p «,» .a\\ «,» q {}', 'p, .a\\ , q {}'],
  ['newline-after', 'always', 'p, /* a */\nq«, »s {}', 'p, /* a */\nq,\n s {}'],
  ['newline-after', 'always', 'p, // why\nq {}', undefined, scss],
  ['newline-before', 'never-multi-line', 'p , q {} p\n«,» q {}', 'p , q {} p, q {}'],
  ['newline-after', 'always-multi-line', 'p, q {} b\n i«, »u {}', 'p, q {} b\n i,\n u {}'],
  ['newline-before', 'always', 'p «,» q {}', 'p\n , q {}'],
  ['newline-before', 'always-multi-line', 'p , q {} b\n i «,» u {}', 'p , q {} b\n i\n , u {}'],
  ['space-after', 'never', 'p«, »q {}', 'p,q {}'],
  ['space-after', 'always-single-line', 'p«,»q {} b\n i,u {}', 'p, q {} b\n i,u {}'],
  ['space-after', 'never-single-line', 'p«, »q {} b\n i, u {}', 'p,q {} b\n i, u {}'],
  ['space-before', 'always', 'p«,» q {}', 'p , q {}'],
  ['space-before', 'always-single-line', 'p«,» q {} b\n i, u {}', 'p , q {} b\n i, u {}'],
  ['space-before', 'never-single-line', 'p «,» q {} b\n i , u {}', 'p, q {} b\n i , u {}'],
]);

testFamily('selector-pseudo-class-parentheses', [
  ['space-inside', 'always', 'p:hover:not(«.»a«b)» {}', 'p:hover:not( .ab ) {}'],
  ['space-inside', 'never', ':is(« »p, :not(\nq\n)« )» {}', ':is(p, :not(\nq\n)) {}'],
]);
