// Letter case in selectors.
import { isHtmlElement, isSvgElement, namesElement } from '../../css/elements.js';
import { isKeyframe } from '../../css/keyframes.js';
import { isPseudoClass, isPseudoElement } from '../../css/pseudos.js';
import { names } from '../../core/options.js';
import type { Visitor } from '../../core/rule.js';
import type { Pseudo } from '../../syntax/selector.js';
import type { StyleRule } from '../../syntax/tree.js';
import { extendedReason } from '../less-extend.js';
import { caseRule, type CaseContext } from './letter-case.js';

/** The pseudo-classes and pseudo-elements of CSS Modules, Vue, Svelte and Angular. */
const OF_TOOLS = /^(?:global|local|export|import|deep|slotted|host|host-context|v-\w+|ng-deep)$/;

const PSEUDO_SAFETY =
  'Unsafe for a name that a tool reads, such as `:global` or `::ng-deep`, and in a selector that an `:extend()` of Less names.';

const eachPseudo = (isOfKind: (pseudo: Pseudo) => boolean, { check, convert }: CaseContext<unknown>): Visitor => ({
  pseudo(pseudo, rule) {
    const { name, head } = pseudo;
    if (convert(head.text) === head.text || !isOfKind(pseudo)) return;
    const ofTool = OF_TOOLS.test(name) ? 'The tool that reads this name may know only one spelling of it.' : undefined;
    check(head, undefined, ofTool ?? extendedReason(rule, head.text));
  },
});

/** Outside HTML, as in SVG, XML and native apps, the case of an element counts. */
function riskOfRenaming(name: string, rule: StyleRule): string | undefined {
  const lower = name.toLowerCase();
  const isHtml = isHtmlElement(lower) && (name !== lower || !isSvgElement(lower));
  return isHtml ? extendedReason(rule, name) : 'Only the elements of HTML match in any letter case.';
}

export default [
  caseRule({
    name: 'selector-pseudo-class-case',
    words: 'pseudo-classes',
    why: 'Browsers ignore the case of a pseudo-class, so mixed spellings only make selectors harder to read and to search.',
    fixSafety: PSEUDO_SAFETY,
    example: ['a:', 'hover', ' {}'],
    visit: (context) => eachPseudo(isPseudoClass, context),
  }),
  caseRule({
    name: 'selector-pseudo-element-case',
    words: 'pseudo-elements',
    why: 'Browsers ignore the case of a pseudo-element, so mixed spellings only make selectors harder to read and to search.',
    fixSafety: PSEUDO_SAFETY,
    example: ['a::', 'before', ' {}'],
    visit: (context) => eachPseudo(isPseudoElement, context),
  }),
  caseRule({
    name: 'selector-type-case',
    words: 'type selectors',
    why: 'HTML elements match in any letter case, so mixed spellings only make selectors harder to read and to search.',
    fixSafety:
      'Unsafe for an element that is not only HTML, since case counts in SVG and XML, and in a selector that an `:extend()` of Less names.',
    example: ['', 'div', ' {}'],
    optionExamples: [{ options: ['lower', { ignoreTypes: ['/Layout$/'] }], bad: 'DIV {}', good: 'StackLayout {}' }],
    secondary: { ignoreTypes: names('The types to leave alone.') },
    visit: ({ check, convert, options }) => ({
      typeSelector(type, rule) {
        const { name } = type;
        if (convert(name) === name || !namesElement(type) || isKeyframe(rule) || options.ignoreTypes(name)) return;
        const caseSensitive = name.includes('$') || (isSvgElement(name) && name !== name.toLowerCase());
        if (!caseSensitive) check(type, undefined, riskOfRenaming(name, rule));
      },
    }),
  }),
];
