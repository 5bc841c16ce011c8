import { describe, expect, test } from 'vitest';
import { check, checker, less, scss } from '../harness.js';

describe('no-descending-specificity', () => {
  const rule = 'no-descending-specificity';
  const styled = (code) => code.replaceAll('{}', '{ top: 0 }');

  test.each([
    'nav p {} «p» {} nav p {}',
    'p:hover {} «p» {}',
    '#a .b.c {} «.c.b» {} .c {}',
    'nav p::after {} p {} «p::after» {}',
    'nav input:-moz-placeholder {} input {}',
    'nav p, «p» {}',
    '#a :hover {} :hover {}',
    'nav p {} @media print { p {} #a p {} «i p» {} } @media print { p {} }',
    '#a, i { p {} } «.b p» {}',
    'p { &.a:hover {} } «p.a» {}',
    'nav p { @media print { top: 0 } } «p» {}',
    'nav p { /* nothing */ } p {}',
    ':where(#a) p {} p {}',
    '#a { @scope (i) { p {} nav p {} } } p {}',
  ])('%s', (code) => check(rule, true, styled(code)));

  test('ignores lists if asked', () =>
    check(rule, [true, { ignore: ['selectors-within-list'] }], styled('#a p, i {} nav p {} p, b {} «p» {}')));

  test('ignores all that a preprocessor computes', async () => {
    await check(rule, true, styled('.#{$a} { nav p {} p {} }'), scss);
    await check(rule, true, styled('.a() { nav p {} p {} }'), less);
  });

  test('names the first selector that overrides', async () => {
    const [problem] = await check(rule, true, styled('i p {}\n.a p {}\n#b p {}\n«b p» {}'));
    expect(problem.text).toContain('Move "b p" (0,0,2) before the more specific ".a p" (0,1,1) on line 2');
    expect(problem.related).toMatchObject({ line: 2, column: 1, endColumn: 5 });
  });

  test('gives resolved selectors to a custom message', async () => {
    const [problem] = await check(rule, [true, { message: '%s|%s|%s|%s|%s' }], styled('#a, b { p {} } i { «&>p» {} }'));
    expect(problem.text).toBe(`&>p|p|1|i > p|:is(#a,b) p (${rule})`);
  });
});

describe('no-duplicate-selectors', () => {
  const rule = 'no-duplicate-selectors';

  test.each([
    'p, i, «p» {} «i,\np» {} i {}',
    'p>i {} «p /* child */ > i» {}',
    '.a.b[c="d"] {} «[ c = "d" ].b.a» {}',
    '[a=b i] {} [a=bi] {} [a=" "] {} [a=""] {}',
    '.a\\:b {} «.a\\3a b» {} .a:b {}',
    '.a\\.b {} .a.b {}',
    'p::after:hover {} p:hover::after {}',
    ':not(p, i) {} «:not(i,p)» {}',
    'svg|a {} a {}',
    'p, i { b {} } «:is(i, p) b» {} p b, i b {}',
    'p { &.a {} } «p.a» {}',
    '@media print { p {} } @media print { p {} «p» {} } p {}',
    '@keyframes a { to {} to {} }',
  ])('%s', (code) => check(rule, true, code));

  test('disallowInList looks at each selector', () =>
    check(rule, [true, { disallowInList: true }], 'p, i {} b, «i» {} nav { p {} } «nav p» {}'));

  test('ignoreSelectors matches resolved selectors', () =>
    check(rule, [true, { ignoreSelectors: ['nav p', '/^:root/'] }], 'nav { p {} p {} i {} «i» {} } :root {} :root {}'));

  test('ignores interpolation', () => check(rule, true, '.#{$a} { p {} p {} } .#{$a} {}', scss));
});

describe('nested lists that multiply', () => {
  const nest = (selector, inner) => `${`${selector} { `.repeat(60)}${inner}${' }'.repeat(60)}`;

  test.each([
    ['no-duplicate-selectors', true, 'p {} i {} p {}'],
    ['no-descending-specificity', true, '#a p { top: 0 } p { top: 0 }'],
    ['selector-no-unmatchable', true, 'p:checked {} input:checked {}'],
    ['selector-no-qualifying-type', true, 'p.c {} .c {}'],
    ['selector-max-specificity', '0,999,0', '#a {} p {}'],
  ])('%s still finds the one problem', async (rule, setting, inner) => {
    const lint = await checker(rule, setting);
    expect(lint(nest('&.a, &.b, .c &', inner))).toHaveLength(1);
  });

  test('a parent that doubles inside an argument is weighed once', async () => {
    const lint = await checker('selector-max-specificity', '0,1,0');
    expect(lint(`.a { ${nest(':nth-child(1 of &&)', '')} }`)).toHaveLength(60);
  });

  test('a compound that doubles at each level stays small', async () => {
    const lint = await checker('no-duplicate-selectors', true);
    expect(lint(`.a { ${nest('&&', 'p {} p {}')} }`)).toHaveLength(1);
  });
});

test('takes a selector with a trailing comma for a list', () =>
  check('no-descending-specificity', [true, { ignore: ['selectors-within-list'] }], 'p a { top: 0 } a, { top: 0 }'));
