// Patterns for the names that a stylesheet makes up in its declarations and at-rules.
import type { Target } from '../../core/edit.js';
import { CSS_WIDE_KEYWORDS } from '../../css/css-wide.js';
import { isPlainCustomProperty, referencedProperty } from '../../css/custom-properties.js';
import { hasInterpolation, isPlainValue } from '../../css/dialect.js';
import { isKeyframesName } from '../../css/keyframes.js';
import type { AtRule } from '../../syntax/tree.js';
import type { ValueNode } from '../../syntax/value.js';
import { driftedPlace } from '../marks.js';
import { definePattern } from './family.js';

const isWord = ({ type }: ValueNode): boolean => type === 'word' || type === 'number';

const CONTAINER_QUERY_KEYWORDS = new Set(['and', 'none', 'not', 'or']);

/** The nodes of a prelude that may name a layer. */
const layerNodes = ({ name, prelude }: AtRule): readonly ValueNode[] =>
  prelude.parsed.all.filter(({ parent }) => name === 'layer' || parent?.name === 'layer');

export default [
  definePattern({
    name: 'container-name-pattern',
    why: 'Container names are case-sensitive, and a query for a name that no container has just never applies. One convention prevents near misses.',
    noun: 'container name',
    examples: [{ bad: '@container sideBar (width > 20em) {}', good: '@container side-bar (width > 20em) {}' }],
    only: { atRule: ['container'], declaration: ['container', 'container-name'] },
    find: (check, { languageOptions }) => ({
      atRule({ prelude }) {
        for (const node of prelude.parsed.nodes) {
          if (isWord(node) && !CONTAINER_QUERY_KEYWORDS.has(node.name))
            check(node, node.text, { stylelintAt: driftedPlace(prelude, node) });
        }
      },
      declaration({ value }) {
        const keywords = [...CSS_WIDE_KEYWORDS, ...(languageOptions.syntax?.cssWideKeywords ?? [])];
        for (const node of value.parsed.nodes) {
          if (node.text === '/') return;
          if (isWord(node) && isPlainValue(node.text) && !keywords.includes(node.name))
            check(node, node.text, { stylelintAt: driftedPlace(value, node) });
        }
      },
    }),
  }),
  definePattern({
    name: 'custom-media-pattern',
    why: 'Custom media names are global and case-sensitive. One convention, or a required prefix, lets people guess them and prevents clashes.',
    noun: 'custom media name',
    sign: '--',
    examples: [{ bad: '@custom-media --isWide (width > 60em);', good: '@custom-media --is-wide (width > 60em);' }],
    only: { atRule: ['custom-media'] },
    find: (check) => ({
      atRule({ prelude }) {
        const first = prelude.parsed.nodes[0];
        const media = first?.type === 'function' ? first.head : first;
        if (media?.text.startsWith('--') && !hasInterpolation(media.text))
          check(media, media.text.slice(2), { written: media.text });
      },
    }),
  }),
  definePattern({
    name: 'custom-property-pattern',
    why: 'Custom properties are case-sensitive, and a misspelled one silently has no value. One convention prevents near misses, and a prefix prevents clashes with other code on the page.',
    noun: 'custom property',
    sign: '--',
    examples: [{ bad: 'a { --brandColor: red }', good: 'a { --brand-color: red }' }],
    only: { atRule: ['property'], declaration: ['--'], valueFunction: ['var'] },
    find(check, { follows }) {
      function checkProperty(at: Target & { text: string }, stylelintAt?: Target, tolerated?: boolean): void {
        if (isPlainCustomProperty(at.text)) check(at, at.text.slice(2), { written: at.text, stylelintAt, tolerated });
      }
      return {
        atRule({ prelude }) {
          const first = prelude.parsed.nodes[0];
          if (first) checkProperty(first, undefined, follows('pattern-skips-registered-properties'));
        },
        declaration: ({ property }) => checkProperty(property),
        valueFunction(fn, { value }) {
          const reference = referencedProperty(fn);
          if (reference) checkProperty(reference, driftedPlace(value, reference));
        },
      };
    },
  }),
  definePattern({
    name: 'keyframes-name-pattern',
    why: 'The names of animations are global and case-sensitive: a near miss runs nothing, and a clash replaces another animation. A convention with a prefix prevents both.',
    noun: 'keyframes name',
    examples: [{ bad: '@keyframes fadeIn {}', good: '@keyframes fade-in {}' }],
    only: { atRule: isKeyframesName },
    find: (check) => ({
      atRule({ prelude }) {
        if (!hasInterpolation(prelude.bare)) check(prelude, prelude.bare);
      },
    }),
  }),
  definePattern({
    name: 'layer-name-pattern',
    why: 'A misspelled layer name makes a new layer, which comes last and so overrides the others. One convention prevents near misses.',
    noun: 'layer name',
    examples: [{ bad: '@layer reset, thirdParty;', good: '@layer reset, third-party;' }],
    only: { atRule: ['layer', 'import'] },
    find: (check) => ({
      atRule(atRule) {
        for (const node of layerNodes(atRule))
          if (isWord(node)) check(node, node.text, { stylelintAt: driftedPlace(atRule.prelude, node) });
      },
    }),
  }),
];
