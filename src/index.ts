// The library. All that is exported here stays in every later release.
import { count, enabled, flags, listOf, names, oneOf, pattern, text, toggle } from './core/options.js';
import { formatterFunctions as formatters } from './library/formatter.js';
import { diff, lint } from './library/lint.js';
import { resolveConfig } from './library/resolve-config.js';
import { createPlugin, reference, rules, utils } from './plugins/stylelint.js';

export { diff, formatters, lint, resolveConfig };
export type { DiffOptions, DiffResult, LintOptions } from './library/lint.js';
export type { FormatterFunction, LinterResult } from './library/formatter.js';
export type { DiffBase, DiffSummary, LintResult, Scope, Warning } from './report/result.js';

export { connect, type Client } from './library/connect.js';
export type { DaemonStatus } from './daemon/protocol.js';
export type { DiffRequest, LintRequest, Update, ViewListener, ViewRequest } from './workspace/workspace.js';

export { defineCustomRule as defineRule, type Rule, type RuleContext, type Visitor } from './core/rule.js';

/** The kinds of option that a rule made with `defineRule` can declare. */
export const option = { enabled, oneOf, count, text, toggle, flags, names, pattern, listOf };

export { createPlugin, reference, rules, utils };

/** For code that has `import stylelint from 'stylelint'`. */
export default { createPlugin, formatters, lint, reference, resolveConfig, rules, utils };
