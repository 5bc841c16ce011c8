import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainRule } from '../../css/dialect.js';
import { isScopingRoot } from '../../css/nesting.js';
import { stepOver } from '../../syntax/scan.js';
import { part, type Part } from '../../syntax/span.js';
import { closest, type Container } from '../../syntax/tree.js';

const MESSAGE = 'Nothing here gives "&" a meaning; nest it in a style rule or in @scope';

/** Each `&` that is in no string, comment or escape. */
function ampersandsIn(text: string): Part[] {
  const found: Part[] = [];
  for (let at = 0; at < text.length; at = stepOver(text, at)) if (text[at] === '&') found.push(part(at, at + 1));
  return found;
}

export default defineRule({
  name: 'nesting-selector-no-missing-scoping-root',
  summary: 'Use & only inside a style rule or @scope.',
  reads: 'node',
  primary: enabled,
  secondary: { ignoreAtRules: names('At-rules in which & is allowed, such as "mixin".') },
  examples: [
    { bad: '&:hover {}', good: 'a { &:hover {} }' },
    { options: [true, { ignoreAtRules: ['utility'] }], bad: '@media print { & a {} }', good: '@utility x { & a {} }' },
  ],
  create({ options, report }) {
    const givesMeaning = (container: Container) =>
      isScopingRoot(container) || (container.type === 'at-rule' && options.ignoreAtRules(container.head.text));
    return {
      styleRule(rule) {
        if (!rule.selector.text.includes('&') || closest(rule, givesMeaning) || !isPlainRule(rule)) return;
        for (const node of rule.selector.parsed.all) if (node.type === 'nesting') report(node, MESSAGE);
      },
      atRule(atRule) {
        if (atRule.name !== 'scope' || closest(atRule, givesMeaning)) return;
        for (const ampersand of ampersandsIn(atRule.prelude.uncommented)) report(ampersand, MESSAGE);
      },
    };
  },
});
