import { expect, test } from 'vitest';
import { check, scss, tolerated } from '../../rules/harness.js';

/** Each rule, with declarations that Sass computes, and one that is wrong in Sass too. */
const rules = [
  [
    'font-family-no-missing-generic-family-keyword',
    true,
    ['font-family: a, stack($b)', 'font-family: null', 'font-family: "a" + $b'],
    'font: rem(2px * 2) «a»',
  ],
  [
    'font-family-name-quotes',
    'always-unless-keyword',
    ['font-family: null', 'font-family: a + $b', 'font: 1px * 2 serif'],
    'font: calc(1px * 2) «a»',
    'font: calc(1px * 2) "a"',
  ],
  [
    'font-weight-notation',
    'named-where-possible',
    ['font-weight: $a + 400', 'font: 700 - $a 1px b'],
    'font: «700» 1px * 2 a',
    'font: bold 1px * 2 a',
  ],
  [
    'declaration-property-max-values',
    { margin: 2 },
    ['margin: 2 * $a', 'margin: 0 1px + 2px * 3'],
    '«margin: 0 1px + 2px -1px»',
  ],
  [
    'named-grid-areas-no-invalid',
    true,
    ['grid-template-areas: "a" + " b" "c d"', 'grid-template-areas: "a b" row("c")'],
    'grid-template: "a b" 1px * 2 «"c"» / 1fr',
  ],
  [
    'function-linear-gradient-no-nonstandard-direction',
    true,
    ['background: linear-gradient(2 * $a, red, blue)', 'background: linear-gradient(top-color(), blue)'],
    'background: linear-gradient(«top», shade($a), blue)',
  ],
  [
    'time-min-milliseconds',
    100,
    ['transition: a 10ms * 20', 'transition-duration: $a + 10ms'],
    'transition: a «10ms» 1s * 2',
  ],
];

test.each(rules)('%s leaves alone what Sass computes', async (rule, setting, computed, wrong, fixed) => {
  for (const declaration of computed) {
    await check(rule, setting, `a { ${declaration} }`, scss);
    expect(await tolerated(rule, setting, `a { ${declaration} }`, scss), declaration).not.toEqual([]);
  }
  await check(rule, setting, `a { ${wrong} }`, { ...scss, fixed: fixed && `a { ${fixed} }` });
});

test('values that start with a variable are counted only by older versions of Stylelint', async () => {
  const run = (version) =>
    tolerated('declaration-property-max-values', { margin: 2 }, 'a { margin: $a 0 0 }', { ...scss, version });
  expect([await run(16), await run(18)]).toEqual([['margin: $a 0 0'], []]);
});
