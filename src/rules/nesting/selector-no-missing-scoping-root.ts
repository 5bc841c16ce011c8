import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isNestedByTool } from '../../css/content-blocks.js';
import { isPlainRule } from '../../css/dialect.js';
import { isScopingRoot } from '../../css/nesting.js';
import { ampersandsIn } from '../../css/selector-flattening.js';
import type { Part } from '../../syntax/span.js';
import { closest, type ChildNode, type Container } from '../../syntax/tree.js';

const MESSAGE = 'Nothing here gives "&" a meaning; nest it in a style rule or in @scope';

export default defineRule({
  name: 'nesting-selector-no-missing-scoping-root',
  summary: 'Use & only inside a style rule or @scope.',
  why: 'Outside any rule, `&` stands for the root element, which is rarely meant. It usually shows that a closing brace came too early, or that code was moved out of its parent.',
  reads: 'file',
  primary: enabled,
  secondary: {
    ignoreAtRules: names('More at-rules in which & is allowed, such as `include` for the mixins of other files.'),
  },
  examples: [
    { bad: '&:hover {}', good: 'a { &:hover {} }' },
    {
      options: [true, { ignoreAtRules: ['component'] }],
      bad: '@media print { & a {} }',
      good: '@component card { & a {} }',
    },
  ],
  only: { atRule: ['scope'] },
  create({ options, report, root, sheet, tolerate }) {
    if (!sheet.text.includes('&')) return {};
    const givesMeaning = (container: Container) =>
      isScopingRoot(container) || (container.type === 'at-rule' && options.ignoreAtRules(container.head.text));

    function reject(ampersand: Part, owner: ChildNode): void {
      // The styles of a component are nested in a selector that its library makes.
      if (root.host !== 'file' || closest(owner, (node) => isNestedByTool(node, root))) tolerate(ampersand);
      else report(ampersand, MESSAGE);
    }

    return {
      styleRule(rule) {
        if (!rule.selector.text.includes('&') || closest(rule, givesMeaning) || !isPlainRule(rule)) return;
        for (const node of rule.selector.parsed.all) if (node.type === 'nesting') reject(node, rule);
      },
      atRule(atRule) {
        if (closest(atRule, givesMeaning)) return;
        for (const ampersand of ampersandsIn(atRule.prelude.uncommented)) reject(ampersand, atRule);
      },
    };
  },
});
