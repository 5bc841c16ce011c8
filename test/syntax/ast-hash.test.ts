import { expect, test } from 'vitest';
import { astHash } from '../../src/syntax/ast-hash.js';
import { parseStylesheet } from '../../src/syntax/parse.js';
import { builtInSyntaxes } from '../../src/syntax/syntaxes.js';

const hash = async (text, syntax = 'postcss') => astHash(parseStylesheet(text, await builtInSyntaxes[syntax]()));

test.each([
  ['a{top:0}', '\uFEFF\r\na {\r\n\ttop : 0;\r\n}\r\n'],
  ['a>b,c+d[e=f]:is(g){}', 'a > b,\nc + d[ e = f ]:is( g ) {}'],
  ['a{font:1px/2 a,b!important}', 'a { font: 1px / 2\n  a, b ! important }'],
  ['@media(width>=1px) and (a:b){}', '@media (width >= 1px)\n  and (a: b) {}'],
  ["/*it's\none*/", "/* it's\n   one */"],
  ["$a: (\n// it's\nb: c);", "$a: (\n    // it's\n    b:c\n);", 'postcss-scss'],
  ['<style>a{top:0}</style>', '<style>\na { top: 0; }\n</style>\n', 'postcss-html'],
])('%j is %j laid out differently', async (one, other, syntax) => {
  expect(await hash(one, syntax)).toBe(await hash(other, syntax));
});

test.each([
  ['a :hover {}', 'a:hover {}'],
  ['a [b] {}', 'a[b] {}'],
  ['a { content: "a  b" }', 'a { content: "a b" }'],
  ['a { content: "\\" , " }', 'a { content: "\\"," }'],
  ['a { top: calc(1px - 2px) }', 'a { top: calc(1px -2px) }'],
  ['a { top: 0 }', 'a { top: 0 !important }'],
  ['a { top: 0 }', 'a { *top: 0 }'],
  ['a {} b {}', 'b {} a {}'],
  ['a { b {} }', 'a {} b {}'],
  ['@layer a;', '@layer a {}'],
  ['@scope (a :hover) {}', '@scope (a:hover) {}'],
  ['/* a */', '/* b */'],
  ['<p>a</p><style></style>', '<p>b</p><style></style>', 'postcss-html'],
])('%j differs from %j', async (one, other, syntax) => {
  expect(await hash(one, syntax)).not.toBe(await hash(other, syntax));
});
