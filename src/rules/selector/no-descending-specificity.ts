import { enabled, flags } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { subjectOf } from '../../css/compounds.js';
import type { Chain, Link } from '../../css/nesting.js';
import { isPseudoElementName } from '../../css/pseudos.js';
import { keyOfLinks, orderedKeyOf } from '../../css/selector-text.js';
import { formatSpecificity, specificityOf, type Specificity } from '../../css/specificity.js';
import { betweenCommas } from '../../syntax/comma-list.js';
import type { ComplexSelector } from '../../syntax/selector.js';
import type { Container, StyleRule } from '../../syntax/tree.js';
import { contextOf, mapPerContext, partPrefixes } from './contexts.js';
import { placesOfResolved } from './places.js';
import { resolverFor } from './resolver.js';
import { quoted, resolvedText } from './wording.js';

interface Use {
  readonly rule: StyleRule;
  readonly written: ComplexSelector;
  readonly resolved: Chain;
  readonly specificity: Specificity;
  readonly target: string;
  readonly context: Container | undefined;
}

const identifiesTarget = (link: Link) => link.type !== 'pseudo' || link.colons !== 1 || isPseudoElementName(link.name);

/** Selectors compete if their last compounds are the same but for pseudo-classes. */
const targetOf = (selector: Chain) => keyOfLinks(subjectOf(selector).filter(identifiesTarget));

const orderedTargetOf = (selector: Chain) => orderedKeyOf(subjectOf(selector).filter(identifiesTarget));

/** A trailing comma makes a list too. */
const isList = ({ selector }: StyleRule): boolean => betweenCommas(selector.uncommented).length > 1;

const setsStyles = ({ children }: Container): boolean =>
  children.some((node) => node.type === 'declaration' || (node.type === 'at-rule' && setsStyles(node)));

export default defineRule({
  name: 'no-descending-specificity',
  summary: 'Put a selector before the more specific ones that override it.',
  why: 'Readers expect a later rule to override an earlier one. When the earlier selector is more specific it wins instead, and the later rule seems to do nothing.',
  reads: 'file',
  perBlock: true,
  messageArgs: [
    'the selector',
    'the more specific selector',
    'its line',
    'the selector with nesting resolved',
    'the more specific selector with nesting resolved',
  ],
  primary: enabled,
  secondary: { ignore: flags({ 'selectors-within-list': 'Rules that have more than one selector.' }) },
  examples: [
    { bad: 'nav a { top: 0 } a { top: 1px }', good: 'a { top: 1px } nav a { top: 0 }' },
    {
      options: [true, { ignore: ['selectors-within-list'] }],
      bad: 'nav a { top: 0 } a { top: 1px }',
      good: 'nav a { top: 0 } a, b { top: 1px }',
    },
  ],
  create({ options, report, root, sheet, follows, tolerate, collect }) {
    const eachResolved = resolverFor(follows);
    const comparesEmpty = follows('empty-rules-compared');
    const orderMatters = follows('compound-order-matters');
    const keyOfTarget = follows('flattened-nesting') ? orderedTargetOf : targetOf;
    const prefixOf = partPrefixes({ root, sheet, follows });
    const uses = collect<Use>();

    function reportOverridden({ rule, written, resolved, specificity }: Use, earlier: Use): void {
      if (orderMatters && orderedTargetOf(resolved) !== orderedTargetOf(earlier.resolved))
        return tolerate(rule.selector.locate(written));
      const related = earlier.rule.selector.locate(earlier.written);
      const line = sheet.lines.lineAt(related.start);
      const forms = [resolvedText(written, resolved), resolvedText(earlier.written, earlier.resolved)];
      const message = () =>
        `Move ${quoted(written.text)} (${formatSpecificity(specificity)}) before the more specific ` +
        `${quoted(earlier.written.text)} (${formatSpecificity(earlier.specificity)}) on line ${line}`;
      const [at, stylelintAt] = placesOfResolved(rule, written, follows);
      report(at, message, { args: [written.text, earlier.written.text, line, ...forms], related, stylelintAt });
    }

    return {
      selector(rule) {
        if (!comparesEmpty && !setsStyles(rule)) return;
        if (options.ignore.has('selectors-within-list') && isList(rule)) return;
        const context = contextOf(rule);
        eachResolved(rule, (resolved, written) => {
          const key = keyOfTarget(resolved);
          const target = key && prefixOf(rule) + key;
          if (target) uses.add({ rule, written, resolved, specificity: specificityOf(resolved), target, context });
        });
      },
      end() {
        // For each target, only the uses that were more specific than all before them: no other is the first to override.
        const recordsIn = mapPerContext<Use[]>();
        uses.all.forEach((use) => {
          const byTarget = recordsIn(use.context);
          const records = byTarget.get(use.target);
          if (!records) return byTarget.set(use.target, [use]);
          const highest = records[records.length - 1] as Use;
          if (use.specificity > highest.specificity) records.push(use);
          else if (use.specificity < highest.specificity)
            reportOverridden(use, records.find(({ specificity }) => specificity > use.specificity) ?? highest);
        });
      },
    };
  },
});
