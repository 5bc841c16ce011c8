// The reference is made from the declarations, so they must hold all that a page needs.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { DIFFERENCES } from '../../src/core/stylelint-versions.js';
import { builtInRules } from '../../src/rules/index.js';
import { gapsIn } from './documentation-gaps.js';

const rules = [...builtInRules.values()];
const folder = path.join(import.meta.dirname, '../../src/rules');
const source = fs
  .readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.ts') && !file.includes('generated'))
  .map((file) => fs.readFileSync(path.join(folder, file), 'utf8'))
  .join('\n');

test('every rule says why it matters, and has an example of each option and keyword', () => {
  expect(rules.flatMap((rule) => gapsIn(rule).map((gap) => `${rule.name} lacks ${gap}`))).toEqual([]);
});

test('a search for the full name of a rule finds its source', () => {
  const isWritten = (name) => source.includes(`'${name}'`) || source.includes(` ${name}:`);
  expect(rules.map(({ name }) => name).filter((name) => !isWritten(name))).toEqual([]);
});

test('the table of versions names only rules that exist', () => {
  const named = Object.values(DIFFERENCES).flatMap((difference) => difference.rules);
  expect(named.filter((name) => !builtInRules.has(name))).toEqual([]);
});
