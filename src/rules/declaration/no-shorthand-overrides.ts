import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isCustomProperty } from '../../css/dialect.js';
import { prefixOf } from '../../css/vendor.js';
import type { Declaration } from '../../syntax/tree.js';
import { isToleratedShorthand, knownShorthands } from './known-shorthands.js';

export default defineRule({
  name: 'declaration-block-no-shorthand-property-overrides',
  summary: 'Do not let a shorthand undo a longhand that comes before it.',
  why: 'A shorthand sets all of its longhands, also those that it gives no value for. A longhand before it has no effect, which is rarely what its author meant.',
  messageArgs: ['the shorthand', 'the longhand that it overrides'],
  reads: 'node',
  primary: enabled,
  examples: [{ bad: 'a { padding-left: 1px; padding: 0 }', good: 'a { padding: 0; padding-left: 1px }' }],
  create({ report, tolerate, follows }) {
    const { overridden, overridable } = knownShorthands(follows);
    function reportOverride({ name, property }: Declaration, longhand: Declaration): void {
      if (isToleratedShorthand(name, follows)) return tolerate(property);
      const args = [property.text, longhand.property.text];
      const message = `${args[0]} overrides the ${args[1]} before it; swap them or remove one`;
      report(property, message, { args, related: longhand.property });
    }
    function checkShorthand(
      node: Declaration,
      prefix: string,
      names: Iterable<string>,
      earlier: Map<string, Declaration>,
    ) {
      for (const name of names) {
        const longhand = earlier.get(prefix + name);
        if (longhand) reportOverride(node, longhand);
      }
    }
    return {
      container({ type, children }) {
        if (children.length < 2 || type === 'declaration') return;
        let longhands: Map<string, Declaration> | undefined;
        for (let node = children[0]; node; node = node.next) {
          if (node.type !== 'declaration' || isCustomProperty(node.name)) continue;
          const prefix = prefixOf(node.name);
          const name = node.name.slice(prefix.length);
          if (longhands && overridden.has(name)) checkShorthand(node, prefix, overridden.get(name) ?? [], longhands);
          if (overridable.has(name)) (longhands ??= new Map()).set(node.name, node);
        }
      },
    };
  },
});
