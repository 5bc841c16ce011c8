import fc from 'fast-check';
import { expect, test } from 'vitest';
import { interpolationsIn, isComputed, nodesAround, parseExpression } from '../../../src/css/sass/expression.js';
import { parametersOf, parseSignature } from '../../../src/css/sass/signature.js';

function show(node) {
  const inside = node.children.map(show).join(' ');
  if (node.type === 'operation') return `(${node.operator.text} ${inside})`;
  if (node.type === 'list') return `(${node.separator} ${inside})`;
  if (node.type === 'call') return `(call ${node.head.text} ${inside})`;
  if (node.type === 'argument') return node.key ? `(named ${inside})` : node.rest ? `(rest ${inside})` : inside;
  return node.children.length ? `(${node.type} ${inside})` : node.text || 'empty';
}

test.each([
  ['1 + 2 * 3 - 4', '(- (+ 1 (* 2 3)) 4)'],
  ['not $a or $b and $c == 1', '(or (not $a) (and $b (== $c 1)))'],
  ['1 -2', '(space 1 -2)'],
  ['1px-2px', '(- 1px 2px)'],
  ['$a -$b', '(- $a $b)'],
  ['$a-b -auto', '(space $a-b -auto)'],
  ['-$a', '(- $a)'],
  ['10% % 3', '(% 10% 3)'],
  ['a b, c !default', '(comma (space a b) (space c !default))'],
  ['(a: 1, "b": (2 3),)', '(map (entry a 1) (entry "b" (parentheses (space 2 3))))'],
  ['math.div(theme.$gap, $b: 2, $c...)', '(call math.div theme.$gap (named $b 2) (rest $c))'],
  ['"a #{f("b")} c"', '(string (interpolation (call f "b")))'],
  ['#{$a}-top', '(word (interpolation $a))'],
  ['url(//a.b/#{$c}+d.png)', '(url (interpolation $c))'],
  ['url($a + "b")', '(call url (+ $a "b"))'],
  ['U+26-7F #fff orange', '(space U+26-7F #fff orange)'],
  ['1 /* + */ // -\n + 2', '(+ 1 2)'],
  ['[a b] ()', '(space (brackets (space a b)) (parentheses empty))'],
  ['f(1 +', '(call f (+ 1 empty))'],
])('reads %s', (text, tree) => expect(show(parseExpression(text).root)).toBe(tree));

test('reads any text, and keeps each node inside its parent', () => {
  const piece = fc.constantFrom(
    ...'$a m. 1 px - + / * ( ) [ ] #{ } " \' , : ... \\ ! not url( /* // ;'.split(' '),
    ' ',
  );
  const property = fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
    const text = pieces.join('');
    parseSignature(text);
    for (const { from, to, parent } of parseExpression(text).all) {
      expect(from >= (parent?.from ?? 0) && from <= to && to <= (parent?.to ?? text.length)).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('reads a long chain of operators, and refuses deep nesting', () => {
  expect(parseExpression('1' + '+1'.repeat(20_000)).all).toHaveLength(40_001);
  expect(() => parseExpression('('.repeat(5000))).toThrow(/levels deep/);
});

test('tells what Sass computes', () => {
  const computed = ['$a', 'a #{b}', '"#{$a}"', 'math.div(1, 2)', '1px + 2px', '2px-1px', '(1)', 'calc(1px + $a)'];
  const plain = ['1px -2px', '12px/1.5 "$a"', 'calc((1px + 2%) * 3)', 'url(a+b.png)', 'rgb(0 0 0 / 5%)', 'U+0-7F'];
  expect([...computed, ...plain].filter(isComputed)).toEqual(computed);
});

test('finds interpolation in text that is not an expression', () => {
  expect(interpolationsIn('.a-#{$b + "#{$c}"} > #{d}').map(({ text }) => text)).toEqual(['#{$b + "#{$c}"}', '#{d}']);
});

test('finds the nodes around a part', () => {
  const types = nodesAround('a f(0px + 1)', { from: 4, to: 7 }).map(({ type }) => type);
  expect(types).toEqual(['list', 'call', 'argument', 'operation', 'number']);
});

test('reads signatures', () => {
  const { call, parentheses, using } = parseSignature('ui.button ($a, $b: 1, $c...) using ($d)');
  expect([call.namespace, call.name, parentheses]).toEqual(['ui', 'button', { from: 10, to: 28 }]);
  expect([call, using].map((each) => parametersOf(each).map(({ name }) => name))).toEqual([['a', 'b', 'c'], ['d']]);
  expect(parseSignature('button using ($a)')).toMatchObject({ call: { text: 'button' }, parentheses: undefined });
});
