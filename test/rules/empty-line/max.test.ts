import { describe, test } from 'vitest';
import { check, html, scss } from '../harness.js';

describe('max-empty-lines', () => {
  const rule = 'max-empty-lines';

  test('reports each line too many', () => check(rule, 1, 'p {}\n\n«\n»«\n»b {}', { fixed: 'p {}\n\nb {}' }));

  test('counts from the first line', () => check(rule, 0, '«\n»p {}\n', { fixed: 'p {}\n' }));

  test('counts what follows the last line break as a line', () => check(rule, 1, 'p {}\n\n«»', { fixed: 'p {}\n' }));

  test('looks into comments unless told not to, but not into strings', async () => {
    await check(rule, 0, '/* a\n«\n»b */ p { content: "\n\n" }', { fixed: '/* a\nb */ p { content: "\n\n" }' });
    await check(rule, [0, { ignore: 'comments' }], '/* a\n\nb */');
  });

  test('keeps as many lines as allowed of a file that has nothing else', () =>
    check(rule, 2, '\n\n«\n»«»', { fixed: '\n\n' }));

  test('marks the empty line after a // comment, whose quote opens no string', () =>
    check(rule, 1, "// it's\n\n«\n»p {}", { ...scss, fixed: "// it's\n\np {}" }));

  test('leaves the surrounding markup alone', () => check(rule, 1, '<p>\n\n\n<style>\np {}\n</style>\n\n\n', html));
});

test.each([
  ['function', 'p { top:« min(1px,\n\n\n2px)» }', 'p { top: min(1px,\n\n2px) }'],
  ['selector', '«p,\n\n\nb»\n\n\n{}', 'p,\n\nb\n\n\n{}'],
  ['value-list', 'p { «margin:\n\n\n0\n\n\n1px;» }', 'p { margin:\n\n\n0\n\n1px; }'],
])('%s-max-empty-lines removes only the surplus', (kind, marked, fixed) =>
  check(`${kind}-max-empty-lines`, 1, marked, { fixed }),
);

test('a map is no function', () => check('function-max-empty-lines', 0, '$map: (\n\n  a: 1\n);', scss));
