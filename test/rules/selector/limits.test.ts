import { expect, test } from 'vitest';
import { check, checker, scss } from '../harness.js';

test.each([
  ['attribute', 1, '[a], «[a]:not([b])» {}'],
  ['attribute', [0, { ignoreAttributes: ['/^data-/'] }], '[data-a="b"], «[a="data-b"]» {}'],
  ['class', 1, '.a { .b, /* both */ «.c.d» {} }'],
  ['combinators', 1, 'p > i, «p:has(> i) b» {}'],
  ['compound-selectors', 2, '> p i, «p :is(i b)», p:is(i, b) u {}'],
  ['compound-selectors', [2, { ignoreSelectors: ['::v-deep', '.x'] }], 'p ::v-deep i, p .x i, «p .x.y i» {}'],
  ['id', 0, '[href="#a"], «:not(#a)» {}'],
  ['id', [0, { ignoreContextFunctionalPseudoClasses: [':not'] }], ':not(:is(#a)), «:is(#a)» {}'],
  [
    'id',
    [0, { ignoreContextFunctionalPseudoClasses: ['/./'], checkContextFunctionalPseudoClasses: [':is'] }],
    ':not(#a), «:is(#a)» {}',
  ],
  ['pseudo-class', 1, 'p:hover:after, «p:not(:hover)» {}'],
  ['type', 0, '«p», :nth-child(odd), :lang(en) {} @keyframes a { to {} }'],
  ['type', [0, { ignore: ['child'] }], '.a > p, «p > .a» {}'],
  ['type', [0, { ignore: ['compounded'] }], 'p.a, «p .a» {}'],
  ['type', [0, { ignore: ['custom-elements'] }], 'x-p, «p» {}'],
  ['type', [0, { ignore: ['descendant'] }], '.a p, «.a > p» { i, «i &» {} }'],
  ['type', [0, { ignore: ['next-sibling'] }], '.a + p, «.a ~ p» {}'],
  ['type', [0, { ignoreTypes: ['p'] }], 'p, «i» {}'],
  ['universal', 1, '*, «* *» {}'],
  ['universal', [0, { ignoreAfterCombinators: ['>', ' '] }], 'p > *, p\n*, «p + *» {}'],
  ['specificity', '0,1,1', 'p.a, «.a.b», «#a», p:where(#a), «p:is(.a, #b)» {}'],
  ['specificity', '0,2,0', '.a, .b.c { «.d» {} & {} @scope (#e) { .f.g {} } }'],
])('selector-max-%s %j: %s', (name, setting, code) => check(`selector-max-${name}`, setting, code));

test('limits ignore interpolation', () => check('selector-max-class', 0, '.a-#{$b} { «.c» {} }', scss));

test('a specificity has three numbers', () =>
  expect(checker('selector-max-specificity', '1,0')).rejects.toThrow('three numbers'));

test.each([
  [[], '«p».a, «p»:hover#b, «p»[c], p .a, p:has(.a), p::after.a {}'],
  [[], ':is(«p», .b «i»).a, .a:has(«p».b), «p»:not(.a) {}'],
  [[], 'p { «&.a» {} .a {} }'],
  [['attribute'], 'p[a], «p»[a].b {}'],
  [['class', 'id'], 'p.a#b, «p»[a] {}'],
])('selector-no-qualifying-type ignoring %j: %s', (ignore, code) =>
  check('selector-no-qualifying-type', [true, { ignore }], code),
);
