import fc from 'fast-check';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { applyFixes } from '../../src/core/fix.js';
import { changesBetween, render } from '../../src/plugins/tree-edits.js';
import { lintWithRule } from './harness.js';

const withCallback = ({ root, report }) =>
  root.walkDecls((node) => {
    if (node.value === 'red') report({ node, fix: () => (node.value = 'blue') });
  });

const withFlag = ({ root, report, context }) =>
  root.walkDecls((node) => {
    if (node.value !== 'red') return;
    if (context.fix) node.value = 'blue';
    else report({ node });
  });

/** The text after each problem's fix alone. */
async function eachFix(body, text, job = {}) {
  const { problems } = await lintWithRule(body, text, { pluginEdits: true, ...job });
  return problems.map(({ edits }) => applyFixes(text, [edits]));
}

describe.each([
  ['a callback', withCallback],
  ['context.fix', withFlag],
])('a fix by %s', (_, body) => {
  test.each([
    ['a.css', '\uFEFFa { color: red }\r\nb { color : red }\n'],
    ['a.scss', '// 😀\na { $b: red; color: red }'],
    ['a.less', 'a { .b() ! important; color: red; top: red }'],
    ['a.vue', '<p style="color: red"></p><style lang="scss">// c\na { color: red }</style>'],
  ])('changes nothing else in %s, and each problem has its own edit', async (path, text) => {
    expect(await lintWithRule(body, text, { path, fix: 'strict' })).toEqual({
      problems: [],
      fixed: text.replaceAll('red', 'blue'),
    });
    expect(await eachFix(body, text, { path })).toEqual([
      text.replace('red', 'blue'),
      text.replace(/red(?![^]*red)/, 'blue'),
    ]);
  });

  test('is left out under disableFix', async () => {
    const outcome = await lintWithRule(body, 'a { color: red }', {
      fix: 'strict',
      setting: [true, { disableFix: true }],
    });
    expect([outcome.problems.length, outcome.fixed]).toEqual([1, undefined]);
  });
});

test('a disabled line is spared: by a callback alone, by context.fix with its whole file', async () => {
  const text = 'a { color: red } /* stylelint-disable-line */\nb { top: red }';
  expect((await lintWithRule(withCallback, text, { fix: 'strict' })).fixed).toBe(text.replace('top: red', 'top: blue'));
  expect((await lintWithRule(withFlag, text, { fix: 'strict' })).fixed).toBeUndefined();
});

test('built-in rules and plugins fix what the other leaves', async () => {
  const body = ({ root, report }) =>
    root.walkDecls((node) => {
      if (node.value === '#f00') report({ node, fix: () => (node.value = '#0000ff') });
    });
  const config = { rules: { 'color-hex-length': 'short' } };
  expect((await lintWithRule(body, 'a { color: #ff0000 }', { fix: 'strict', config })).fixed).toBe('a { color: #00f }');
});

test('a fix that breaks the syntax is thrown away, and one that never settles stops', async () => {
  const appending =
    (more) =>
    ({ root, report }) =>
      root.walkDecls((node) => report({ node, fix: () => (node.value += more) }));
  expect((await lintWithRule(appending('"'), 'a { b: c }', { fix: 'strict' })).fixed).toBeUndefined();
  expect((await lintWithRule(appending('c'), 'a { b: c }', { fix: 'strict' })).fixed).toMatch(/^a { b: c{2,40} }$/);
});

test('sorting one block leaves the next alone', async () => {
  const body = ({ root, report }) =>
    root.walkRules((rule) => {
      if (rule.first.prop > rule.last.prop) report({ node: rule.last, fix: () => rule.nodes.reverse() });
    });
  expect(await eachFix(body, 'a { z: 1; b: 2; }\nb { z: 3; b: 4; }')).toEqual([
    'a { b: 2; z: 1; }\nb { z: 3; b: 4; }',
    'a { z: 1; b: 2; }\nb { b: 4; z: 3; }',
  ]);
});

test.each([
  ['before', (node) => node.prev() && node, ['a{}\n\nb{}\nc{}', 'a{}\nb{}\n\nc{}']],
  ['after', (node) => node.next(), ['a{}\n\nb{}\nc{}', 'a{}\nb{}\n\nc{}']],
])('the space %s a node belongs to that node’s problem', async (_, holder, expected) => {
  const body = ({ root, report }) =>
    root.each((node) => {
      if (holder(node)) report({ node, fix: () => (holder(node).raws.before = '\n\n') });
    });
  expect(await eachFix(body, 'a{}\nb{}\nc{}')).toEqual(expected);
});

test('a move is never applied by halves', async () => {
  const body = ({ root, report }) => {
    const node = root.first.first;
    report({ node, fix: () => root.last.append(node.remove().clone()) });
    report({ node: root.last });
  };
  const moved = 'a { d: e }\nf { g: h; b: c }';
  expect(await eachFix(body, 'a { b: c; d: e }\nf { g: h }')).toEqual([moved, moved]);
});

test('a rewrite of the whole file is split by line', async () => {
  const body = ({ root, report }) => {
    const fix = () => {
      const formatted = postcss.parse(root.toString().replaceAll(':', ': '));
      root.removeAll().append(formatted);
    };
    root.walkDecls((node) => report({ node, fix }));
  };
  expect(await eachFix(body, 'a {\n  b:c;\n  d:e;\n}')).toEqual(['a {\n  b: c;\n  d:e;\n}', 'a {\n  b:c;\n  d: e;\n}']);
});

test('a syntax that drops code when it writes gets no fix', async () => {
  const parse = (text) => postcss.parse(text.replace(/@.*?;/, (dropped) => ' '.repeat(dropped.length)));
  const outcome = await lintWithRule(withCallback, '@use "a"; b { color: red }', {
    fix: 'strict',
    config: { customSyntax: { parse } },
  });
  expect([outcome.problems.length, outcome.fixed]).toEqual([1, undefined]);
});

test('the changes of any mutations give the mutated tree’s text', () => {
  const source = '/* 😀 */\na {\n  b: c;\n  d: e\n}\n\n@media f {\n  g { h: 😀; i: j; }\n  k {}\n}\n';
  const mutations = [
    (node) => node.remove(),
    (node) => node.cloneAfter(),
    (node) => node.parent.nodes.reverse(),
    (node) => node.root().prepend(node),
    (node) => (node.raws.before = '\n\n\t'),
    (node) => (node.value = '😁\n  x'),
    (node) => node.replaceWith(postcss.parse('y {\n  z: 0\n}')),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...mutations), fc.nat()), { maxLength: 6 });
  const property = fc.property(steps, (chosen) => {
    const root = postcss.parse(source);
    const before = render(root, postcss.stringify);
    for (const [mutate, pick] of chosen) {
      const nodes = [];
      root.walk((node) => void nodes.push(node));
      if (nodes.length) mutate(nodes[pick % nodes.length]);
    }
    const edits = changesBetween(before, render(root, postcss.stringify), source).flat();
    expect(applyFixes(source, [edits])).toBe(root.toString());
    expect(edits.every(({ text }) => text.isWellFormed())).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
