import { expect, test } from 'vitest';
import { modules } from '../../src/rules/generated/modules.js';
import { builtInRule, builtInRuleNames } from '../../src/rules/load.js';

test('every built-in rule loads by its name', () => {
  const rules = modules.flatMap((load) => load());
  expect(builtInRuleNames()).toEqual(rules.map(({ name }) => name).sort());
  for (const rule of rules) expect(builtInRule(rule.name)).toBe(rule);
});

test.each(['team/rule', 'constructor'])('nothing loads for %s', (name) => {
  expect(builtInRule(name)).toBeUndefined();
});
