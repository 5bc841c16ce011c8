// `stylelint.rules`: the built-in rules in the shape of a plugin's.
import type { Root } from 'postcss';
import type { Rule } from '../core/rule.js';
import { builtInRule, builtInRuleNames } from '../rules/load.js';
import { lazy } from '../syntax/memo.js';
import type { PluginResult, RuleFunction } from './api.js';
import { borrow, whileReporting } from './borrow.js';
import { messagesOf } from './messages.js';
import { report } from './report.js';
import { runOf, runOfResult } from './run.js';

/** Stylelint 16 turned these functions into promises, so each can be called, and can also be awaited. */
function asFunction(rule: Rule): RuleFunction {
  const create = (primary: unknown, secondary: unknown) => (root: Root, result: PluginResult) => {
    const run = runOfResult(result) ?? runOf(root);
    for (const { place, message, args, inFile } of borrow(rule, [primary, secondary], root, run))
      whileReporting(run, inFile, () => report({ ...place, message, messageArgs: args, ruleName: rule.name, result }));
  };
  const properties = {
    ruleName: rule.name,
    meta: { ...(rule.fixable && { fixable: true }) },
    messages: messagesOf(rule),
    ...(rule.primary.schema.type === 'array' && { primaryOptionArray: true }),
  };
  const settled = Promise.resolve(Object.assign(create.bind(undefined), properties));
  return Object.assign(create, properties, { then: settled.then.bind(settled) });
}

/** Each is made on first use. */
export const rules: Readonly<Record<string, RuleFunction>> = {};
for (const name of builtInRuleNames())
  Object.defineProperty(rules, name, { enumerable: true, get: lazy(() => asFunction(builtInRule(name) as Rule)) });
