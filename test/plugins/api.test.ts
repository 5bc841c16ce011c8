import { describe, expect, test } from 'vitest';
import { enabled } from '../../src/core/options.js';
import { defineRule } from '../../src/core/rule.js';
import stylelint, { internals } from '../../src/plugins/stylelint.js';
import { lintWith, places } from '../linter/harness.js';
import { lintWithRule } from './harness.js';

const { checkAgainstRule, ruleMessages, validateOptions } = stylelint.utils;
const eachDeclaration = ({ root, report }) => root.walkDecls((node) => report({ node }));

describe('report', () => {
  test.each([
    [{}, [2, 3, 2, 12]],
    [{ word: '1px' }, [2, 8, 2, 11]],
    [{ word: 'absent' }, [2, 3, 2, 12]],
    [{ index: 1 }, [2, 4, 2, 5]],
    [{ index: 5, endIndex: 11 }, [2, 8, 3, 2]],
    [{ start: { line: 1, column: 1 }, end: { line: 1, column: 2 } }, [1, 1, 1, 2]],
    [{ node: undefined, line: 3 }, [3, 1, 3, 2]],
  ])('places %j', async (place, range) => {
    const body = ({ root, report }) => report({ node: root.first.first, ...place });
    const [{ line, column, endLine, endColumn }] = (await lintWithRule(body, '\uFEFFa {\n  top: 1px;\n}')).problems;
    expect([line, column, endLine, endColumn]).toEqual(range);
  });

  test('runs on each block of a document', async () => {
    const text = '<p style="top: 0"></p>\r\n<style>a { top: 0 }</style>';
    expect(places(await lintWithRule(eachDeclaration, text, { path: 'a.html' }))).toEqual([
      '1:11 team/rule',
      '2:12 team/rule',
    ]);
  });

  test.each([
    [true, 'No top (team/rule)', 'error'],
    [[true, { message: 'Not %s', severity: 'warning' }], 'Not top (team/rule)', 'warning'],
  ])('words the message under %j', async (setting, text, severity) => {
    const { rejected } = ruleMessages('team/rule', { rejected: (name) => `No ${name}` });
    const body = ({ root, report }) => report({ node: root, message: rejected, messageArgs: ['top'] });
    expect((await lintWithRule(body, '', { setting })).problems).toMatchObject([{ text, severity }]);
  });

  test('obeys disable comments, also from an async rule', async () => {
    const body = async (given) => eachDeclaration(await Promise.resolve(given));
    const text = 'a { top: 0 } /* stylelint-disable-line team/rule */\nb { top: 0 }';
    expect(places(await lintWithRule(body, text, { config: { reportNeedlessDisables: true } }))).toEqual([
      '2:5 team/rule',
    ]);
  });
});

test('result.warn gives problems and deprecations', async () => {
  const body = ({ root, result }) => {
    root.first.warn(result, 'Plain');
    result.warn('Old', { stylelintType: 'deprecation', stylelintReference: 'there' });
  };
  expect(await lintWithRule(body, 'a {}')).toMatchObject({
    problems: [{ text: 'Plain (team/rule)' }],
    deprecations: [{ text: 'Old', reference: 'there' }],
  });
});

test('a crash is the file’s failure, with the rule’s name', async () => {
  expect((await lintWithRule(() => Promise.reject(new Error('oops')), '')).failure).toBe(
    'the rule team/rule crashed: oops',
  );
});

test.each([
  ['always', undefined],
  [['never', { ignore: ['a', /b/], severity: 'warning' }], undefined],
  ['alwys', 'its option must be "always" or "never", not "alwys"; did you mean "always"?'],
  [['never', { ignore: 1 }], '"ignore" must be what passes isString() or what its plugin accepts, not 1'],
  [
    ['never', { ignor: [] }],
    expect.stringMatching(/it has no option "ignor", only "ignore", .*did you mean "ignore"\?$/),
  ],
  [['never', 'more'], 'its options must be an object, not "more"'],
])('validateOptions of %j', async (setting, fault) => {
  const isString = (value) => typeof value === 'string';
  const body = ({ result, primary, secondary }) =>
    validateOptions(
      result,
      'team/rule',
      { actual: primary, possible: ['always', 'never'] },
      { actual: secondary, possible: { ignore: [isString, (value) => value instanceof RegExp] }, optional: true },
    );
  const { invalidOptions } = await lintWithRule(body, '', { setting });
  expect(invalidOptions?.[0].replace('the "config" option: the rule "team/rule": ', '')).toEqual(fault);
});

test.each([
  [['a', 'b'], ['a', 'b'], undefined],
  [[{ a: 1 }], [{ a: 1 }], undefined],
  [[['a'], { b: 1 }], ['a'], { b: 1 }],
])('a rule with primaryOptionArray reads %j', async (setting, ...expected) => {
  let given;
  const rule = Object.assign(
    (...options) =>
      () =>
        void (given = options.slice(0, 2)),
    { primaryOptionArray: true },
  );
  await lintWith({ plugins: [{ ruleName: 'a/b', rule: Promise.resolve(rule) }], rules: { 'a/b': setting } }, '');
  expect(given).toEqual(expected);
});

describe('built-in rules', () => {
  const TEXT = 'a {\n  b { color: #ffffff }\n}';

  test.each([
    ['the file’s tree', (root) => root],
    ['a changed copy', (root) => root.clone().prepend('c { top: 0 }')],
  ])('checkAgainstRule on %s', async (_, prepare) => {
    const warnings = [];
    const check = { ruleName: 'color-hex-length', ruleSettings: ['short', { ours: 1 }] };
    await lintWithRule(
      ({ root }) => checkAgainstRule({ ...check, root: prepare(root) }, (each) => warnings.push(each)),
      TEXT,
    );
    expect(warnings).toMatchObject([
      { node: { prop: 'color' }, line: 2, column: 14, endColumn: 21, rule: 'color-hex-length' },
    ]);
  });

  test('checkAgainstRule on a plugin’s rule', async () => {
    const other = stylelint.createPlugin(
      'team/other',
      () => (root, result) =>
        stylelint.utils.report({ ruleName: 'team/other', result, node: root.first.first, message: 'Inner' }),
    );
    const outer = stylelint.createPlugin(
      'team/outer',
      () => (root, result) =>
        checkAgainstRule({ ruleName: 'team/other', ruleSettings: true, root, result }, ({ node, text }) =>
          stylelint.utils.report({ ruleName: 'team/outer', result, node, message: text }),
        ),
    );
    const { problems } = await lintWith({ plugins: [[other, outer]], rules: { 'team/outer': true } }, TEXT);
    expect(problems).toMatchObject([{ line: 2, text: 'Inner (team/outer)' }]);
  });

  test.each([
    ['called', ({ root, result }) => stylelint.rules['color-hex-length']('short')(root, result)],
    ['awaited', async ({ root, result }) => (await stylelint.rules['color-hex-length'])('short')(root, result)],
  ])('rules can be %s, and fix', async (_, body) => {
    expect(places(await lintWithRule(body, TEXT))).toEqual(['2:14 color-hex-length']);
    expect((await lintWithRule(body, TEXT, { fix: 'strict' })).fixed).toBe(TEXT.replace('#ffffff', '#fff'));
  });
});

test('a plugin may hold rules made with defineRule', async () => {
  const rule = defineRule({
    name: 'team/no-comments',
    summary: 'Write no comments.',
    reads: 'node',
    primary: enabled,
    examples: [],
    create: ({ report }) => ({ comment: (comment) => report(comment, 'No') }),
  });
  const config = { plugins: [rule], rules: { [rule.name]: true } };
  expect(places(await lintWith(config, 'a { /* b */ }'))).toEqual(['1:5 team/no-comments']);
});

test.each([
  [{}, 'a plugin must export what createPlugin()'],
  [stylelint.createPlugin('bare', () => () => {}), 'must give its rule "bare" a namespace'],
])('a wrong plugin is refused, case %#', async (plugin, message) => {
  await expect(lintWith({ plugins: [plugin], rules: {} }, '')).rejects.toThrow(message);
});

test('the reference data and the stand-ins for lib/utils', async () => {
  expect(stylelint.reference.longhandSubPropertiesOfShorthandProperties.get('margin')).toContain('margin-top');
  expect(internals.matchesStringOrRegExp('my-a', ['b', '/^my/'])).toEqual({
    match: 'my-a',
    pattern: '/^my/',
    substring: 'my',
  });
  expect(internals.optionsMatches({ ignore: ['a'] }, 'ignore', 'b')).toBe(false);
  let seen;
  const body = ({ root: { first: rule } }) => {
    seen = [
      internals.blockString(rule),
      internals.declarationValueIndex(rule.first),
      internals.getDeclarationValue(rule.first),
      rule.nodes.map(internals.isStandardSyntaxDeclaration),
    ];
  };
  await lintWithRule(body, 'a { top : 1 /* b */ 2; $c: 3 }');
  expect(seen).toEqual(['{ top : 1 /* b */ 2; $c: 3 }', 6, '1 /* b */ 2', [true, false]]);
});

describe('older versions of Stylelint', () => {
  test('messages are strings or functions, as plugins expect', () => {
    expect(stylelint.rules['comment-no-empty'].messages.rejected).toMatch(/^\w.* \(comment-no-empty\)$/);
    expect(stylelint.rules['at-rule-no-unknown'].messages.rejected('@a')).toMatch(/^"@a": .* \(at-rule-no-unknown\)$/);
  });

  test.each([
    [16, []],
    [17, ['4:5 team/rule']],
  ])('under %d, a comment before the node hides a word further down: %j', async (stylelintVersion, expected) => {
    const body = ({ root, report }) => report({ node: root.first.last, word: 'red' });
    const text = 'a {\n  /* stylelint-disable-next-line team/rule */\n  color:\n    red\n}';
    expect(places(await lintWithRule(body, text, { config: { stylelintVersion } }))).toEqual(expected);
  });

  test.each([
    [
      15,
      [
        [1, undefined],
        [2, undefined],
      ],
      ['2:16 --report-needless-disables'],
    ],
    [16, [[1, 'error']], []],
  ])('checkAgainstRule under %d', async (stylelintVersion, expected, problems) => {
    const seen = [];
    const check = { ruleName: 'unit-disallowed-list', ruleSettings: [['px']] };
    const body = ({ root, result }) =>
      checkAgainstRule({ ...check, root, result }, ({ line, severity }) => seen.push([line, severity]));
    const text = 'a { top: 1px }\nb { top: 2px } /* stylelint-disable-line unit-disallowed-list */';
    const outcome = await lintWithRule(body, text, { config: { stylelintVersion, reportNeedlessDisables: true } });
    expect([seen, places(outcome)]).toEqual([expected, problems]);
  });
});

test.each([
  ['unit-allowed-list', [['em', 'rem']], 'a { top: 1px }', ['"px"']],
  ['property-no-unknown', true, 'a { colr: red }', ['"colr"']],
  ['declaration-property-value-allowed-list', { top: ['auto'] }, 'a { top: 1px }', ['"top"', '"1px"']],
])('a warning of %s quotes only its arguments', async (ruleName, ruleSettings, code, expected) => {
  let text;
  await lintWithRule(
    ({ root }) => checkAgainstRule({ ruleName, ruleSettings, root }, (each) => ({ text } = each)),
    code,
  );
  expect(text.match(/"[^"]*"/g)).toEqual(expected);
  expect(text).not.toMatch(/\b(?:rem|color|auto)\b/);
});

test('plugins get a lexer that knows the configured grammar', async () => {
  let errors;
  const body = ({ result, context }) => {
    errors = [result.stylelint.lexer.matchProperty('top', 'high'), context.lexer.matchProperty('top', 'low')].map(
      ({ error }) => error?.name,
    );
  };
  await lintWithRule(body, '', { config: { languageOptions: { syntax: { properties: { top: 'high' } } } } });
  expect(errors).toEqual([undefined, 'SyntaxMatchError']);
});
