// Lists of selectors, and of their parts.
import { flags, toggle } from '../../core/options.js';
import { isPlainRule, isPlainSelector } from '../../css/dialect.js';
import { isKeyframe } from '../../css/keyframes.js';
import type { Fragment } from '../../syntax/fragment.js';
import type { SelectorNode } from '../../syntax/selector.js';
import { parseSelector } from '../../syntax/parse-selector.js';
import { part } from '../../syntax/span.js';
import { defineBothLists, defineList, withOrWithoutPrefix, withoutPrefix, type ListMember } from './family.js';

const pseudoClasses: ListMember = {
  why: 'A browser drops a whole rule for one pseudo-class that it lacks. A list keeps to those that the project supports, and can prefer one to another, such as `:focus-visible` to `:focus`.',
  noun: 'pseudo-class',
  plural: 'pseudo-classes',
  spelling: 'without their colon',
  example: { options: ['hover', '/^nth-/'], listed: 'a:hover {}', unlisted: 'a:visited {}' },
  find(check, { follows }) {
    function checkNode(node: SelectorNode, within: Fragment, tolerated: boolean): void {
      if (node.type !== 'pseudo' || node.colons !== 1) return;
      check(node.head, node.head.text.slice(1), { written: node.head.text, within, tolerated });
    }
    return {
      pseudo: (pseudo, { selector }) => checkNode(pseudo, selector, false),
      atRule({ name, prelude }) {
        if (name !== 'page' || !isPlainSelector(prelude.bare)) return;
        const tolerated = follows('lists-skip-page-selectors');
        for (const node of parseSelector(prelude.uncommented).all) checkNode(node, prelude, tolerated);
      },
    };
  },
};

const pseudoElements: ListMember = {
  why: 'A browser drops a whole rule for one pseudo-element that it lacks, and some, such as `::ng-deep`, break the isolation of components. A list says which ones a project accepts.',
  noun: 'pseudo-element',
  plural: 'pseudo-elements',
  spelling: 'without their two colons',
  example: { options: ['before', 'after'], listed: 'a::before {}', unlisted: 'a::selection {}' },
  find: (check) => ({
    pseudo({ colons, head }, { selector }) {
      if (colons > 1) check(head, head.text.slice(2), { written: head.text, within: selector });
    },
  }),
};

export default [
  defineList('selector-disallowed-list', {
    why: 'Some selectors are not meant for styles, such as the `.js-` hooks of scripts, or the private classes of a library. Styles that use them break when their owner changes them.',
    noun: 'selector',
    plural: 'selectors',
    spelling: 'each compared with the whole text before the block',
    secondary: {
      splitList: toggle('Test each selector of a comma-separated list on its own.'),
      ignore: flags({
        'inside-block': 'Selectors inside another rule or an at-rule.',
        'keyframe-selectors': 'The steps of an animation.',
      }),
    },
    example: { options: ['/\\.js-/'], listed: '.js-toggle {}', unlisted: '.toggle {}' },
    secondaryExamples: [
      { options: [['a'], { splitList: true }], bad: 'a, b {}', good: '.link, b {}' },
      { options: [['a'], { ignore: ['inside-block'] }], bad: 'a {}', good: '.menu { a {} }' },
      { options: [['/^[a-z]+$/'], { ignore: ['keyframe-selectors'] }], bad: 'a {}', good: '@keyframes fade { to {} }' },
    ],
    find: (check, { options: { splitList, ignore } }) => ({
      styleRule(rule) {
        if (!isPlainRule(rule)) return;
        if (ignore.has('inside-block') && rule.parent.type !== 'root') return;
        if (ignore.has('keyframe-selectors') && isKeyframe(rule)) return;
        for (const each of splitList ? rule.selector.parsed.list : [rule.selector]) check(each, each.text);
      },
    }),
  }),
  defineList('selector-attribute-name-disallowed-list', {
    why: 'Attributes such as `data-test-id` belong to tests or scripts, and may be stripped from a production build. Styles that use them then disappear.',
    noun: 'attribute',
    plural: 'attributes',
    example: { options: ['/^data-test/'], listed: '[data-test-id="menu"] {}', unlisted: '[role="menu"] {}' },
    find: (check) => ({
      attributeSelector({ from, text, head }) {
        const namespace = /[\w*-]*\|$/.exec(text.slice(0, head.from - from))?.[0] ?? '';
        check(part(head.from - namespace.length, head.to), namespace + head.text);
      },
    }),
  }),
  ...defineBothLists('selector-attribute-operator-allowed-list', 'selector-attribute-operator-disallowed-list', {
    why: 'Operators such as `*=` match a part of a value, and so more than was meant: `[class*="col"]` also matches `color`.',
    noun: 'attribute operator',
    plural: 'attribute operators',
    example: { options: ['=', '^='], listed: '[href^="https:"] {}', unlisted: '[href*="example"] {}' },
    find: (check) => ({ attributeSelector: ({ operator }) => operator && check(operator, operator.text) }),
  }),
  ...defineBothLists('selector-combinator-allowed-list', 'selector-combinator-disallowed-list', {
    why: 'Each combinator reaches differently: a descendant combinator also styles the components nested inside, while `>` stops at the children. A list says which kinds of reach a team accepts.',
    noun: 'combinator',
    plural: 'combinators',
    spelling: 'with " " for the descendant combinator',
    example: { options: ['>', '+'], listed: 'ul > li {}', unlisted: 'ul li {}' },
    find: (check) => ({
      combinator({ name, text, from, to, prev, next }) {
        // Only those between two compound selectors count, and not the reference combinators such as `/for/`.
        if (!prev || !next || name[0] === '/') return;
        // Stylelint marks one character of a gap that starts or ends in a space.
        check(part(from, /^ | $/.test(text) ? from + 1 : to), name);
      },
    }),
  }),
  defineList('selector-pseudo-class-allowed-list', { ...pseudoClasses, ignoringPrefixes: withOrWithoutPrefix }),
  defineList('selector-pseudo-class-disallowed-list', { ...pseudoClasses, ignoringPrefixes: withoutPrefix }),
  defineList('selector-pseudo-element-allowed-list', { ...pseudoElements, ignoringPrefixes: withOrWithoutPrefix }),
  defineList('selector-pseudo-element-disallowed-list', { ...pseudoElements, ignoringPrefixes: withoutPrefix }),
];
