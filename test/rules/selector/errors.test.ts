import { describe, expect, test } from 'vitest';
import { check, less, scss } from '../harness.js';

test.each([
  'li«:nth-child(0)», «:nth-last-of-type( -0N + 0 )» {}',
  'li:not(«:nth-child(0 /* none */ of .a, .b)») {}',
  'li:nth-child(n), :nth-child(0n+2), :nth-child(10), :nth-child(2n+0) {}',
])('selector-anb-no-unmatchable: %s', (code) => check('selector-anb-no-unmatchable', true, code));

describe('selector-no-deprecated', () => {
  const rule = 'selector-no-deprecated';

  test('fixes what has a successor', () =>
    check(rule, true, '«:-moz-any»(«CENTER», «tref»)«:user-error», p«::shadow», :lang(tt), TREF {}', {
      unsafe: ':is(CENTER, tref):user-invalid, p::shadow, :lang(tt), TREF {}',
    }));

  test('ignoreSelectors takes names without colons', () =>
    check(rule, [true, { ignoreSelectors: ['shadow', '/^no/'] }], '::shadow, nobr, «big» {}'));

  test('ignores suffixes', () => check(rule, true, '.a { &big {} }', scss));
});

describe('selector-no-invalid', () => {
  const rule = 'selector-no-invalid';

  test.each([
    'p,«,»i {}',
    '.«2»col {}',
    '[width=«1»0] {}',
    'p:« »hover {}',
    'li:nth-child(2 «n») {}',
    ':is(p,«)» {}',
    '«p:dir(up)», p:dir(RTL) {}',
    '«:has(:not(:has(p)))» {}',
    '«:not(p::after)», :is(p::after) {}',
    '«:host(p > i)», :host(p.a) {}',
    '«::slotted(p + i)», :slotted(p + i) {}',
    '«p::after:hover i», p:after i {}',
    '«::marker::before», ::before::marker, ::part(a)::before {}',
    'svg|a, li:nth-child(odd of .a), [a="\\""], :lang(en, "fr"), :global(.1) {}',
    '@keyframes a { 12.5% {} }',
  ])('%s', (code) => check(rule, true, code));

  test('ignores preprocessor syntax', async () => {
    await check(rule, true, '%a, .#{$b} {} p, // or\n i {}', scss);
    await check(rule, true, '.a(@b) when (@b > 0) {}', less);
  });
});

describe('selector-no-unmatchable', () => {
  const rule = 'selector-no-unmatchable';

  test.each([
    '«div:disabled», button:disabled, x-button:disabled, div:not(:disabled) {}',
    '«:visited:required», :checked:required {}',
    '«:is(input, span):checked», :is(a:link, input:checked) {}',
    '«form:has(span:valid)», :not(span:valid) {}',
    '«p::after:last-child», p:last-child::after, ::part(a):last-child {}',
    '«:where(p::after)» {}',
    '«p > :host», «:host.a», «::slotted(:host)», :host(.a) > p, :host:hover {}',
    'span { «&:checked» {} :checked {} }',
    'p::after { «&:hover» {} @media print { top: 0 } }',
    'span { @scope (input) { &:checked {} } }',
  ])('%s', (code) => check(rule, true, code));

  test('says why', async () => {
    const [problem] = await check(rule, true, '::after { «p» {} }');
    expect(problem.text).toContain('& cannot stand for a pseudo-element');
  });
});

describe('selector-pseudo-class-no-unknown', () => {
  const rule = 'selector-pseudo-class-no-unknown';

  test.each([
    'p:HOVER, p:after, :--mine, :-moz-anything, :not(«:hovered»), «:left» {}',
    '::-webkit-scrollbar-thumb:hover:vertical, p«:vertical» {}',
    '::-webkit-scrollbar { &:vertical {} & «:vertical» {} }',
    '@page cover:first, «:hover» {}',
  ])('%s', (code) => check(rule, true, code));

  test('ignorePseudoClasses', () => check(rule, [true, { ignorePseudoClasses: ['/^ex/'] }], ':export, «:import» {}'));

  test('ignores preprocessor syntax', () => check(rule, true, 'p:extend(.a) {} p:@{b} {}', less));
});

describe('selector-pseudo-element-no-unknown', () => {
  const rule = 'selector-pseudo-element-no-unknown';

  test('knows standard and prefixed names', () =>
    check(rule, true, '::MARKER, ::-ms-anything, p:what, «::what»(a) {}'));

  test('ignorePseudoElements', () => check(rule, [true, { ignorePseudoElements: ['/deep$/'] }], '::v-deep, «::v» {}'));
});

describe('selector-type-no-unknown', () => {
  const rule = 'selector-type-no-unknown';

  test.each([
    [{}, 'DIV, clipPath, «clippath», mfrac, :is(«cart»), :nth-child(even), ::part(cart), :state(on) {}'],
    [{}, '@keyframes a { from {} }'],
    [{ ignore: ['custom-elements'] }, 'app-cart, «App-cart», «cart» {}'],
    [{ ignore: ['default-namespace'] }, 'cart, ui|«cart» {}'],
    [{ ignoreNamespaces: ['ui'] }, 'ui|cart, ux|«cart», «cart» {}'],
    [{ ignoreTypes: ['/^c/'] }, 'cart, «deck» {}'],
  ])('%j: %s', (options, code) => check(rule, [true, options], code));

  test('ignores suffixes, placeholders and steps in mixins', () =>
    check(rule, true, '.a { &-b, &__c %d {} } @include frames { 0%, 50.5% {} }', scss));
});

test.each([
  ['selector-pseudo-class-no-unknown', 'p«:focs» {}', ':focus'],
  ['selector-pseudo-class-no-unknown', 'p«:marker» {}', '::marker'],
  ['selector-pseudo-element-no-unknown', 'p«::aftre» {}', '::after'],
  ['selector-pseudo-element-no-unknown', 'p«::hover» {}', ':hover'],
  ['selector-type-no-unknown', '«lable» {}', 'label'],
])('%s suggests a name for %s', async (rule, code, meant) => {
  const [problem] = await check(rule, true, code);
  expect(problem.text).toContain(`did you mean "${meant}"?`);
});

test('takes the level of :heading() for no element', () => check('selector-type-no-unknown', true, ':heading(2) {}'));

test('reads formulas only in the four pseudo-classes that browsers have, in lower case', () =>
  check('selector-anb-no-unmatchable', true, 'a:nth-col(0), a:NTH-CHILD(0), a«:nth-of-type(0)» {}'));

test('takes a set of custom properties for no element', () =>
  check('selector-type-no-unknown', true, 'a { --set {} }'));
