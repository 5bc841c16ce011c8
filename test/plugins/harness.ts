import stylelint from '../../src/plugins/stylelint.js';
import { lintWith } from '../linter/harness.js';

/**
 * Lints with one rule, `team/rule`, whose body is given. Its `report` knows the rule and the result.
 * `setting` and `config` go to the configuration, the rest to the job.
 */
export function lintWithRule(body, text, { setting = true, config = {}, ...job } = {}) {
  const rule = (primary, secondary, context) => (root, result) => {
    const report = (details) => stylelint.utils.report({ ruleName: 'team/rule', result, message: 'No', ...details });
    return body({ root, result, report, primary, secondary, context });
  };
  const plugins = [stylelint.createPlugin('team/rule', rule)];
  return lintWith({ plugins, ...config, rules: { 'team/rule': setting, ...config.rules } }, text, job);
}
