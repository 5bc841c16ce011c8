import { byName, count } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainValue } from '../../css/dialect.js';
import { arithmeticAt } from '../../css/sass/arithmetic.js';
import { unprefixed } from '../../css/vendor.js';

export default defineRule({
  name: 'declaration-property-max-values',
  summary: 'Limit how many values a property is given.',
  why: 'In a long shorthand, readers must count to see which value goes where. A limit steers authors to longhands, which name each value.',
  messageArgs: ['the property', 'the limit'],
  reads: 'node',
  primary: byName(count(), 'The most values for each property. The first key that matches applies.'),
  examples: [{ options: { margin: 2 }, bad: 'a { margin: 1px 2px 3px }', good: 'a { margin: 1px 2px }' }],
  create: ({ primary, root, report, tolerate, follows }) => ({
    declaration(declaration) {
      const { property, value } = declaration;
      // Without a space or a comma it is one value, as the ratio `16/9` is.
      if (!/[\s,]/.test(value.text)) return;
      const [limit] = primary(
        follows('vendor-prefix-dropped-before-matching') ? unprefixed(property.text) : property.text,
      );
      if (limit === undefined) return;
      const nodes = value.parsed.nodes.filter(({ type }) => type !== 'separator' && type !== 'unicode-range');
      if (nodes.length <= limit) return;
      if (!isPlainValue(value.bare)) return follows('valid-values-reported') ? tolerate(declaration) : undefined;
      const length = new Set(nodes.map((node) => arithmeticAt(declaration, node, root) ?? node)).size;
      if (length <= limit) return tolerate(declaration);
      const message = `${property.text} has ${length} values; give it at most ${limit}`;
      report(declaration, message, { args: [property.text, limit] });
    },
  }),
});
