import { expect, test } from 'vitest';
import { parseStylesheet } from '../../src/syntax/parse.js';
import { parseInPieces } from '../../src/syntax/pieces.js';
import { builtInSyntaxes } from '../../src/syntax/syntaxes.js';

const flatten = (sheet) =>
  JSON.stringify({ ...sheet, postcss: undefined }, (key, value) =>
    /^(parent|prev|next)$/.test(key) ? value?.start : value,
  );

test.each([
  ['postcss', 'minified blocks', 'a{top:0}@media print{b{left:0}};'],
  ['postcss', 'comments and statements', '/* c */\r\n@import "a";\r\na { content: "}" }\r\n'],
  ['postcss', 'braces that close nothing', '/* { */ a { background: url(}) }\n'],
  ['postcss-scss', 'interpolation', "// it's\n.a-#{$b} { c: #{$d} }\n$e: #{1};\n"],
])('%s: %s give the tree of a whole parse', async (name, _, unit) => {
  const syntax = await builtInSyntaxes[name]();
  const text = `\uFEFF${unit.repeat(1500)} `;
  expect(flatten(parseInPieces(text, syntax)) === flatten(parseStylesheet(text, syntax))).toBe(true);
});

test('a text that does not parse is left to a whole parse, which knows the place', async () => {
  expect(parseInPieces(`${'a{top:0}'.repeat(5000)}b{`, await builtInSyntaxes.postcss())).toBeUndefined();
});
