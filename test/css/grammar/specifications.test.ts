// Our tables come from several packages. These tests hold them to the specifications, as @webref/css lists them.
import webref from '@webref/css/css.json' with { type: 'json' };
import { expect, test } from 'vitest';
import { samplesOf } from '../../../scripts/grammar/samples.js';
import { knownAtRules } from '../../../src/css/at-rules.js';
import { cssGrammar } from '../../../src/css/grammar/grammar.js';
import { isKnownProperty } from '../../../src/css/properties.js';

const properties = webref.properties.map(({ name }) => name).filter((name) => name[0] !== '-');

test('every property is known', () => {
  expect(properties.filter((name) => !isKnownProperty(name))).toEqual([]);
});

test('every at-rule is known, but for the drafts that no browser has', () => {
  const names = webref.atrules.map(({ name }) => name.slice(1)).filter((name) => name[0] !== '-');
  expect(names.filter((name) => !knownAtRules.has(name))).toEqual(['contents', 'else', 'mixin', 'private', 'when']);
});

test('every keyword that is a whole value fits its property', () => {
  const refused = properties.flatMap((property) =>
    samplesOf(property, 40)
      .filter((value) => /^[a-z-]+$/.test(value) && typeof cssGrammar.match({ property }, value) !== 'string')
      .map((value) => `${property}: ${value}`),
  );
  // A draft holds this in place of a name.
  expect(refused).toEqual(['quotes: bikeshed-this']);
});
