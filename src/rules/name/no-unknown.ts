// Names that are used, but that neither the file nor the configuration's `referenceFiles` define.
import type { Target } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule, type Example, type Rule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { ANIMATION_KEYWORDS } from '../../css/animations.js';
import { customPropertiesDefinedBy } from '../../css/custom-properties.js';
import { hasInterpolation, isPlainValue } from '../../css/dialect.js';
import { isVar } from '../../css/functions.js';
import { usesVariables } from '../../css/grammar/variables.js';
import { isKeyframesName } from '../../css/keyframes.js';
import { mediaFeaturesOf } from '../../css/media-queries.js';
import { lazy, memoize } from '../../syntax/memo.js';
import { memoizeByObject } from '../../syntax/object-memo.js';
import type { TextPart, Token } from '../../syntax/span.js';
import {
  eachDescendant,
  type AtRule,
  type ChildNode,
  type Declaration,
  type Node,
  type Root,
} from '../../syntax/tree.js';
import type { ValueNode } from '../../syntax/value.js';

interface Namespace {
  readonly name: string;
  readonly summary: string;
  readonly why: string;
  readonly examples: readonly Example[];
  /** What its names are called in a message. */
  readonly noun: string;
  readonly definedBy: (node: ChildNode) => readonly string[];
  /** Whether Stylelint overlooks the definitions that this node makes. */
  readonly isOverlooked?: (node: ChildNode) => boolean;
  /** The uses of names that a preprocessor completes, which Stylelint reports. */
  readonly computedUsesBy?: (node: AtRule | Declaration) => readonly Target[];
  /** The names that a node uses, in its value or prelude. */
  readonly usedBy: (node: AtRule | Declaration) => readonly TextPart[];
}

/** Each suggestion searches all names, so a file gets only so many. */
const MAX_SUGGESTIONS = 200;

function suggester(sources: readonly ReadonlySet<string>[]): (name: string) => string {
  const known = lazy(() => sources.flatMap((names) => [...names]));
  let searches = 0;
  return memoize((name) => (searches++ < MAX_SUGGESTIONS ? didYouMean(name, known()) : ''));
}

function noUnknown({ noun, definedBy, isOverlooked, computedUsesBy, usedBy, ...about }: Namespace): Rule {
  const definedIn = memoizeByObject((root: Root) => {
    const names = new Set<string>();
    eachDescendant(root, (node) => definedBy(node).forEach((name) => names.add(name)));
    return names;
  });
  return defineRule({
    ...about,
    reads: 'project',
    messageArgs: [`the ${noun}`],
    primary: enabled,
    create({ report, references, tolerate }) {
      const own = new Set<string>();
      const overlooked = new Set<string>();
      const sources = [own, ...references.map(definedIn)];
      const suggest = suggester(sources);
      const uses: Token[] = [];
      function visit(node: AtRule | Declaration) {
        const fragment = node.type === 'at-rule' ? node.prelude : node.value;
        for (const name of definedBy(node)) (isOverlooked?.(node) ? overlooked : own).add(name);
        for (const use of computedUsesBy?.(node) ?? []) tolerate(use);
        for (const use of usedBy(node)) uses.push({ ...fragment.locate(use), text: use.text });
      }
      return {
        atRule: visit,
        declaration: visit,
        end() {
          for (const use of uses) {
            if (sources.some((names) => names.has(use.text))) continue;
            if (overlooked.has(use.text)) tolerate(use);
            else report(use, () => `Unknown ${noun} "${use.text}"${suggest(use.text)}`, { args: [use.text] });
          }
        },
      };
    },
  });
}

const setsAnimation = (node: AtRule | Declaration): node is Declaration =>
  node.type === 'declaration' && (node.name === 'animation' || node.name === 'animation-name');

function animationsUsedBy(node: AtRule | Declaration): TextPart[] {
  if (!setsAnimation(node)) return [];
  const words = node.value.parsed.nodes.filter(({ type }) => type === 'word');
  if (hasInterpolation(node.value.bare) || !words.every(({ text }) => isPlainValue(text))) return [];
  return words.filter(({ name }) => !ANIMATION_KEYWORDS.has(name));
}

/** A `var()` with a fallback does without a definition. */
function customPropertiesUsedBy(node: AtRule | Declaration): TextPart[] {
  if (node.type !== 'declaration' || !usesVariables(node.value.text)) return [];
  return node.value.parsed.all.flatMap((fn) => {
    if (fn.type !== 'function' || !isVar(fn) || fn.children.some(({ text }) => text === ',')) return [];
    return isPlainValue(fn.children.map(({ text }) => text).join(' ')) ? (fn.children[0] ?? []) : [];
  });
}

function computedVariablesIn(node: AtRule | Declaration): ValueNode[] {
  if (node.type !== 'declaration' || !/var\([^,)]*[{$@]/.test(node.value.text)) return [];
  return node.value.parsed.all.flatMap((fn) =>
    fn.type === 'function' && isVar(fn) && /^[^,)]*[{$@]/.test(fn.text) ? (fn.children[0] ?? []) : [],
  );
}

const isKeyframes = (node: ChildNode): node is AtRule => node.type === 'at-rule' && isKeyframesName(node.name);

/** A name may be quoted, or be wrapped in `:global()` for CSS Modules, or follow `-global-` for Svelte. */
const animationsDefinedBy = (node: ChildNode): string[] =>
  isKeyframes(node) ? [node.prelude.bare.replace(/^(["'])(.*)\1$|^:(?:global|local)\((.*)\)$|^-global-/, '$2$3')] : [];

const isFunction = (node: Node): node is AtRule => node.type === 'at-rule' && node.name === 'function';

const parametersOf = ({ prelude }: AtRule): string[] =>
  prelude.parsed.all.flatMap((node) =>
    node.type === 'word' && node.parent && (!node.prev || node.prev.text === ',') ? node.text : [],
  );

const preludeOf = (name: string, node: ChildNode) =>
  node.type === 'at-rule' && node.name === name ? node.prelude.parsed.nodes : [];

export default [
  noUnknown({
    name: 'no-unknown-animations',
    summary: 'Use only animations that a `@keyframes` rule defines.',
    why: 'An animation with a mistyped name does not run, and the browser gives no warning. List the files that hold shared keyframes in `referenceFiles`.',
    examples: [{ bad: 'a { animation: fade 1s }', good: '@keyframes fade {}\na { animation: fade 1s }' }],
    noun: 'animation',
    definedBy: animationsDefinedBy,
    isOverlooked: (node) => isKeyframes(node) && (node.name !== 'keyframes' || !/^\w[\w-]*$/.test(node.prelude.bare)),
    computedUsesBy: (node) => (setsAnimation(node) && /[~{]/.test(node.value.bare) ? [node.value] : []),
    usedBy: animationsUsedBy,
  }),
  noUnknown({
    name: 'no-unknown-custom-media',
    summary: 'Use only custom media queries that a `@custom-media` rule defines.',
    why: 'A custom media query that is not defined never matches. List the files that hold shared ones in `referenceFiles`.',
    examples: [{ bad: '@media (--wide) {}', good: '@custom-media --wide (width > 60em);\n@media (--wide) {}' }],
    noun: 'custom media query',
    definedBy: (node) =>
      preludeOf('custom-media', node)
        .slice(0, 1)
        .map(({ text }) => text),
    usedBy: (node) =>
      node.type === 'at-rule'
        ? mediaFeaturesOf(node).flatMap(({ name }) => (name.text.startsWith('--') ? name : []))
        : [],
  }),
  noUnknown({
    name: 'no-unknown-custom-properties',
    summary: 'Use only custom properties that are declared or registered, or give a fallback.',
    why: 'A `var()` of a property that nothing sets resets the whole declaration, without a warning. List the files that hold your tokens in `referenceFiles`.',
    examples: [{ bad: 'a { top: var(--gap) }', good: 'a { --gap: 1em; top: var(--gap) }' }],
    noun: 'custom property',
    definedBy: (node) => (isFunction(node) ? parametersOf(node) : customPropertiesDefinedBy(node)),
    isOverlooked: isFunction,
    computedUsesBy: computedVariablesIn,
    usedBy: customPropertiesUsedBy,
  }),
];
