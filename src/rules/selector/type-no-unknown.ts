import { enabled, flags, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { isCustomElement, isKnownElement, knownElements, namesElement, selectsElements } from '../../css/elements.js';
import { memoize } from '../../syntax/memo.js';

const hint = memoize((name) => didYouMean(name.toLowerCase(), knownElements()));

export default defineRule({
  name: 'selector-type-no-unknown',
  summary: 'Select only elements that HTML, SVG or MathML has.',
  reads: 'node',
  primary: enabled,
  secondary: {
    ignore: flags({
      'custom-elements': 'Names in lower case with a hyphen.',
      'default-namespace': 'Type selectors without a namespace.',
    }),
    ignoreNamespaces: names('Namespaces in which any element is allowed.'),
    ignoreTypes: names('Elements to allow.'),
  },
  examples: [
    { bad: 'buton {}', good: 'button, foreignObject {}' },
    { options: [true, { ignore: ['custom-elements'] }], bad: 'appcard {}', good: 'app-card {}' },
  ],
  create: ({ options: { ignore, ignoreNamespaces, ignoreTypes }, report }) => ({
    typeSelector(type, rule) {
      const { name, namespace } = type;
      if (isKnownElement(name) || !namesElement(type) || !selectsElements(rule) || ignoreTypes(name)) return;
      if (namespace ? ignoreNamespaces(namespace) : ignore.has('default-namespace')) return;
      if (ignore.has('custom-elements') && isCustomElement(name)) return;
      report(type, () => `Unknown element "${name}"${hint(name)}`, { args: [name] });
    },
  }),
});
