// Patterns for the names that a stylesheet makes up in its declarations and at-rules.
import type { Target } from '../../core/edit.js';
import { CSS_WIDE_KEYWORDS } from '../../css/css-wide.js';
import { isPlainCustomProperty, referencedProperty } from '../../css/custom-properties.js';
import { hasInterpolation, isPlainValue } from '../../css/dialect.js';
import { isKeyframes } from '../../css/keyframes.js';
import type { AtRule } from '../../syntax/tree.js';
import type { ValueNode } from '../../syntax/value.js';
import { inBareText } from '../marks.js';
import { definePattern } from './family.js';

const isWord = ({ type }: ValueNode): boolean => type === 'word' || type === 'number';

const CONTAINER_QUERY_KEYWORDS = new Set(['and', 'none', 'not', 'or']);

/** The nodes of a prelude that may name a layer. */
function layerNodes({ name, prelude }: AtRule): readonly ValueNode[] {
  if (name === 'layer') return prelude.parsed.all;
  return name === 'import' ? prelude.parsed.all.filter(({ parent }) => parent?.name === 'layer') : [];
}

export default [
  definePattern({
    name: 'container-name-pattern',
    noun: 'container name',
    examples: [{ bad: '@container sideBar (width > 20em) {}', good: '@container side-bar (width > 20em) {}' }],
    find: (check, { languageOptions }) => ({
      atRule({ name, prelude }) {
        if (name !== 'container') return;
        for (const node of prelude.parsed.nodes) {
          if (isWord(node) && !CONTAINER_QUERY_KEYWORDS.has(node.name)) check(inBareText(prelude, node), node.text);
        }
      },
      declaration({ name, value }) {
        if (name !== 'container' && name !== 'container-name') return;
        const keywords = [...CSS_WIDE_KEYWORDS, ...(languageOptions.syntax?.cssWideKeywords ?? [])];
        for (const node of value.parsed.nodes) {
          if (node.text === '/') return;
          if (isWord(node) && isPlainValue(node.text) && !keywords.includes(node.name))
            check(inBareText(value, node), node.text);
        }
      },
    }),
  }),
  definePattern({
    name: 'custom-media-pattern',
    noun: 'custom media name',
    sign: '--',
    examples: [{ bad: '@custom-media --isWide (width > 60em);', good: '@custom-media --is-wide (width > 60em);' }],
    find: (check) => ({
      atRule({ name, prelude }) {
        const first = name === 'custom-media' ? prelude.parsed.nodes[0] : undefined;
        const media = first?.type === 'function' ? first.head : first;
        if (media?.text.startsWith('--') && !hasInterpolation(media.text))
          check(media, media.text.slice(2), media.text);
      },
    }),
  }),
  definePattern({
    name: 'custom-property-pattern',
    noun: 'custom property',
    sign: '--',
    examples: [{ bad: 'a { --brandColor: red }', good: 'a { --brand-color: red }' }],
    find(check) {
      function checkProperty(at: Target, name: string): void {
        if (isPlainCustomProperty(name)) check(at, name.slice(2), name);
      }
      return {
        atRule({ name, prelude }) {
          const first = name === 'property' && prelude.parsed.nodes[0];
          if (first) checkProperty(first, first.text);
        },
        declaration: ({ property }) => checkProperty(property, property.text),
        valueFunction(fn, { value }) {
          const reference = referencedProperty(fn);
          if (reference) checkProperty(inBareText(value, reference), reference.text);
        },
      };
    },
  }),
  definePattern({
    name: 'keyframes-name-pattern',
    noun: 'keyframes name',
    examples: [{ bad: '@keyframes fadeIn {}', good: '@keyframes fade-in {}' }],
    find: (check) => ({
      atRule(atRule) {
        const { prelude } = atRule;
        if (isKeyframes(atRule) && !hasInterpolation(prelude.bare)) check(prelude, prelude.bare);
      },
    }),
  }),
  definePattern({
    name: 'layer-name-pattern',
    noun: 'layer name',
    examples: [{ bad: '@layer reset, thirdParty;', good: '@layer reset, third-party;' }],
    find: (check) => ({
      atRule(atRule) {
        for (const node of layerNodes(atRule)) if (isWord(node)) check(inBareText(atRule.prelude, node), node.text);
      },
    }),
  }),
];
