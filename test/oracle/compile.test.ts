import { expect, test } from 'vitest';
import { compile, fixedVersions, samples } from './samples.js';

/** Selectors and property names come from variables, keys and conditions, so a change in those shows here. */
const classesIn = (css) => [...new Set(css.match(/\.[a-z][-\w]*(?=[^{};]*\{)|--[-\w]+(?=:)/gi))].sort();

test.each(samples.filter(({ name }) => !name.endsWith('.css')))(
  '$name still compiles, to the same classes and custom properties, after any safe fix',
  async (sample) => {
    const expected = classesIn(await compile(sample.name, sample.text));
    const versions = await fixedVersions(sample);
    expect(versions.length).toBeGreaterThan(30);
    for (const { label, text } of versions) {
      const found = await compile(sample.name, text).then(classesIn, ({ message }) => message);
      expect.soft(found, label).toEqual(expected);
    }
  },
);
