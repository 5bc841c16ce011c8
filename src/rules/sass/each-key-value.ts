import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { parseExpression } from '../../css/sass/expression.js';
import { loadsOf, namespaceOf } from '../../css/sass/loads.js';
import type { SassCall, SassNode } from '../../css/sass/nodes.js';
import { isAssignment } from '../../css/sass/variables.js';
import { eachDescendant, type AtRule } from '../../syntax/tree.js';
import { inScss } from './example.js';

export default defineRule({
  name: 'scss/at-each-key-value-single-line',
  summary: 'Loop over the keys and values of a map together.',
  why: '`@each` can give a key and its value at once. That is shorter than a loop over the keys that looks each value up.',
  reads: 'file',
  primary: enabled,
  examples: inScss({
    bad: '@each $name in map.keys($sizes) {\n  $size: map.get($sizes, $name);\n}',
    good: '@each $name, $size in $sizes {\n  .#{$name} { width: $size; }\n}',
  }),
  only: { atRule: ['use', 'each'] },
  create({ report }) {
    let prefix = 'map.';
    const callsMap = (node: SassNode | undefined, name: string): node is SassCall =>
      node?.type === 'call' && (node.head.text === `map-${name}` || node.head.text === prefix + name);

    function looksUp(loop: AtRule, map: string, key: string): boolean {
      const isLookup = (node: SassNode) =>
        callsMap(node, 'get') && node.arguments.map(({ text }) => text).join() === `${map},${key}`;
      let found = false;
      eachDescendant(loop, (node) => {
        found ||=
          node.type === 'declaration' && isAssignment(node) && parseExpression(node.value.text).all.some(isLookup);
      });
      return found;
    }

    return {
      atRule(atRule) {
        const { name, prelude } = atRule;
        if (name === 'use') {
          const [load] = loadsOf(atRule);
          if (load?.url.text === 'sass:map') prefix = namespaceOf(load) === '*' ? '' : `${namespaceOf(load)}.`;
        }
        if (name !== 'each' || !prelude.text.includes('keys(')) return;
        const { root } = parseExpression(prelude.text);
        const [key, keyword, keys] = root.children;
        if (key?.type !== 'variable' || keyword?.text !== 'in' || !callsMap(keys, 'keys')) return;
        const map = keys.arguments[0]?.text ?? '';
        // stylelint-scss takes any "in" for the keyword, and so passes a loop over `$links`.
        if (key.text.includes('in') || map.includes('in') || !looksUp(atRule, map, key.text)) return;
        report(root, `Write "@each ${key.text}, $value in ${map}" instead of looking each value up`);
      },
    };
  },
});
