// Letter case in values.
import { hasInterpolation, isPlainValue } from '../../css/dialect.js';
import { isInUrl, knownFunctions } from '../../css/functions.js';
import {
  CAMEL_CASE_FUNCTIONS,
  CAMEL_CASE_KEYWORDS,
  FUNCTIONS_OF_NAMES,
  isAuthorName,
  SYSTEM_COLORS,
} from '../../css/keywords.js';
import { quantitiesIn } from '../../css/units.js';
import { unprefixed } from '../../css/vendor.js';
import { names, toggle } from '../../core/options.js';
import type { ValueFragment } from '../../syntax/fragment.js';
import { enclosingFunction } from '../../syntax/value.js';
import { caseRule } from './letter-case.js';

/** A word can run into a variable, as in `auto*$Gap`, or into the JavaScript of Less. Both are case-sensitive. */
const holdsVariable = (word: string): boolean => /[$@`]/.test(word);

/** Sass knows its flags, constants and operators only in lower case. */
const SASS_WORD = /^(?:!default|!global|true|false|null|and|or|not)$/;

/** Asks about a value once for all its words, which arrive together. */
function oncePerValue(test: (bare: string) => boolean): (value: ValueFragment) => boolean {
  let last: ValueFragment | undefined;
  let verdict = false;
  return (value) => (value === last ? verdict : (verdict = test((last = value).bare)));
}

export default [
  caseRule({
    name: 'color-hex-case',
    words: 'hex colors',
    example: ['a { color: #', 'fa0', ' }'],
    visit: ({ check, convert }) => ({
      valueWord(word) {
        // A word can go on, as in `#FFF+$Tint`.
        if (/^#[\da-z]/i.test(word.text) && !isInUrl(word)) check(word, word.text.replace(/#[\da-z]+/gi, convert));
      },
    }),
  }),
  caseRule({
    name: 'function-name-case',
    words: 'the names of functions',
    example: ['a { width: ', 'calc', '(100% - 1em) }'],
    secondary: { ignoreFunctions: names('The functions to leave alone.') },
    visit({ primary, root, check, options }) {
      const isChecked = oncePerValue(isPlainValue);
      // Sass finds a function by its exact name, and many of its own share theirs with one of CSS.
      const canRename = (name: string) =>
        root.language === 'sass' ? primary === 'lower' && knownFunctions().has(unprefixed(name)) : !holdsVariable(name);
      return {
        valueFunction(fn, { value }) {
          const { name, head } = fn;
          const wanted = primary === 'upper' ? name.toUpperCase() : (CAMEL_CASE_FUNCTIONS.get(name) ?? name);
          if (wanted === head.text || options.ignoreFunctions(head.text)) return;
          if (isChecked(value) && !isInUrl(fn)) check(head, wanted, canRename(name));
        },
      };
    },
  }),
  caseRule({
    name: 'unit-case',
    words: 'units',
    example: ['a { width: 1', 'px', ' }'],
    visit({ check }) {
      function checkUnits({ parsed }: ValueFragment): void {
        for (const { unit, node } of quantitiesIn(parsed)) {
          if (node.type === 'number' && !hasInterpolation(node.text)) check(unit);
        }
      }
      return {
        declaration: ({ value }) => checkUnits(value),
        atRule: ({ name, less, prelude }) => (name === 'media' || less === 'variable') && checkUnits(prelude),
      };
    },
  }),
  caseRule({
    name: 'value-keyword-case',
    words: 'keywords',
    example: ['a { display: ', 'block', ' }'],
    secondary: {
      camelCaseSvgKeywords: toggle('With "lower", spell keywords such as currentColor as SVG does.'),
      ignoreFunctions: names('The functions whose arguments to leave alone.'),
      ignoreKeywords: names('The keywords to leave alone.'),
      ignoreProperties: names('The properties whose values to leave alone.'),
    },
    visit({ primary, root, check, options, tolerate, follows }) {
      // As in Stylelint, a hash anywhere exempts the whole value.
      const isChecked = oncePerValue((value) => !value.includes('#') && isPlainValue(value));
      const spell = (name: string): string => {
        if (primary === 'upper') return name.toUpperCase();
        return options.camelCaseSvgKeywords ? (CAMEL_CASE_KEYWORDS.get(name) ?? name) : name;
      };
      return {
        valueWord(word, { name: property, property: written, value }) {
          const { name, text } = word;
          const wanted = spell(name);
          if (wanted === text || isAuthorName(property, name)) return;
          if (SYSTEM_COLORS.has(name)) {
            if (follows('valid-values-reported')) tolerate(word);
            return;
          }
          if (enclosingFunction(word, (fn) => FUNCTIONS_OF_NAMES.has(fn.name) || options.ignoreFunctions(fn.head.text)))
            return;
          if (options.ignoreKeywords(text) || options.ignoreProperties(written.text)) return;
          const fixable = !holdsVariable(text) && !(root.language === 'sass' && SASS_WORD.test(text));
          if (isPlainValue(text) && isChecked(value)) check(word, wanted, fixable);
        },
      };
    },
  }),
];
