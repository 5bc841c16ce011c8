import { replace } from '../../core/edit.js';
import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isObsoleteElement, namesElement } from '../../css/elements.js';
import { deprecatedPseudoClasses, deprecatedPseudoElements } from '../../css/pseudos.js';

const TAKE_ARGUMENTS = new Set(['is', 'slotted']);

export default defineRule({
  name: 'selector-no-deprecated',
  summary: 'Do not select by deprecated elements, pseudo-classes or pseudo-elements.',
  why: 'A withdrawn pseudo-class or pseudo-element works in some browsers at best, and the others drop the whole rule. A deprecated element should be replaced in the markup, and its styles with it.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Always unsafe: the successor makes the rule apply in browsers that ignored it, and may have another specificity. `::content` is not fixed, since `::slotted()` needs an argument.',
  messageArgs: ['the deprecated name', 'its successor, if it has one'],
  primary: enabled,
  secondary: { ignoreSelectors: names('Names to allow, without colons.') },
  examples: [
    { bad: ':matches(h1, h2) {}', good: ':is(h1, h2) {}' },
    { options: [true, { ignoreSelectors: ['tt'] }], bad: 'acronym {}', good: 'abbr, tt {}' },
  ],
  only: { pseudo: (name) => deprecatedPseudoClasses.has(name) || deprecatedPseudoElements.has(name) },
  create: ({ options, report }) => ({
    typeSelector(type) {
      if (!isObsoleteElement(type.name) || !namesElement(type) || options.ignoreSelectors(type.name)) return;
      report(type, `The element <${type.name}> is deprecated`, { args: [type.name] });
    },
    pseudo({ name, colons, head, args }) {
      const deprecated = colons === 1 ? deprecatedPseudoClasses : deprecatedPseudoElements;
      if (!deprecated.has(name) || options.ignoreSelectors(head.text.slice(colons))) return;
      const successor = deprecated.get(name);
      if (!successor) return report(head, `${head.text} is deprecated`, { args: [head.text] });
      const wanted = ':'.repeat(colons) + successor;
      report(head, `${head.text} is deprecated; write ${wanted}`, {
        args: [head.text, wanted],
        // `::slotted` is invalid without an argument, and so is `:is`.
        fix: TAKE_ARGUMENTS.has(successor) === args.length > 0 ? replace(head, wanted) : undefined,
        unsafe: `${wanted} works in other browsers than ${head.text} does, and may differ in what it matches and in specificity.`,
      });
    },
  }),
});
