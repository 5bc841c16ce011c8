import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isCustomProperty } from '../../css/dialect.js';
import { isVar } from '../../css/functions.js';
import { unprefixed } from '../../css/vendor.js';
import { part, type Token } from '../../syntax/span.js';
import { enclosingFunction, type ValueWord } from '../../syntax/value.js';
import { inBareText } from '../marks.js';

/** Properties whose values name things, where `--name` is complete as it stands. No data package lists them. */
const NAMING_PROPERTIES = new Set([
  'anchor-name', 'anchor-scope', 'animation', 'animation-name', 'animation-range-center', 'animation-timeline',
  'color-scheme', 'container', 'container-name', 'counter-increment', 'counter-reset', 'counter-set',
  'event-trigger-name', 'flow-from', 'flow-into', 'font-family', 'font-palette', 'grid-area', 'grid-column',
  'grid-column-end', 'grid-column-start', 'grid-row', 'grid-row-end', 'grid-row-start', 'list-style',
  'list-style-type', 'page', 'pointer-timeline', 'pointer-timeline-name', 'position-anchor', 'position-try',
  'position-try-fallbacks', 'position-try-options', 'scroll-timeline', 'scroll-timeline-name', 'timeline-scope',
  'timeline-trigger-name', 'timeline-trigger-source', 'transition', 'transition-property', 'trigger-scope',
  'view-timeline', 'view-timeline-name', 'view-transition-class', 'view-transition-group', 'view-transition-name',
  'voice-family', 'will-change',
]); // prettier-ignore

/** Whether the function around the word expects a name there, not a value. */
function isNameArgument(word: ValueWord): boolean {
  const { prev } = word;
  const owner = enclosingFunction(word, ({ name }) => name !== '')?.name;
  if (owner === 'anchor' || owner === 'anchor-size') return prev?.text !== ',';
  return owner === 'running' || (owner === 'style' && prev?.text !== ':');
}

export default defineRule({
  name: 'custom-property-no-missing-var-function',
  summary: 'Read a custom property with var(), not by its bare name.',
  reads: 'file',
  primary: enabled,
  examples: [{ bad: 'a { --ink: red; color: --ink }', good: 'a { --ink: red; color: var(--ink) }' }],
  create({ report, tolerate, follows }) {
    const declared = new Set<string>();
    const bareNames: Token[] = [];
    return {
      atRule({ name, prelude }) {
        if (name === 'property') declared.add(prelude.bare);
      },
      declaration({ property }) {
        if (isCustomProperty(property.text)) declared.add(property.text);
      },
      valueWord(word, { name, value }) {
        if (!isCustomProperty(word.text) || (word.parent?.name === 'var' && !word.prev)) return;
        if (isNameArgument(word) || NAMING_PROPERTIES.has(unprefixed(name))) {
          if (follows('valid-names-and-directions-reported')) tolerate(word);
          return;
        }
        if (follows('var-fallback-names-unchecked') && enclosingFunction(word, isVar)) return;
        // In if(), the semicolon that ends a branch is part of the word.
        const text = word.text.replace(/;$/, '');
        bareNames.push({ ...value.locate(inBareText(value, part(word.from, word.from + text.length))), text });
      },
      end() {
        for (const name of bareNames) {
          if (declared.has(name.text)) report(name, `Write ${name.text} as var(${name.text})`, { args: [name.text] });
        }
      },
    };
  },
});
