// The library. All that is exported here stays in every later release.
import { diff, lint } from './library/lint.js';
import { resolveConfig } from './library/resolve-config.js';

export { diff, lint, resolveConfig };
export type { DiffOptions, DiffResult, LintOptions } from './library/lint.js';
export type { FormatterFunction, LinterResult } from './library/formatter.js';
export type { DiffBase, DiffSummary, LintResult, Scope, Warning } from './report/result.js';

export { connect, type Client } from './library/connect.js';
export type { DaemonStatus } from './daemon/protocol.js';
export type { DiffRequest, LintRequest, Update, ViewListener, ViewRequest } from './workspace/workspace.js';

export { defineRule, type Rule, type RuleContext, type Visitor } from './core/rule.js';

/** For code that has `import stylelint from 'stylelint'`. */
export default { lint, resolveConfig };
