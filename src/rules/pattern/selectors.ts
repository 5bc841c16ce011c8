// Patterns for selectors, and for the names in them.
import { toggle } from '../../core/options.js';
import { isPlainRule } from '../../css/dialect.js';
import { isKeyframe } from '../../css/keyframes.js';
import type { ComplexSelector, SelectorNode } from '../../syntax/selector.js';
import { closest, type StyleRule } from '../../syntax/tree.js';
import { definePattern } from './family.js';

/** Nested lists multiply the classes that a suffix can make. Past this many, the rest go untested. */
const MAX_JOINED_CLASSES = 256;

/** Works out the classes that Sass and Less make of a suffix: `card-title` for the `-title` of `.card { &-title {} }`. */
function classJoiner(): (suffix: SelectorNode, rule: StyleRule) => string[] {
  const endings = new Map<StyleRule, string[]>();

  function joined(suffix: SelectorNode, rule: StyleRule): string[] {
    if (suffix.type !== 'type' || suffix.prev?.type !== 'nesting') return [];
    return parentEndings(rule).map((name) => name + suffix.text);
  }

  function parentEndings(rule: StyleRule): string[] {
    const parent = closest(rule, (container) => container.type === 'rule');
    if (!parent || !isPlainRule(parent)) return [];
    let names = endings.get(parent);
    if (!names) {
      names = [...new Set(parent.selector.parsed.list.flatMap((selector) => ending(selector, parent)))];
      endings.set(parent, (names = names.slice(0, MAX_JOINED_CLASSES)));
    }
    return names;
  }

  function ending({ children }: ComplexSelector, rule: StyleRule): string[] {
    const last = children.at(-1);
    if (last?.type === 'class') return [last.name];
    return last?.type === 'nesting' ? parentEndings(rule) : last ? joined(last, rule) : [];
  }

  return joined;
}

export default [
  definePattern({
    name: 'selector-class-pattern',
    noun: 'class',
    sign: '.',
    secondary: {
      resolveNestedSelectors: toggle('Also test the classes that a suffix such as `&-title` makes in Sass and Less.'),
    },
    examples: [{ bad: '.navBar {}', good: '.nav-bar {}' }],
    find(check, { options, root }) {
      // In plain CSS, `&-title` joins nothing.
      const joined = options.resolveNestedSelectors && root.language !== 'css' && classJoiner();
      return {
        classSelector(selector, rule) {
          if (!isKeyframe(rule)) check(selector, selector.name, selector.text);
        },
        typeSelector: joined
          ? (suffix, rule) => joined(suffix, rule).forEach((name) => check(suffix, name, `.${name}`))
          : undefined,
      };
    },
  }),
  definePattern({
    name: 'selector-id-pattern',
    noun: 'ID',
    sign: '#',
    examples: [{ bad: '#mainMenu {}', good: '#main-menu {}' }],
    find: (check) => ({ idSelector: (selector) => check(selector, selector.name, selector.text) }),
  }),
  definePattern({
    name: 'selector-nested-pattern',
    noun: 'nested selector',
    secondary: { splitList: toggle('Test each selector of a comma-separated list on its own.') },
    examples: [{ options: '^&', bad: 'a { b {} }', good: 'a { & b {} }' }],
    find: (check, { options }) => ({
      styleRule(rule) {
        if (rule.parent.type !== 'rule' || !isPlainRule(rule)) return;
        const { selector } = rule;
        for (const each of options.splitList ? selector.parsed.list : [selector]) check(each, each.text);
      },
    }),
  }),
];
