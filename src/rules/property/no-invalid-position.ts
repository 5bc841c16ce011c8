import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { nestingAtRules } from '../../css/at-rules.js';
import { isNestedByTool } from '../../css/content-blocks.js';
import { isPlainDeclaration } from '../../css/dialect.js';
import { closest, type Container, type Declaration } from '../../syntax/tree.js';

/** Declarations directly in the block of any `@include` are allowed, so those in a query there are too. */
const isFunctionOrInclude = (node: Container): boolean =>
  node.type === 'at-rule' && (node.name === 'function' || node.name === 'include');

const isMixin = (node: Container): boolean => node.type === 'at-rule' && node.name === 'mixin';

export default defineRule({
  name: 'no-invalid-position-declaration',
  summary: 'Put each declaration where it has elements to apply to.',
  why: 'A browser drops a declaration that stands outside any style rule, and often the rule after it too. It usually shows that a closing brace came too early.',
  reads: 'node',
  primary: enabled,
  secondary: { ignoreAtRules: names('The at-rules that give their declarations elements, as a style rule does.') },
  examples: [
    { bad: 'color: red;', good: 'a { color: red; }' },
    { bad: '@media print { color: red }', good: '@media print { a { color: red } }' },
    {
      options: [true, { ignoreAtRules: ['component'] }],
      bad: '@media print { color: red }',
      good: '@component card { @media print { color: red } }',
    },
  ],
  only: { atRule: nestingAtRules },
  create({ options, report, sheet, root, follows, tolerate }) {
    // A block that follows no `<style>` tag is a template of styled-components or the like.
    const isTemplate = root.host === 'block' && sheet.text[root.start - 1] !== '>';
    const suppliesElements = (node: Container) =>
      node.type === 'at-rule'
        ? node.name === 'scope' || isMixin(node) || options.ignoreAtRules(node.head.text)
        : node.type !== 'root';

    function check(declaration: Declaration): void {
      if (follows('declarations-in-mixins-misplaced') && closest(declaration, isMixin)) tolerate(declaration);
      if (root.host === 'attribute' || closest(declaration, suppliesElements) || !isPlainDeclaration(declaration))
        return;
      // The styles of a component are nested in a selector that its library makes.
      if (isTemplate || closest(declaration, (node) => isFunctionOrInclude(node) || isNestedByTool(node, root)))
        return tolerate(declaration);
      report(
        declaration,
        `Move the declaration of "${declaration.property.text}" into a style rule; here it applies to nothing`,
      );
    }

    function checkChildren({ children }: Container): void {
      for (let node = children[0]; node; node = node.next) if (node.type === 'declaration') check(node);
    }

    return { root: checkChildren, atRule: checkChildren };
  },
});
