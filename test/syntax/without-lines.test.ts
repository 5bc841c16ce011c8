import fc from 'fast-check';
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

const piece = fc.constantFrom(
  ...['a', '--b', '$c', '_d', '*e', '1px', 'url(f;g)', 'var(--h)', '"i:"', '#{$j}', '@k', '\\;', 'important'],
  ...[' !important', '!important', '! important', ' !IMPORTANT'],
  ...[': ', ': ', ':', ';', ';', ' ', '\n', '\u00a0', ',', '(', ')', '[', ']', '{', '}', '!', '/* l */', '// m\n', '/'],
);
const pieces = (maxLength) => fc.array(piece, { minLength: 1, maxLength }).map((all) => all.join(''));
const declaration = fc.tuple(pieces(1), pieces(4)).map(([name, value]) => `${name}: ${value};`);

const rule = fc.tuple(fc.constantFrom('', '@m '), pieces(5)).map((parts) => `${parts.join('')}{ top: 0; }`);

test.each(['postcss', 'postcss-scss'])('%s reads any declarations and rules the same', async (name) => {
  const syntax = await builtInSyntaxes[name]();
  const property = fc.property(fc.array(fc.oneof(declaration, rule), { maxLength: 2 }), (nodes) => {
    const text = `a { ${nodes.join(' ')} }`;
    expect(outcomeOf(text, { ...syntax, parse: syntax.parseWithoutLines })).toEqual(outcomeOf(text, syntax));
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 3000) });
});
