import { enabled, flags, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import {
  isBrowserHack,
  isCustomElement,
  isKnownElement,
  knownElements,
  namesElement,
  selectsElements,
} from '../../css/elements.js';
import { memoize } from '../../syntax/memo.js';
import { isKeyframe } from '../../css/keyframes.js';
import { stylelintPlace } from './places.js';

const hint = memoize((name) => didYouMean(name.toLowerCase(), knownElements()));

const KEYFRAME_STEP = /^(?:from|to|[\d.]+%)$/i;

const TIMELINE_RANGE = /^(?:contain|cover|(?:entry|exit)(?:-crossing)?)$/;

export default defineRule({
  name: 'selector-type-no-unknown',
  summary: 'Select only elements that HTML, SVG or MathML has.',
  why: 'An unknown element is valid CSS, so the browser says nothing and the rule never matches. It is usually a typo, or a class that has lost its dot.',
  reads: 'node',
  messageArgs: ['the element'],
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
    { options: [true, { ignore: ['default-namespace'] }], bad: 'svg|circl {}', good: 'feed {}' },
    { options: [true, { ignoreNamespaces: ['atom'] }], bad: 'feed {}', good: 'atom|feed {}' },
    { options: [true, { ignoreTypes: ['page'] }], bad: 'pane {}', good: 'page {}' },
  ],
  create: ({ options: { ignore, ignoreNamespaces, ignoreTypes }, report, root, follows, tolerate }) => ({
    typeSelector(type, rule) {
      const { name, namespace } = type;
      if (TIMELINE_RANGE.test(name) && isKeyframe(rule)) return tolerate(type);
      // A mixin may put its block in `@keyframes`.
      if (KEYFRAME_STEP.test(type.parent.text.trim())) return;
      if (isKnownElement(name) || !namesElement(type) || !selectsElements(rule) || ignoreTypes(name)) return;
      if (namespace ? ignoreNamespaces(namespace) : ignore.has('default-namespace')) return;
      if (ignore.has('custom-elements') && isCustomElement(name)) return;
      if (
        isBrowserHack(type) ||
        (root.language === 'less' && /\swhen\s/.test(rule.selector.text.slice(0, type.to + 1)))
      )
        return tolerate(type);
      const stylelintAt = stylelintPlace(rule.selector, type, follows);
      report(type, () => `Unknown element "${name}"${hint(name)}`, { args: [name], stylelintAt });
    },
  }),
});
