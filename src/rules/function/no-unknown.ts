import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { isCustomProperty, isPlainValue } from '../../css/dialect.js';
import { calleeOf, knownFunctions } from '../../css/functions.js';
import { prefixOf } from '../../css/vendor.js';
import { memoize } from '../../syntax/memo.js';
import type { ValueFunction } from '../../syntax/value.js';
import { driftedPlace } from '../marks.js';

const hint = memoize((name) => didYouMean(name, knownFunctions()));

/** The functions that Stylelint learned during versions 14 to 16. */
const KNOWN_SINCE_17 = new Set([
  '-webkit-gradient', 'anchor', 'anchor-size', 'color-stop', 'contrast-color', 'from', 'if', 'light-dark', 'linear',
  'palette-mix', 'running', 'scroll', 'sibling-count', 'sibling-index', 'to', 'xywh',
]); // prettier-ignore

/** Functions of drafts and of preludes. A project is likely to have some of these names as its own. */
const KNOWN_SINCE_18 = new Set([
  'add', 'alpha', 'at-rule', 'calc-interpolate', 'calc-mix', 'change', 'child', 'click', 'color-hdr',
  'color-interpolate', 'color-layers', 'control-value', 'cross-origin', 'cycle', 'dblclick', 'domain', 'fade',
  'first-valid', 'focusin', 'focusout', 'font-format', 'font-tech', 'generic', 'hdr-color', 'ictcp', 'ident', 'inherit',
  'input', 'integrity', 'interpolate', 'jzazbz', 'jzczhz', 'keypress', 'media-document', 'named-feature', 'param',
  'pointer', 'pointerdown', 'pointerenter', 'pointerleave', 'pointerup', 'random-item', 'referrer-policy', 'regexp',
  'scope', 'scroll-state', 'snap-block', 'snap-inline', 'snapinterval', 'snaplist', 'src', 'stretch', 'stripes', 'tech',
  'transform-interpolate', 'transform-mix', 'url-pattern', 'url-prefix', 'url-set', 'wcag2',
]); // prettier-ignore

/** As `math.div()` is. */
const isOfModule = ({ name }: ValueFunction): boolean => /[a-z_]\.[-\w]+$/.test(name);

export default defineRule({
  name: 'function-no-unknown',
  summary: 'Use only functions that CSS has.',
  why: 'Browsers drop a declaration that calls an unknown function. It is usually a typo, or a function of a preprocessor that did not run.',
  messageArgs: ['the name of the function'],
  reads: 'node',
  primary: enabled,
  secondary: { ignoreFunctions: names('Functions that count as known.') },
  examples: [
    { bad: 'a { transform: rotat(1turn) }', good: 'a { transform: rotate(1turn) }' },
    { options: [true, { ignoreFunctions: ['theme'] }], bad: 'a { top: them(gap) }', good: 'a { top: theme(gap) }' },
  ],
  only: {
    valueFunction: (name) => !knownFunctions().has(name) || KNOWN_SINCE_17.has(name) || KNOWN_SINCE_18.has(name),
  },
  create: ({ options, report, tolerate, follows }) => ({
    valueFunction(fn, { value }) {
      const known = knownFunctions();
      const callee = known.has(fn.name) ? fn.head : calleeOf(fn);
      const name = callee.text.toLowerCase();
      if (KNOWN_SINCE_17.has(name) && follows('valid-values-reported')) tolerate(callee);
      if (KNOWN_SINCE_18.has(name) && follows('valid-names-and-directions-reported')) tolerate(callee);
      if (!name || (known.has(name) && !isOfModule(fn)) || isCustomProperty(name) || prefixOf(name)) return;
      if (options.ignoreFunctions(callee.text)) return;
      if (!isPlainValue(value.bare)) {
        if (follows('valid-values-reported')) tolerate(callee);
      } else if (isOfModule(fn)) tolerate(callee);
      else {
        const message = () => `Unknown function "${callee.text}"${hint(name)}`;
        report(callee, message, { args: [callee.text], stylelintAt: driftedPlace(value, callee) });
      }
    },
  }),
});
