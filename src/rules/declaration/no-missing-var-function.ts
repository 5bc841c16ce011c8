import { enabled, toggle } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isCustomProperty, isPreprocessorVariable } from '../../css/dialect.js';
import { isMathFunction, isVar } from '../../css/functions.js';
import { cssGrammar } from '../../css/grammar/grammar.js';
import { isOwnArgument } from '../../css/own-functions.js';
import { unprefixed } from '../../css/vendor.js';
import type { Fragment } from '../../syntax/fragment.js';
import { part, type Part } from '../../syntax/span.js';
import { enclosingFunction, type ValueWord } from '../../syntax/value.js';
import { driftedPlace } from '../marks.js';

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

const takesNames = (property: string): boolean => NAMING_PROPERTIES.has(unprefixed(property));

/** Whether the function around the word expects a name there, not a value. */
function isNameArgument(word: ValueWord): boolean {
  const { prev } = word;
  const owner = enclosingFunction(word, ({ name }) => name !== '')?.name;
  if (owner === 'anchor' || owner === 'anchor-size') return prev?.text !== ',';
  return (
    owner === 'running' ||
    owner === 'env' ||
    owner === 'inherit' ||
    owner === 'paint' ||
    (owner === 'style' && prev?.text !== ':')
  );
}

/** In CSS's own custom functions a bare name is as likely a mistake as elsewhere. These are Tailwind's. */
const TAILWIND_FUNCTIONS = new Set(['--theme', '--value', '--modifier']);

const isInCustomFunction = ({ parent }: ValueWord): boolean =>
  !!parent && isCustomProperty(parent.name) && !TAILWIND_FUNCTIONS.has(parent.name);

/** Whether the grammar takes the value as it is, as in `content: counter(--step)`. It does not look into calculations. */
const fitsAsItIs = (property: string, value: string, word: ValueWord): boolean =>
  !isCustomProperty(property) &&
  !enclosingFunction(word, isMathFunction) &&
  cssGrammar.match({ property }, value) === 'fits';

interface BareName {
  readonly value: Fragment;
  readonly at: Part;
  readonly text: string;
  /** The custom property whose whole value it is, or an item of that. */
  readonly keptIn: string | undefined;
}

export default defineRule({
  name: 'custom-property-no-missing-var-function',
  summary: 'Read a custom property with var(), not by its bare name.',
  why: 'Without `var()`, the name is only a word, and the browser drops the declaration. A name that is passed to a function of Sass, Less or Tailwind is not reported.',
  reads: 'file',
  perBlock: true,
  messageArgs: ['the custom property'],
  primary: enabled,
  secondary: {
    ignorePassedNames: toggle(
      'Allow a name as the argument of a custom function, and as the value of a custom property unless the file reads that where no name fits. Stylelint lacks this option.',
    ),
  },
  examples: [
    { bad: 'a { --ink: red; color: --ink }', good: 'a { --ink: red; color: var(--ink) }' },
    {
      options: [true, { ignorePassedNames: true }],
      bad: 'a { --ink: red; --text: --ink; color: var(--text) }',
      good: 'a { --ink: red; --changing: --ink; transition-property: var(--changing) }',
    },
  ],
  only: { atRule: ['property'], declaration: ['--'], valueWord: ['--'] },
  create({ options, report, root, tolerate, follows, collect }) {
    const declared = collect<string>();
    const readAsValue = collect<string>();
    const bareNames = collect<BareName>();
    return {
      atRule: ({ prelude }) => declared.add(prelude.bare),
      declaration: ({ property }) => declared.add(property.text),
      valueWord(word, { name, property, value }) {
        if (word.parent?.name === 'var' && !word.prev) {
          if (
            options.ignorePassedNames &&
            !takesNames(name) &&
            !isCustomProperty(name) &&
            !word.parent.parent?.name.startsWith('anchor')
          )
            readAsValue.add(word.text);
          return;
        }
        if (takesNames(name) || isNameArgument(word)) {
          if (follows('valid-names-and-directions-reported')) tolerate(word);
          return;
        }
        if (follows('var-fallback-names-unchecked') && enclosingFunction(word, isVar)) return;
        const isPassed = isInCustomFunction(word)
          ? options.ignorePassedNames
          : isOwnArgument(word, root.language !== 'css');
        if (isPassed || isPreprocessorVariable(name) || fitsAsItIs(name, value.uncommented, word))
          return tolerate(word);
        // In if(), the semicolon that ends a branch is part of the word.
        const text = word.text.replace(/;$/, '');
        const keptIn = options.ignorePassedNames && isCustomProperty(name) && !word.parent ? property.text : undefined;
        bareNames.add({ value, at: part(word.from, word.from + text.length), text, keptIn });
      },
      end() {
        if (!bareNames.all.length) return;
        const [known, read] = [new Set(declared.all), new Set(readAsValue.all)];
        for (const { value, at, text, keptIn } of bareNames.all) {
          if (!known.has(text) || (keptIn && !read.has(keptIn))) continue;
          const stylelintAt = value.locate(driftedPlace(value, at));
          report(value.locate(at), `Write ${text} as var(${text})`, { args: [text], stylelintAt });
        }
      },
    };
  },
});
