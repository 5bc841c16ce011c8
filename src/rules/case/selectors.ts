// Letter case in selectors.
import { isSvgElement, namesElement } from '../../css/elements.js';
import { isKeyframe } from '../../css/keyframes.js';
import { isPseudoClass, isPseudoElement } from '../../css/pseudos.js';
import { names } from '../../core/options.js';
import { caseRule } from './letter-case.js';

export default [
  caseRule({
    name: 'selector-pseudo-class-case',
    words: 'pseudo-classes',
    example: ['a:', 'hover', ' {}'],
    visit: ({ check }) => ({ pseudo: (pseudo) => isPseudoClass(pseudo) && check(pseudo.head) }),
  }),
  caseRule({
    name: 'selector-pseudo-element-case',
    words: 'pseudo-elements',
    example: ['a::', 'before', ' {}'],
    visit: ({ check }) => ({ pseudo: (pseudo) => isPseudoElement(pseudo) && check(pseudo.head) }),
  }),
  caseRule({
    name: 'selector-type-case',
    words: 'type selectors',
    example: ['', 'div', ' {}'],
    secondary: { ignoreTypes: names('The types to leave alone.') },
    visit: ({ check, convert, options }) => ({
      typeSelector(type, rule) {
        const { name } = type;
        if (convert(name) === name || !namesElement(type) || isKeyframe(rule) || options.ignoreTypes(name)) return;
        const caseSensitive = name.includes('$') || (isSvgElement(name) && name !== name.toLowerCase());
        if (!caseSensitive) check(type);
      },
    }),
  }),
];
