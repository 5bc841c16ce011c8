// Problems with the disable comments themselves: the `report*Disables` settings.
import type { Span } from '../syntax/span.js';
import { ALL_RULES, type Disable } from './disables.js';
import type { Presentation, Severity } from './problem.js';

export interface DisableCheck {
  readonly enabled: boolean;
  /** The rules for which `enabled` is inverted. */
  readonly except: (rule: string) => boolean;
  readonly severity: Severity;
}

export type DisableChecks = Readonly<
  Partial<Record<'needless' | 'invalid-scope' | 'descriptionless' | 'unscoped', DisableCheck>>
>;

interface DisableReport extends Span {
  readonly rule: string;
  readonly severity: Severity;
  readonly text: string;
}

/** `used` holds the disables that hid a problem; `rules` is every rule that is on. */
export function reportDisables(
  disables: readonly Disable[],
  used: ReadonlySet<Disable>,
  rules: readonly Presentation[],
  checks: DisableChecks,
): DisableReport[] {
  const reports: DisableReport[] = [];
  const guarded = rules.filter((rule) => rule.reportDisables);
  const lackingDescription = new Set<Span>();

  for (const disable of disables) {
    const { rule, comment } = disable;
    const add = (name: string, severity: Severity, text: string) =>
      reports.push({ start: comment.start, end: comment.end, rule: name, severity, text });
    const check = (kind: keyof DisableChecks, text: string): boolean => {
      const setting = checks[kind];
      if (!setting || setting.enabled === setting.except(rule)) return false;
      add(`--report-${kind}-disables`, setting.severity, text);
      return true;
    };
    const subject = rule === ALL_RULES ? 'every rule' : `"${rule}"`;

    for (const { name } of guarded) {
      if (rule === name || rule === ALL_RULES)
        add('reportDisables', 'error', `The configuration forbids disabling "${name}"`);
    }
    if (!used.has(disable)) check('needless', `Disabling ${subject} hides no problem here; remove it`);
    if (rule === ALL_RULES) check('unscoped', 'Name the rules that this comment disables');
    else if (!rules.some(({ name }) => name === rule))
      check('invalid-scope', `${subject} is not turned on, so it cannot be disabled`);
    if (disable.described || lackingDescription.has(comment)) continue;
    if (check('descriptionless', `Say why ${subject} is disabled, after " -- "`)) lackingDescription.add(comment);
  }
  return reports;
}
