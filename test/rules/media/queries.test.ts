import { describe, expect, test } from 'vitest';
import { check, less, scss } from '../harness.js';

const media = (rule, setting, queries, environment) => check(rule, setting, `@media ${queries} {}`, environment);

describe('media-feature-name-no-unknown', () => {
  const rule = 'media-feature-name-no-unknown';

  test.each([
    '(MAX-width: 1px) and (--custom) and (-moz-thing), not («colour»)',
    '(1px < «widht» <= 2px) or («min-hover»: none)',
  ])('%s', (queries) => media(rule, true, queries));

  test('finds names beside what only a preprocessor can read', async () => {
    await media(rule, true, '#{$type} and («wide»: $a + 1) and (min-#{$b}: 1px) and (c.$d < «tall»)', scss);
    await media(rule, true, '@phone and («wide»: (@a + 1)) and (@b: 1px)', less);
  });

  test('suggests the nearest name', async () =>
    expect((await media(rule, true, '(«orientaton»: portrait)'))[0].text).toContain('did you mean "orientation"?'));

  test('ignoreMediaFeatureNames', () =>
    media(rule, [true, { ignoreMediaFeatureNames: ['/^app-/'] }], '(app-a), («b»)'));
});

describe('media-feature-name-value-no-unknown', () => {
  const rule = 'media-feature-name-value-no-unknown';

  test.each([
    '(width: 0), (width: «10»), («1s» < height < calc(1px + 1em))',
    '(hover: HOVER), (hover: «yes»), (hover: «calc(1)»), (hover: env(a))',
    '(aspect-ratio: 4 / 3), (aspect-ratio: 1.5), (color: «4 / 3»), (color: «1.5»)',
    '(grid: 1), (grid: «2»), (min-resolution: 2x), (resolution: infinite), (resolution: «2»)',
    '(unknown: a), (width: $a)',
  ])('%s', (queries) => media(rule, true, queries));

  test('ignoreMediaFeatureNameValues', () =>
    media(rule, [true, { ignoreMediaFeatureNameValues: { width: ['/^--/'] } }], '(min-width: --a), (height: «--a»)'));
});

describe('media-feature-range-notation', () => {
  const rule = 'media-feature-range-notation';
  const except = { except: ['exact-value'] };

  test('context', () =>
    media(rule, 'context', '«(min-width: 1px)» and (not «(max-color /* a */ : 2)»)', {
      fixed: '@media (width >= 1px) and (not (color /* a */ <= 2)) {}',
    }));

  test('prefix has no fix, since it cannot say "less than"', () =>
    media(rule, 'prefix', '«(1px < width)» and (max-width: 3px)'));

  test('an exact value changes only together with a bound', async () => {
    await media(rule, 'context', '(width >= 1px) and (height: 2px)');
    await media(rule, 'context', '«(height: 2px)», «(min-width: 1px)»', {
      fixed: '@media (height = 2px), (width >= 1px) {}',
    });
    await media(rule, 'prefix', '(min-width: 1px) and (height = 2px)');
    await media(rule, 'prefix', '«(width > 1px)» and «(height = 2px)»');
  });

  test('except exact-value', async () => {
    await media(rule, ['context', except], '«(width = 1px)» and (width: 1px)');
    await media(rule, ['prefix', except], '(width = 1px) and «(width: 1px)»', {
      fixed: '@media (width = 1px) and (width = 1px) {}',
    });
  });

  test('leaves variables alone', () => media(rule, 'context', '(min-width: $a), (min-width: #{$b})', scss));
});

describe('media-query-no-invalid', () => {
  const rule = 'media-query-no-invalid';

  test.each([
    'only screen and (color), (not (hover)) or (1px <= width < 2px),',
    '«screen print», all',
    'screen and« (min-width)»',
    '(color) and «(width: 1px + 2px)»',
    '«(max-width)» and «(max-width < 1px)» and «(hover > 1)» and «(--a: 1)» and (--a)',
  ])('%s', (queries) => media(rule, true, queries));

  test('ignoreFunctions', () =>
    media(rule, [true, { ignoreFunctions: ['theme'] }], '(width: theme(a.b)), «(width: other(a))»'));
});

test('media-type-no-deprecated', async () => {
  await media('media-type-no-deprecated', true, 'print, not «TV» and (color), (tv)');
  await media('media-type-no-deprecated', [true, { ignoreMediaTypes: ['tv'] }], 'tv, «aural»');
});
