import { less, scss } from '../harness.js';
import { testFamily } from './table.js';

testFamily('selector-attribute', [
  ['brackets-space-inside', 'always', '[«l»an«g]», [  dir  ] {}', '[ lang ], [  dir  ] {}'],
  ['brackets-space-inside', 'never', '[« »title="[ a ]"« ]» {}', '[title="[ a ]"] {}'],
  ['operator-space-after', 'always', '[lang|«=»en][title= "a=b"] {}', '[lang|= en][title= "a=b"] {}'],
  ['operator-space-before', 'never', '[lang «|»=en][dir] {}', '[lang|=en][dir] {}'],
]);

testFamily('selector-combinator', [
  ['space-after', 'always', 'p«>»q:nth-child(2n+1) {}', 'p> q:nth-child(2n+1) {}'],
  ['space-after', 'always', 'p { >q, s + {} #{$a}>q {} }', undefined, scss],
  ['space-before', 'never', 'p «~» q /deep/ s {}', 'p~ q /deep/ s {}'],
]);

testFamily('selector-descendant-combinator', [
  ['no-non-space', true, 'p«\n  »q  >  s:not(a«\t»b) {}', 'p q  >  s:not(a b) {}'],
  ['no-non-space', true, 'p\n/* a */\nq {}'],
]);

testFamily('selector-list-comma', [
  ['newline-after', 'always', 'p«, \n»b {}', 'p,\n \nb {}'],
  ['newline-after', 'never-multi-line', 'p«, // why\n»b {}', undefined, scss],
  ['space-after', 'always', 'p«,»:is(q,s)[title=","] .a\\,b {}', 'p, :is(q,s)[title=","] .a\\,b {}'],
  ['space-after', 'always', '.mixin(@a,@b) {}', undefined, less],
  ['space-before', 'never', 'p «,» .a\\ «,» q {}', 'p, .a\\ , q {}'],
  ['newline-after', 'always', 'p, /* a */\nq«, »s {}', 'p, /* a */\nq,\n s {}'],
  ['newline-after', 'always', 'p, // why\nq {}', undefined, scss],
  ['newline-before', 'never-multi-line', 'p , q {} p\n«,» q {}', 'p , q {} p, q {}'],
]);

testFamily('selector-pseudo-class-parentheses', [
  ['space-inside', 'always', 'p:hover:not(«.»a«b)» {}', 'p:hover:not( .ab ) {}'],
  ['space-inside', 'never', ':is(« »p, :not(\nq\n)« )» {}', ':is(p, :not(\nq\n)) {}'],
]);
