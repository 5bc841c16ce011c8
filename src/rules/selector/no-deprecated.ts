import { replace } from '../../core/edit.js';
import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isObsoleteElement, namesElement } from '../../css/elements.js';
import { deprecatedPseudoClasses, deprecatedPseudoElements } from '../../css/pseudos.js';

export default defineRule({
  name: 'selector-no-deprecated',
  summary: 'Do not select by deprecated elements, pseudo-classes or pseudo-elements.',
  reads: 'node',
  fixable: true,
  primary: enabled,
  secondary: { ignoreSelectors: names('Names to allow, without colons.') },
  examples: [
    { bad: ':matches(h1, h2) {}', good: ':is(h1, h2) {}' },
    { options: [true, { ignoreSelectors: ['tt'] }], bad: 'acronym {}', good: 'abbr, tt {}' },
  ],
  create: ({ options, report }) => ({
    typeSelector(type) {
      if (!isObsoleteElement(type.name) || !namesElement(type) || options.ignoreSelectors(type.name)) return;
      report(type, `The element <${type.name}> is deprecated`, { args: [type.name] });
    },
    pseudo({ name, colons, head }) {
      const deprecated = colons === 1 ? deprecatedPseudoClasses : deprecatedPseudoElements;
      if (!deprecated.has(name) || options.ignoreSelectors(head.text.slice(colons))) return;
      const successor = deprecated.get(name);
      if (!successor) return report(head, `${head.text} is deprecated`, { args: [head.text] });
      const wanted = ':'.repeat(colons) + successor;
      report(head, `${head.text} is deprecated; write ${wanted}`, {
        args: [head.text, wanted],
        fix: replace(head, wanted),
      });
    },
  }),
});
