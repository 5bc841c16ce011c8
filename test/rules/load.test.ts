import { expect, test } from 'vitest';
import { builtInRules } from '../../src/rules/index.js';
import { builtInRuleNames, loadRules } from '../../src/rules/load.js';

test('every built-in rule loads by its name', async () => {
  expect(builtInRuleNames().sort()).toEqual([...builtInRules.keys()]);
  for (const [name, rule] of builtInRules) expect((await loadRules([name])).get(name)).toBe(rule);
});

test('nothing loads for other names', async () => {
  expect(await loadRules(['team/rule', 'constructor'])).toEqual(new Map());
});
