// `utils.report` and `utils.ruleMessages`.
import type { Reported } from './api.js';
import { runOfResult } from './run.js';

export function report(reported: Reported): void {
  const { result, message, messageArgs = [], ruleName, ...place } = reported;
  const run = runOfResult(result);
  if (run) return run.report(reported);
  // A result that `checkAgainstRule`, or the plugin itself, made to collect warnings in.
  result.warn(typeof message === 'function' ? message(...messageArgs) : message, {
    ...place,
    severity: undefined,
    rule: ruleName,
  });
}

type Message = string | ((...args: unknown[]) => string);

/** The same messages, each ending in the rule's name. */
export function ruleMessages(ruleName: string, messages: Record<string, Message>): Record<string, Message> {
  const named = (message: Message): Message =>
    typeof message === 'function' ? (...args) => `${message(...args)} (${ruleName})` : `${message} (${ruleName})`;
  return Object.fromEntries(Object.entries(messages).map(([key, message]) => [key, named(message)]));
}
