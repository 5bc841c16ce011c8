import { describe, expect, test } from 'vitest';
import { check, less, scss } from '../harness.js';

/** In these snippets, «this» is listed and ‹this› is not. The rest is none of the rule's business. */
describe.each([
  ['at-rule', ['media', '/face$/'], '@charset "a"; «@media» a {} ‹@MEDIA› a {} «@font-face» {} ‹@import› "a";'],
  ['at-rule', 'include', 'a { «@include» b; @content; ‹@extend› %c }', scss],
  ['at-rule', 'media', '@a: 1; a { .mixin(); «@media» b {} }', less],
  ['property', ['top', '/^--a/'], 'a { «top»: 0; ‹TOP›: 0; ‹-o-top›: 0; «--ab»: 0; ‹--b›: 0 }'],
  ['property', 'top', 'a { $top: 0; #{$a}: 0; b: { «top»: 0 } }', scss],
  ['property', 'top', 'a { @top: 0; left+: 0; &:extend(.b); «top»: 0 }', less],
  ['function', ['rgb', /^calc$/i], 'a { top: «CALC»((1px) + ‹min›(«rgb»())) "max()" /* max() */ }'],
  ['function', 'map.get', 'a { top: «map.get»($a, (b: 1)) #{f($a)} }', scss],
  ['function-url-scheme', ['https', 'data'], 'a { top: URL(«"HTTPS://a.b"») url(«data:,») url(‹ ftp://a.b ›) }'],
  ['function-url-scheme', 'https', 'a { top: url() url(//a.b) url(a.b:80) url(https://) url("ftp://#{$a}") }', scss],
  [
    'media-feature-name',
    ['width'],
    '@media (1px < «width»), (not (‹min-width›: 1px)), (--custom) {} @container (a) {}',
  ],
  ['media-feature-name', ['width'], '@media #{$a} and («width»: $b) and ($c: 1px) and (‹hover›) {}', scss],
  ['selector-attribute-operator', ['='], '[a«=»b], [a], :not([a ‹*=› "="]) {}'],
  ['selector-combinator', [' ', '>'], 'a« »  b «>» c ‹+› d«\n\t»e, a /for/ b, a:has(~ b) { ~ b {} }'],
  ['selector-pseudo-class', ['first', '/^n/'], 'a«:not»(‹:hover›)::before, ‹:NOT›(a) {} @page a«:first»‹:left› {}'],
  ['selector-pseudo-element', 'after', 'a«::after», a:before, a‹::part›(b):hover {}'],
  ['unit', ['px', '%'], 'a { top: 1«PX» calc(2«%»*3‹em›) 4 url(5s) "6s" a7s } @media (1«%» < width < 2‹em›) {}'],
  ['unit', 'px', '@font-face { unicode-range: U+1F } @supports (top: 1em) {} a { top: $a*2«px» $b1em }', scss],
  ['declaration-property-unit', { top: 'px', '/^t/': 'em' }, 'a { top: «1PX» calc(‹2em›) 3; tab: «1em»; left: 1s }'],
  [
    'declaration-property-value',
    { top: '0', '/^t/': '/px/' },
    'a { top: «0» !important; top: «1px 2em»; tab: ‹0›; left: 0 }',
  ],
])('%s lists of %j', (subject, list, code, environment) => {
  test(`allowed: ${code}`, () => {
    const marked = code.replace(/[«»]/g, '').replaceAll('‹', '«').replaceAll('›', '»');
    return check(`${subject}-allowed-list`, [list], marked, environment);
  });
  test(`disallowed: ${code}`, () =>
    check(`${subject}-disallowed-list`, [list], code.replace(/[‹›]/g, ''), environment));
});

test.each([
  [
    'at-rule-property-required-list',
    { page: ['size', 'margin'] },
    '@PAGE { SIZE: a; margin: 0 } @page a; @font-face {}',
  ],
  ['at-rule-property-required-list', { page: 'size' }, '«@page» { @top-left { size: a } /* size: a */ }'],
  ['comment-word-disallowed-list', ['hack', '/^TODO/'], '/* a «hack»y hack */ /* «TODO» hack */ /* Hack, TODO */'],
  ['comment-word-disallowed-list', ['/^$/', 'map'], '«/* */» /*# sourceMappingURL=a.map */'],
  [
    'declaration-property-custom-property-allowed-list',
    { color: '--a', '/^col/': '/^--b/', top: [] },
    'a { color: var(--a, VAR(«--c»)) var(--bb); top: calc(var( «--a» )); left: var(--c) }',
  ],
  ['declaration-property-unit-allowed-list', [{ top: [] }, { ignore: 'inside-function' }], 'a { top: «1px» f(2px) }'],
  [
    'function-allowed-list',
    [['min'], { exceptWithoutPropertyFallback: 'min' }],
    'a { top: «min»(1); TOP: min(2); b { top: «min»(3) } --a: 1; --a: «min»(4) }',
  ],
  [
    'media-feature-name-unit-allowed-list',
    { '/width/': 'em' },
    '@media («1px» < width < 2EM), (min-width: calc(1em + «2px»)), (height: 1px) {}',
  ],
  [
    'media-feature-name-value-allowed-list',
    { width: ['1px', '/em$/'] },
    '@media (1px < width < «2px»), (width: 3rem), (width), (height: 2px) {}',
  ],
  [
    'rule-nesting-at-rule-required-list',
    ['layer'],
    '@layer { @media a { a { b {} } } } @media a { «a {}» } «b { @layer { c {} } }» @font-face {}',
  ],
  [
    'rule-selector-property-disallowed-list',
    { a: 'top', '/o/': '/^m/' },
    'a { «top»: 0; @media b { «top»: 0 } b { top: 0 } } @keyframes a { to { «margin»: 0 } }',
  ],
  [
    'rule-selector-property-disallowed-list',
    [{ to: 'top' }, { ignore: 'keyframe-selectors' }],
    '@keyframes a { to { top: 0 } } to { «top»: 0 }',
  ],
  ['selector-attribute-name-disallowed-list', ['id', 'x|lang'], '[ «id» = a], [ID], [«x|lang»], [x|id], [a=id] {}'],
  ['selector-disallowed-list', ['a > b', '/#/'], '«a > b» {} a>b {} «i, #a» {} @keyframes a { to {} }'],
  ['selector-disallowed-list', ['/#/', { splitList: true }], 'i, /* #a */ «b:is(#a, u)» , u {}'],
  ['selector-disallowed-list', ['/./', { ignore: 'inside-block' }], '«a» { b {} } @media a { b {} }'],
  ['selector-disallowed-list', ['to', { ignore: 'keyframe-selectors' }], '@keyframes a { to {} } «to» {}'],
  ['unit-allowed-list', [[], { ignoreFunctions: '/^rgb/' }], 'a { top: RGB(calc(1%)) calc(2«%») }'],
  ['unit-allowed-list', [[], { ignoreProperties: { px: '/^b/' } }], 'a { border: 1PX 2«em»; top: 3«px» }'],
  [
    'unit-disallowed-list',
    ['px', { ignoreFunctions: 'min', ignoreProperties: { px: 'top' }, ignoreMediaFeatureNames: { px: 'width' } }],
    'a { top: 1px; left: min(2px) 3«px» } @media (WIDTH > 1px) and (height: 2«px») {}',
  ],
])('%s with %j', (rule, setting, code) => check(rule, setting, code));

test('finds a word in a line comment', () => check('comment-word-disallowed-list', 'hack', '// a «hack»\n', scss));

test.each([
  [
    'unit-allowed-list',
    ['em', 'rem'],
    'a { top: 1«px» }',
    'The unit "px" is not allowed; use one from the allowed list',
  ],
  ['declaration-property-unit-allowed-list', { top: [] }, 'a { top: «1px» }', 'is not allowed in "top"; remove it'],
  ['declaration-property-unit-disallowed-list', [{ top: 'px' }, { message: '%s %s' }], 'a { top: «1PX» }', 'top PX'],
  ['media-feature-name-unit-allowed-list', [{ a: [] }, { message: '%s %s' }], '@media (a: «1px») {}', 'px a'],
])('%s with %j words its problem', async (rule, setting, code, wording) => {
  const [{ text }] = await check(rule, setting, code);
  expect(text).toContain(wording);
});

test('reads the scheme of a URL() in upper case', () =>
  check('function-url-scheme-disallowed-list', 'ftp', 'a { background: URL(«FTP://example.com/a.png») }'));

test('names nothing that is allowed, since plugins search the message', async () => {
  const [{ text }] = await check('media-feature-name-allowed-list', ['forced-colors'], '@media («width»: 1px) {}');
  expect(text).not.toContain('forced-colors');
});
