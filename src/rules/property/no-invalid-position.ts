import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { nestingAtRules } from '../../css/at-rules.js';
import { isPlainDeclaration } from '../../css/dialect.js';
import { closest, type Container } from '../../syntax/tree.js';

export default defineRule({
  name: 'no-invalid-position-declaration',
  summary: 'Put each declaration where it has elements to apply to.',
  reads: 'node',
  primary: enabled,
  secondary: { ignoreAtRules: names('The at-rules that give their declarations elements, as a style rule does.') },
  examples: [
    { bad: 'color: red;', good: 'a { color: red; }' },
    { bad: '@media print { color: red }', good: '@media print { a { color: red } }' },
  ],
  create({ options, report, root }) {
    const suppliesElements = (node: Container) =>
      node.type === 'at-rule'
        ? node.name === 'scope' || node.name === 'mixin' || options.ignoreAtRules(node.head.text)
        : node.type !== 'root';
    return {
      declaration(declaration) {
        const { parent, property } = declaration;
        if (parent.type === 'at-rule' ? !nestingAtRules.has(parent.name) : parent.type !== 'root') return;
        if (root.host === 'attribute' || closest(declaration, suppliesElements) || !isPlainDeclaration(declaration))
          return;
        report(declaration, `Move the declaration of "${property.text}" into a style rule; here it applies to nothing`);
      },
    };
  },
});
