import { expect, test } from 'vitest';
import { memoize } from '../../src/syntax/memo.js';
import { parseStylesheet } from '../../src/syntax/parse.js';
import { builtInSyntaxes } from '../../src/syntax/syntaxes.js';
import { eachDescendant, fragmentOf } from '../../src/syntax/tree.js';

/** Each node's text, with its selector, prelude or value marked. */
async function outline(syntax, source) {
  const { text, roots } = parseStylesheet(source, await builtInSyntaxes[syntax]());
  const lines = [];
  for (const root of roots) {
    eachDescendant(root, (node) => {
      const { start, end } = fragmentOf(node) ?? node.content;
      lines.push(
        `${text.slice(node.start, start)}«${text.slice(start, end)}»${text.slice(end, node.block ? node.block.start + 1 : node.end)}`,
      );
    });
  }
  return lines;
}

test.each([
  [
    'postcss',
    '\uFEFFa /*x*/ b { *zoom : 1 ! important ; c: d };@m x',
    ['«a /*x*/ b» {', '*zoom : «1» ! important ;', 'c: «d»', '@m «x»'],
  ],
  ['postcss-scss', 'a { m: 0 { c: d, // e\n f; } } // g', ['«a» {', 'm: «0» {', 'c: «d, // e\n f»;', '// «g»']],
  [
    'postcss-less',
    "// it's\na { .m(1) !important; @v: 'x'; }",
    ["// «it's»", '«a» {', '.m«(1)» !important;', "@v: «'x'»;"],
  ],
  ['postcss-html', '<p style="a:b">\n<style lang="scss">c { d: $e }</style>', ['a:«b»', '«c» {', 'd: «$e»']],
])('every piece is located in the file under %s', async (syntax, source, expected) =>
  expect(await outline(syntax, source)).toEqual(expected),
);

test('a memo keeps what is in use, and forgets the rest', () => {
  const computed = [];
  const memo = memoize((text) => void computed.push(text), 2);
  for (const text of 'abacadaeb') memo(text);
  expect(computed.join('')).toBe('abcdeb');
});
