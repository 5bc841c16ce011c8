import { alternatives, byName, enabled, names } from '../../core/options.js';
import { quote } from '../quoted-code.js';
import { defineRule } from '../../core/rule.js';
import { usesValueName, valueNamesIn } from '../../css/css-modules.js';
import { isMathFunction } from '../../css/functions.js';
import { knownMediaFeatures, withoutBound } from '../../css/media-features.js';
import { mediaFeaturesOf } from '../../css/media-queries.js';
import { isAddedMediaKeyword } from '../../css/recent.js';
import { unitsOf } from '../../css/units.js';
import { unprefixed } from '../../css/vendor.js';
import type { Fragment } from '../../syntax/fragment.js';
import type { TextPart } from '../../syntax/span.js';
import type { Root } from '../../syntax/tree.js';
import { parseValue, type ValueNode, type ValueNumber } from '../../syntax/value.js';

/** Stylelint counts `fr` and old Firefox’s `mozmm` as lengths too. */
const LENGTHS = [...unitsOf('length'), 'fr', 'mozmm'];

const isQuantity = (units: readonly string[]) => (number: ValueNumber) =>
  number.unit ? units.includes(number.name) : Number(number.digits) === 0;

/** The numbers that each type of value takes. */
const NUMERIC_TYPES = new Map<string, (number: ValueNumber) => boolean>([
  ['<integer>', ({ text }) => /^[+-]?\d+$/.test(text)],
  ['<length>', isQuantity(LENGTHS)],
  ['<mq-boolean>', ({ text }) => /^[+-]?0+$|^\+?0*1$/.test(text)],
  ['<ratio>', ({ unit }) => !unit],
  ['<resolution>', isQuantity(unitsOf('resolution'))],
]);

function fits([node, slash]: readonly ValueNode[], allowed: readonly string[]): boolean {
  if (slash) return allowed.includes('<ratio>');
  if (node?.type === 'number') return allowed.some((type) => NUMERIC_TYPES.get(type)?.(node));
  if (node?.type !== 'function') return !node || allowed.includes(unprefixed(node.name));
  return !isMathFunction(node) || allowed.some((type) => NUMERIC_TYPES.has(type) && type !== '<mq-boolean>');
}

/** A hack for Internet Explorer, such as `0\0`, or a name from `@value`. */
const isDeliberate = (text: string, root: Root): boolean =>
  /\\[09]\s*$/.test(text) || usesValueName(text, valueNamesIn(root));

interface Misfit {
  readonly prelude: Fragment;
  readonly value: TextPart;
  /** Of the feature: in lower case without a prefix, and as written. */
  readonly name: string;
  readonly written: string;
  readonly allowed: readonly string[];
}

export default defineRule({
  name: 'media-feature-name-value-no-unknown',
  summary: 'Give each media feature a value that it takes.',
  why: 'A query with a value that its feature does not take never matches. A length without a unit is the usual cause.',
  reads: 'file',
  perBlock: true,
  messageArgs: ['the media feature', 'the value'],
  primary: enabled,
  secondary: { ignoreMediaFeatureNameValues: byName(names(), 'The keywords to allow, by media feature.') },
  examples: [
    { bad: '@media (min-width: 30) {}', good: '@media (min-width: 30em) {}' },
    {
      options: [true, { ignoreMediaFeatureNameValues: { width: ['tablet'] } }],
      bad: '@media (min-width: laptop) {}',
      good: '@media (min-width: tablet) {}',
    },
  ],
  only: { atRule: ['media'] },
  create({ options, report, root, tolerate, collect }) {
    // These are judged at the end, since an `@value` anywhere in the file may define them.
    const misfits = collect<Misfit>();
    return {
      atRule(atRule) {
        for (const feature of mediaFeaturesOf(atRule)) {
          const name = unprefixed(feature.name.text.toLowerCase());
          const allowed = knownMediaFeatures.get(name);
          if (!allowed) continue;
          for (const value of feature.values) {
            if (isAddedMediaKeyword(name, value.text)) tolerate(value);
            if (!fits(parseValue(value.text).nodes, allowed))
              misfits.add({ prelude: atRule.prelude, value, name, written: feature.name.text, allowed });
          }
        }
      },
      end() {
        for (const { prelude, value, name, written, allowed } of misfits.all) {
          if (isDeliberate(value.text, root)) {
            tolerate(prelude.locate(value));
            continue;
          }
          const ignored = options.ignoreMediaFeatureNameValues(withoutBound(name));
          const isWord = parseValue(value.text).nodes[0]?.type === 'word';
          if (isWord && ignored.some((ignores) => ignores(value.text.toLowerCase()))) continue;
          const wanted = alternatives(allowed).replace('<mq-boolean>', '0 or 1');
          const message = `Unknown value ${quote(value.text)} for the media feature "${written}", which takes ${wanted}`;
          report(prelude.locate(value), message, { args: [written, value.text] });
        }
      },
    };
  },
});
