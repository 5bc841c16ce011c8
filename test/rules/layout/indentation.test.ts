import { expect, test } from 'vitest';
import { check, checker, checkFix, html, less, scss } from '../harness.js';

const rule = 'indentation';

test('points at the start of each line that is off, and says by how much to indent', async () => {
  const problems = await check(rule, 2, ' «p» {\n«t»op: 0; left: 0;\n\t«}»', { fixed: 'p {\n  top: 0; left: 0;\n}' });
  expect(problems.map(({ text }) => text)).toEqual([
    'Do not indent this line (indentation)',
    'Indent this line by 2 spaces (indentation)',
    'Do not indent this line (indentation)',
  ]);
});

test.each([
  ['blocks and selectors', 2, '@media a {\n  p,\n  b {\n    /* why */\n    top: 0;\n  }\n}'],
  ['tabs', 'tab', 'p {\n\tb {\n\t\ttop: 0;\n\t}\n}'],
  ['values and preludes', 2, '@media a,\n  b {\n  p {\n    margin: 0\n\n      1px;\n  }\n}'],
  ['parentheses from the first line', 2, 'p {\n  top: min(\n    max(\n      1px\n    )\n  );\n}'],
  ['parentheses from a later line', 2, 'p {\n  top:\n    min(\n      1px\n    );\n}'],
  ['preludes that are selectors', 2, 'p {\n  @at-root b,\n  i {}\n}', scss],
  ['maps with comments', 2, '$map: (\n  // why (\n  a: (\n    b: ")"\n  )\n);', scss],
  ['rulesets as arguments', 2, 'p {\n  .mixin(@a, {\n    top: 0;\n  });\n}', less],
  ['except blocks', [2, { except: 'block' }], '@media a {\np {\n  top: 0;\n}\n}'],
  ['except values', [2, { except: 'value' }], 'p {\n  margin: 0\n  1px;\n}'],
  ['except preludes', [2, { except: 'param' }], '@media a,\nb {\n  p {}\n}'],
  ['closing braces', [2, { indentClosingBrace: true }], 'p {\n  top: min(\n    1px\n    );\n  }'],
  ['twice in parentheses', [2, { indentInsideParens: 'twice' }], '$a: (\n    1\n  );', scss],
  [
    'twice only in blocks',
    [2, { indentInsideParens: 'once-at-root-twice-in-block' }],
    '$a: (\n  1\n);\np {\n  top: min(\n      1px\n    );\n}',
    scss,
  ],
  ['a base level', [2, { baseIndentLevel: 1 }], '<style>\n  p {\n    top: 0;\n  }\n</style>', html],
])('restores %s', async (_, setting, indented, environment = {}) => {
  const lint = await checker(rule, setting, environment);
  expect(lint(indented)).toEqual([]);
  expect(await checkFix(rule, lint, indented.replace(/^[\t ]+/gm, ''), environment.syntax)).toBe(indented);
});

test.each([
  ['value', 'p {\n  margin: 0\n 1px;\n}'],
  ['param', '@media a,\n b {}'],
  ['inside-parens', 'p {\n  top: min(\n 1px\n     );\n}'],
])('can ignore %s', (ignore, code) => check(rule, [2, { ignore }], code));

test('leaves the inside of comments and strings alone', () =>
  check(rule, 2, '/* a\n     b */\np {\n  content: "c\\\n d" /* e\n f */;\n}'));

test('starts embedded styles at their least indented line', async () => {
  await check(rule, 2, '<style>\n    p {\n    «t»op: 0;\n    }\n</style>', {
    ...html,
    fixed: '<style>\n    p {\n      top: 0;\n    }\n</style>',
  });
  await check(rule, 'tab', '<style>\n  «p» {\n    «t»op: 0;\n  «}»\n</style>', {
    ...html,
    fixed: '<style>\n\tp {\n\t\ttop: 0;\n\t}\n</style>',
  });
});

test('baseIndentLevel "auto" takes the least indented line', () =>
  check('indentation', [2, { baseIndentLevel: 'auto' }], '<style>\n    p {}\n      «q» {}\n</style>', {
    ...html,
    fixed: '<style>\n    p {}\n    q {}\n</style>',
  }));
