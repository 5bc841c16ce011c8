import { enabled, names, toggle } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { setsProperty } from '../../css/at-rules.js';
import { isCustomProperty, isPlainDeclaration, isPlainProperty } from '../../css/dialect.js';
import { isKnownProperty, standardProperties } from '../../css/properties.js';
import { prefixOf } from '../../css/vendor.js';
import { memoize } from '../../syntax/memo.js';
import { closest } from '../../syntax/tree.js';

const hint = memoize((name) => didYouMean(name, standardProperties()), 256);

export default defineRule({
  name: 'property-no-unknown',
  summary: 'Use only properties that exist.',
  reads: 'node',
  primary: enabled,
  secondary: {
    checkPrefixed: toggle('Check properties with a vendor prefix too.'),
    ignoreAtRules: names('The at-rules inside which any property may stand.'),
    ignoreProperties: names('The properties to let pass.'),
    ignoreSelectors: names('The selectors whose rules may hold any property, such as `:export`.'),
  },
  examples: [{ bad: 'a { colr: red }', good: 'a { color: red }' }],
  create: ({ options, report, languageOptions }) => ({
    declaration(declaration) {
      const { name, property, parent } = declaration;
      if (isCustomProperty(name) || isKnownProperty(name, languageOptions)) return;
      if (!isPlainProperty(name) || !isPlainDeclaration(declaration) || !setsProperty(declaration)) return;
      if ((prefixOf(name) && !options.checkPrefixed) || options.ignoreProperties(property.text)) return;
      if (parent.type === 'rule' && options.ignoreSelectors(parent.selector.bare)) return;
      if (closest(declaration, (node) => node.type === 'at-rule' && options.ignoreAtRules(node.head.text))) return;
      report(property, () => `Unknown property "${property.text}"${hint(name)}`, { args: [property.text] });
    },
  }),
});
