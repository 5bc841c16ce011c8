// Lists of selectors, and of their parts.
import { flags, toggle } from '../../core/options.js';
import { isPlainRule, isPlainSelector } from '../../css/dialect.js';
import { isKeyframe } from '../../css/keyframes.js';
import { type SelectorNode } from '../../syntax/selector.js';
import { parseSelector } from '../../syntax/parse-selector.js';
import { part } from '../../syntax/span.js';
import { defineBothLists, defineList } from './family.js';

export default [
  defineList('disallowed', {
    subject: 'selector',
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
    find: (check, { options: { splitList, ignore } }) => ({
      styleRule(rule) {
        if (!isPlainRule(rule)) return;
        if (ignore.has('inside-block') && rule.parent.type !== 'root') return;
        if (ignore.has('keyframe-selectors') && isKeyframe(rule)) return;
        for (const each of splitList ? rule.selector.parsed.list : [rule.selector]) check(each, each.text);
      },
    }),
  }),
  defineList('disallowed', {
    subject: 'selector-attribute-name',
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
  ...defineBothLists({
    subject: 'selector-attribute-operator',
    noun: 'attribute operator',
    plural: 'attribute operators',
    example: { options: ['=', '^='], listed: '[href^="https:"] {}', unlisted: '[href*="example"] {}' },
    find: (check) => ({ attributeSelector: ({ operator }) => operator && check(operator, operator.text) }),
  }),
  ...defineBothLists({
    subject: 'selector-combinator',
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
  ...defineBothLists({
    subject: 'selector-pseudo-class',
    noun: 'pseudo-class',
    plural: 'pseudo-classes',
    spelling: 'without their colon',
    example: { options: ['hover', '/^nth-/'], listed: 'a:hover {}', unlisted: 'a:visited {}' },
    find(check) {
      function pseudo(node: SelectorNode): void {
        if (node.type === 'pseudo' && node.colons === 1) check(node.head, node.head.text.slice(1), node.head.text);
      }
      return {
        pseudo,
        atRule({ name, prelude }) {
          if (name === 'page' && isPlainSelector(prelude.bare)) parseSelector(prelude.uncommented).all.forEach(pseudo);
        },
      };
    },
  }),
  ...defineBothLists({
    subject: 'selector-pseudo-element',
    noun: 'pseudo-element',
    plural: 'pseudo-elements',
    spelling: 'without their two colons',
    example: { options: ['before', 'after'], listed: 'a::before {}', unlisted: 'a::selection {}' },
    find: (check) => ({
      pseudo({ colons, head }) {
        if (colons > 1) check(head, head.text.slice(2), head.text);
      },
    }),
  }),
];
