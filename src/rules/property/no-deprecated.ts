import { replace, type Edit } from '../../core/edit.js';
import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { deprecatedProperties } from '../../css/deprecated.js';
import { isPlainDeclaration } from '../../css/dialect.js';
import type { Declaration } from '../../syntax/tree.js';

/** `-webkit-line-clamp` works only with this declaration, and the specification keeps it for that. */
const clampsLines = ({ name, value }: Declaration) =>
  name === '-webkit-box-orient' && value.bare.toLowerCase() === 'vertical';

/** What `page-break-after` and `page-break-before` call `always`, their successors call `page`. */
const renameAlways = ({ name, value }: Declaration): Edit[] =>
  name === 'page-break-after' || name === 'page-break-before'
    ? value.parsed.all
        .filter((node) => node.type === 'word' && node.name === 'always')
        .map((word) => replace(word, 'page'))
    : [];

export default defineRule({
  name: 'property-no-deprecated',
  summary: 'Replace properties that CSS has deprecated.',
  reads: 'node',
  fixable: true,
  primary: enabled,
  secondary: { ignoreProperties: names('The properties to let pass.') },
  examples: [{ bad: 'a { word-wrap: break-word }', good: 'a { overflow-wrap: break-word }' }],
  create: ({ options, report }) => ({
    declaration(declaration) {
      const { name, property } = declaration;
      if (!deprecatedProperties.has(name) || options.ignoreProperties(property.text)) return;
      if (!isPlainDeclaration(declaration) || clampsLines(declaration)) return;
      const successor = deprecatedProperties.get(name);
      const message = `The property "${property.text}" is deprecated`;
      if (!successor) return report(property, message, { args: [property.text] });
      report(property, `${message}; write "${successor}"`, {
        args: [property.text, successor],
        fix: [replace(property, successor), ...renameAlways(declaration)],
      });
    },
  }),
});
