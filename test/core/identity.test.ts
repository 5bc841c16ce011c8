import { expect, test } from 'vitest';
import { identify, contentOf } from '../../src/core/identity.js';
import { parseStylesheet } from '../../src/syntax/parse.js';
import { builtInSyntaxes } from '../../src/syntax/syntaxes.js';

const syntax = await builtInSyntaxes.postcss();

/** The identity of a problem at the «marked» span. */
function identity(marked, rule = 'some-rule') {
  const sheet = parseStylesheet(marked.replace(/[«»]/g, ''), syntax);
  const end = sheet.lines.positionAt(marked.indexOf('»') - 1);
  const start = sheet.lines.positionAt(marked.indexOf('«'));
  const problem = { ...start, endLine: end.line, endColumn: end.column, rule, text: marked };
  identify(sheet, [problem]);
  return problem.identity;
}

test.each([
  ['reformatting', 'a{color:«#ggg»}', 'b {}\n\na {\n  color: «#ggg»;\n}'],
  ['an edit to a sibling', 'a { top: 0; «colr»: red }', 'a { «colr»: red; top: 1px }'],
  ['an edit under a selector', '«#a» { top: 0 }', '«#a» { top: 1px }'],
  ['an edit inside a whole rule', '«a { top: 0 }»', '«a{ top: 1px }»\nb {}'],
  ['an edit inside a block', 'a «{ top: 0 }»', 'a «{ top: 1px; left: 0 }»'],
  ['an edit before a closing brace', 'a { top: 0 «}»', 'a { top: 0; left: 0 «}»'],
  ['a last semicolon', 'a { «top: 0» }', 'a { «top: 0;» }'],
  ['another selector in the list', '«#a»,\nb {}', 'c,\n«#a»,\nb {}'],
  ['a second selector', '«#a» {}', 'b,\n«#a» {}'],
  ['another selector of a whole rule', '«a,\nb {}»', '«a,\nc {}»'],
  ['another entry of a value', 'a { b: «0px»,\n c }', 'a { b: «0px»,\n d }'],
  ['another line of a comment', '/* a\n «b» */', '/* c\n «b» */'],
  ['an edit below trailing space', 'a { top: 0;« »\n left: 0 }', 'a { top: 0;« »\n left: 1px }'],
  ['an edit around blank lines', 'a {}\n\n«\n»b {}', 'c {}\n\n«\n»d {}'],
  ['an edit to the value of a marked property', 'a { «colr»: red }', 'a { «colr»: blue }'],
  ['other quotes', `a { font-family: «'A b'» }`, 'a { font-family: «"A b"» }'],
  ['added quotes', '«#a»[type=text] {}', '«#a»[type="text"] {}'],
  ['other letter case', 'A { COLOR: «#FFF» }', 'a { color: «#fff» }'],
  ['other zeros', 'a { margin: «.5em» 1.0px }', 'a { margin: «0.50em» 1px }'],
  ['an edit to a whole file', '«a {}\n»', '«b {}\nc {}\n»'],
])('outlives %s', (_, before, after) => {
  expect(identity(after)).toBe(identity(before));
});

test.each([
  ['offending text', 'a { margin: «0px» 0em }', 'a { margin: 0px «0em» }'],
  ['property', 'a { top: «0px» }', 'a { left: «0px» }'],
  ['value', 'a { top: «0px» 1px }', 'a { top: «0px» 2px }'],
  ['case of a variable', 'a { top: «var(--a)» }', 'a { top: «var(--A)» }'],
  ['case of a class', '«.a» {}', '«.A» {}'],
  ['case of a string', 'a { content: «"a"» }', 'a { content: «"A"» }'],
  ['selector', 'a { top: «0px» }', 'b { top: «0px» }'],
  ['outer at-rule', 'a { top: «0px» }', '@media print { a { top: «0px» } }'],
  ['owner of a block', 'a «{}»', 'b «{}»'],
  ['line of trailing space', 'a { top: 0;« »\n left: 0; \n}', 'a { top: 0; \n left: 0;« »\n}'],
])('depends on the %s', (_, one, other) => {
  expect(identity(one)).not.toBe(identity(other));
});

test.each([
  ['declaration-empty-line-before', 'a { «top: 0» }', 'a { «top: 1px» }'],
  ['order/properties-order', 'a { «top: 0» }', 'a { «top: 1px» }'],
  ['custom-property-pattern', 'a { top: var(«--A», 1px) }', 'a { top: calc(var(«--A», 1px) * 2) }'],
  ['declaration-block-no-redundant-longhand-properties', 'a { top: 0; «left»: 0 }', 'a { left: 0; «top»: 0 }'],
])('a problem of %s outlives an edit that it is not about', (rule, before, after) => {
  expect(identity(after, rule)).toBe(identity(before, rule));
});

test('depends on the rule', () => {
  expect(identity('«a» {}', 'one')).not.toBe(identity('«a» {}', 'other'));
});

test('a problem with the file does not depend on the node that it points to', () => {
  expect(identity('«a» {}', 'unicode-bom')).toBe(identity('«b» {}', 'unicode-bom'));
});

test('the content does not depend on the blocks around it', () => {
  expect(contentOf(identity('a { top: «0px» }'))).toBe(contentOf(identity('@layer { b { top: «0px» } }')));
});
