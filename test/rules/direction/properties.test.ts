import { test } from 'vitest';
import { check, less } from '../harness.js';

const english = { languageOptions: { directionality: { block: 'top-to-bottom', inline: 'left-to-right' } } };
const arabic = { languageOptions: { directionality: { block: 'top-to-bottom', inline: 'right-to-left' } } };
const vertical = { languageOptions: { directionality: { block: 'right-to-left', inline: 'top-to-bottom' } } };

const rule = 'property-layout-mappings';

test('offers no fix without a writing mode', () =>
  check(rule, 'flow-relative', 'a { «left»: 0; «margin»: 0 1px; padding: 0; transition: «width» 1s }'));

test('follows a right-to-left mode', () =>
  check(rule, 'flow-relative', 'a { «margin-left»: 0; «border-top-left-radius»: 0; will-change: «right» }', {
    ...arabic,
    fixed: 'a { margin-inline-end: 0; border-start-end-radius: 0; will-change: inset-inline-start }',
  }));

test('follows a vertical mode', () =>
  check(rule, 'flow-relative', 'a { «max-width»: 0; «overflow»: auto clip; «border-top-left-radius»: 0 }', {
    ...vertical,
    fixed: 'a { max-block-size: 0; overflow-block: auto; overflow-inline: clip; border-end-start-radius: 0 }',
  }));

test('splits a shorthand by axis', () =>
  check(rule, 'flow-relative', 'a {\n  «border-width»: 1px 2px 1px 4px !important;\n  «margin»: var(--a) 0;\n}', {
    ...english,
    fixed:
      'a {\n  border-block-width: 1px !important;\n  border-inline-width: 4px 2px !important;\n  margin: var(--a) 0;\n}',
  }));

test('reports flow-relative properties', () =>
  check(rule, 'physical', 'a { «inset»: 0; «padding-inline»: 0; «block-size»: 0; margin: 0 1px }'));

test('ignores pages and ignored properties', () =>
  check(
    rule,
    ['flow-relative', { ignoreProperties: ['top'] }],
    '@page { margin-left: 0 } a { top: 0; transition: top 1s }',
  ));

test('takes an escape of Less for one value', () =>
  check(rule, 'flow-relative', 'a { border-color: ~"@{ink}" }', { ...english, ...less }));
