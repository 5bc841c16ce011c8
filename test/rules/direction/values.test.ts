import { describe, test } from 'vitest';
import { check } from '../harness.js';

const arabic = { languageOptions: { directionality: { block: 'top-to-bottom', inline: 'right-to-left' } } };
const vertical = { languageOptions: { directionality: { block: 'right-to-left', inline: 'top-to-bottom' } } };

describe('unit-layout-mappings', () => {
  const rule = 'unit-layout-mappings';

  test('follows the writing mode', () =>
    check(rule, 'flow-relative', 'a { top: 1«DVW» calc(1«cqh») 1vmin }', {
      ...vertical,
      fixed: 'a { top: 1dvb calc(1cqi) 1vmin }',
    }));

  test('reports flow-relative units that are not ignored', () =>
    check(rule, ['physical', { ignoreUnits: ['vb'] }], 'a { top: 1«svi» 1vb 1vw }'));
});

describe('value-keyword-layout-mappings', () => {
  const rule = 'value-keyword-layout-mappings';

  test('follows the writing mode', () =>
    check(rule, 'flow-relative', 'a { float: «left»; text-align: «right»; resize: «vertical»; mask-position: left }', {
      ...arabic,
      fixed: 'a { float: inline-end; text-align: start; resize: block; mask-position: left }',
    }));

  test('offers no fix where CSS has no counterpart', () =>
    check(rule, 'flow-relative', 'a { float: «left» }', vertical));

  test('reports flow-relative keywords that are not ignored', () =>
    check(
      rule,
      ['physical', { ignoreProperties: ['clear'], ignoreKeywords: ['end'] }],
      'a { clear: inline-start; text-align: end; float: «inline-start» }',
    ));
});
