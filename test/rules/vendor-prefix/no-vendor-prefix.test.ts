import { expect, test } from 'vitest';
import { check, less, scss } from '../harness.js';

test.each([
  ['at-rule', '«@-MOZ-Keyframes» a {} @-ms-unheard-of {}', '@Keyframes a {} @-ms-unheard-of {}'],
  [
    'property',
    'a { «-MS-Order»: 1; *«-o-transition»: none; -moz-osx-font-smoothing: auto; --moz-order: 1 }',
    'a { Order: 1; *transition: none; -moz-osx-font-smoothing: auto; --moz-order: 1 }',
  ],
  [
    'selector',
    'a:not(«:-moz-read-only»)«::-MOZ-selection», ::-webkit-scrollbar, ::-moz-read-only {}',
    'a:not(:read-only)::selection, ::-webkit-scrollbar, ::-moz-read-only {}',
  ],
  [
    'value',
    'a { top: «-moz-calc»(«-WEBKIT-calc»(1px)); cursor: url(-moz-grab), «-moz-grab»; display: -webkit-box }',
    'a { top: calc(calc(1px)); cursor: url(-moz-grab), grab; display: -webkit-box }',
  ],
])('removes a prefix from a known %s', (subject, code, unsafe) =>
  check(`${subject}-no-vendor-prefix`, true, code, { unsafe }),
);

test('finds media features on either side of a range, but not in comments', () =>
  check(
    'media-feature-name-no-vendor-prefix',
    true,
    '@media («max--moz-device-pixel-ratio»: 2), /* -o-device-pixel-ratio */ (1 < «-o-device-pixel-ratio»), (-ms-high-contrast) {}',
  ));

test.each([
  ['media-feature-name', '@media («-webkit-min-device-pixel-ratio»: 2) {}', 'min-resolution'],
  ['selector', 'a«::-webkit-input-placeholder» {}', '::placeholder'],
  ['selector', 'a«:-moz-placeholder» {}', '::placeholder'],
  ['selector', 'a«:-moz-full-screen» {}', ':fullscreen'],
  ['value', 'a { display: «-ms-flexbox» }', 'flex'],
])('gives the standard name where it differs: %s %s', async (subject, code, standard) => {
  const [{ text }] = await check(`${subject}-no-vendor-prefix`, true, code);
  expect(text).toContain(`Use the standard ${standard} instead`);
});

test.each([
  ['at-rule', { ignoreAtRules: '-o-keyframes' }, '@-o-keyframes a {}'],
  ['media-feature-name', { ignoreMediaFeatureNames: [/^-o-/] }, '@media (-o-device-pixel-ratio: 2) {}'],
  ['property', { ignoreProperties: ['/order$/'] }, 'a { -ms-order: 1 }'],
  ['selector', { ignoreSelectors: ['::-moz-selection'] }, '::-moz-selection {}'],
  ['value', { ignoreValues: ['-moz-calc'] }, 'a { top: -moz-calc(1px) }'],
])('%s takes %j', (subject, options, code) => check(`${subject}-no-vendor-prefix`, [true, options], code));

test('an ignored name includes its prefix', () =>
  check('property-no-vendor-prefix', [true, { ignoreProperties: ['order'] }], 'a { «-ms-order»: 1 }', {
    unsafe: 'a { order: 1 }',
  }));

test('keeps -webkit-background-size where one size would change its meaning', () =>
  check(
    'property-no-vendor-prefix',
    true,
    'a { -webkit-background-size: 1px 2px, 3px; «-webkit-background-size»: 1px 2px, auto }',
    { fixed: 'a { -webkit-background-size: 1px 2px, 3px; background-size: 1px 2px, auto }' },
  ));

test.each([
  ['$a: -webkit-flex; a { #{$b}: -webkit-flex; top: «-moz-calc»(#{$c}) }', scss],
  ['@a: -webkit-flex; a { display+: -webkit-flex; top: «-moz-calc»(@c) }', less],
])('leaves the values of variables and computed properties alone: %s', (code, syntax) =>
  check('value-no-vendor-prefix', true, code, { ...syntax, unsafe: code.replace('«-moz-calc»', 'calc') }),
);

test('knows the counter styles that Firefox prefixed', () =>
  check('value-no-vendor-prefix', true, 'ol { list-style: «-moz-thai» }', { unsafe: 'ol { list-style: thai }' }));
