import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { chromium, openBrowser } from './browser.js';
import { BASE, FAMILIES } from './declarations.js';
import { compile, fix, fixedVersions, samples, TOGETHER } from './samples.js';

const withoutLayout = (css) => css.replace(/\s*([{};])\s*/g, '$1').replaceAll(';}', '}');

describe.skipIf(!chromium)('in Chromium', () => {
  let browser;
  beforeAll(async () => void (browser = await openBrowser()));
  afterAll(() => browser?.close());

  test.each(samples)('$name looks the same after any safe fix', async (sample) => {
    const before = await compile(sample.name, sample.text);
    const seen = new Set([withoutLayout(before)]);
    for (const { label, text } of await fixedVersions(sample)) {
      const after = await compile(sample.name, text).catch(() => '');
      if (seen.has(withoutLayout(after))) continue;
      seen.add(withoutLayout(after));
      expect.soft(await browser.differences(before, after), label).toEqual([]);
    }
  });

  test.each(samples)('$name looks different after the unsafe fixes, so the comparison can tell', async (sample) => {
    const before = await compile(sample.name, sample.text);
    const after = await compile(sample.name, await fix(sample, { 'value-keyword-case': 'lower' }, true));
    expect(await browser.differences(before, after)).not.toEqual([]);
  });

  test('random blocks look the same after all safe fixes together', async () => {
    const declarationsOf = (family) =>
      fc.array(fc.tuple(fc.constantFrom(...family), fc.nat(15)), { minLength: 2, maxLength: 8, size: 'max' });
    const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) };
    const blocks = fc.sample(fc.oneof(...FAMILIES.map(declarationsOf)), options).map((declarations, index) => {
      const lines = declarations.map(([text, dice]) =>
        text.endsWith('}') ? text : `${text}${dice === 7 ? ' !important' : ''};`,
      );
      return `.block-${index} { ${lines.join(' ')} }`;
    });
    const text = blocks.join('\n');
    const { 'order/properties-alphabetical-order': _, ...unsorted } = TOGETHER;
    for (const config of [TOGETHER, unsorted]) {
      const fixed = await fix({ name: 'blocks.css', text }, config);
      expect(fixed).not.toBe(text);
      const explained = (await browser.differences(BASE + text, BASE + fixed)).map((line) => {
        const index = Number(/block-(\d+)/.exec(line)?.[1]);
        return [line, blocks[index], fixed.split('\n')[index]];
      });
      expect.soft(explained).toEqual([]);
    }
  });
});
