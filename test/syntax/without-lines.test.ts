import { expect, test } from 'vitest';
import { parseStylesheet } from '../../src/syntax/parse.js';
import { builtInSyntaxes } from '../../src/syntax/syntaxes.js';

/** The tree as text, or the error with its place. */
function outcomeOf(text, syntax) {
  try {
    const { roots } = parseStylesheet(text, syntax);
    return JSON.stringify(roots, (key, value) => (/^(parent|prev|next)$/.test(key) ? value?.start : value));
  } catch ({ message, range }) {
    return { message, range };
  }
}

test.each([
  ['postcss', '/* c */\r\n@import "a";\r\n@media print {\n  a { *top: 0 !important; --b: { c } };\n}\n'],
  ['postcss', 'a {\n  top: 0\n  left: 0;\n}'],
  ['postcss', 'a {}\n\n  b {\n'],
  ['postcss', 'a {}\n b { content: "\n'],
  ['postcss-scss', "// it's\n.a-#{$b} {\n  font: 0 {\n    size: 1em // c\n  }\n}\n"],
  ['postcss-scss', 'a {}\n  b { c: #{ }\n'],
])('%s reads %j the same without lines', async (name, text) => {
  const syntax = await builtInSyntaxes[name]();
  expect(outcomeOf(text, { ...syntax, parse: syntax.parseWithoutLines })).toEqual(outcomeOf(text, syntax));
});
