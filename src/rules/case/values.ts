// Letter case in values.
import { hasInterpolation, isPlainValue } from '../../css/dialect.js';
import { isInUrl } from '../../css/functions.js';
import {
  CAMEL_CASE_FUNCTIONS,
  CAMEL_CASE_KEYWORDS,
  FUNCTIONS_OF_NAMES,
  isAuthorName,
  SYSTEM_COLORS,
} from '../../css/keywords.js';
import { KNOWN_UNITS, quantitiesIn } from '../../css/units.js';
import { names, toggle } from '../../core/options.js';
import type { ValueFragment } from '../../syntax/fragment.js';
import { enclosingFunction } from '../../syntax/value.js';
import type { AtRule, Declaration } from '../../syntax/tree.js';
import { MAY_BE_ID, mayBeId } from '../color/hash.js';
import { isCssFunction, isReadByCompiler, READ_BY_COMPILER } from '../compiled.js';
import { isCaseInsensitive } from './keyword-or-name.js';
import { caseRule, type Safety } from './letter-case.js';

/** A word can run into a variable, as in `auto*$Gap`, or into the JavaScript of Less. Both are case-sensitive. */
const holdsVariable = (word: string): boolean => /[$@`]/.test(word);

/** Sass knows its flags, constants and operators only in lower case. */
const SASS_WORD = /^(?:!default|!global|true|false|null|and|or|not)$/;

const ALSO_IN_SASS =
  /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|alpha|grayscale|invert|opacity|saturate|abs|max|min|round|random|if)$/;

const MAY_BE_NAME = 'This may be a name that an author or a tool chose, and such names are case-sensitive.';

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
    why: 'The same color in two spellings is missed by a search, and looks like two colors in a review.',
    fixSafety: 'Unsafe where the word may be an ID or a name, as in `element(#Fab)`.',
    example: ['a { color: #', 'fa0', ' }'],
    visit: ({ check, convert }) => ({
      valueWord(word, declaration) {
        if (!/^#[\da-z]/i.test(word.text) || isInUrl(word)) return;
        // A word can go on, as in `#FFF+$Tint`.
        const wanted = word.text.replace(/#[\da-z]+/gi, convert);
        if (wanted !== word.text) check(word, wanted, mayBeId(word, declaration) ? MAY_BE_ID : undefined);
      },
    }),
  }),
  caseRule({
    name: 'function-name-case',
    words: 'the names of functions',
    why: 'Browsers ignore the case of their own functions, so mixed spellings only make values harder to read and to search.',
    fixSafety:
      'Unsafe for a function that is not built into CSS, whose name is case-sensitive, and in Sass for one that Sass would start to compute, such as `RGBA()`. The functions of a Sass project get no fix.',
    example: ['a { width: ', 'calc', '(100% - 1em) }'],
    optionExamples: [
      {
        options: ['lower', { ignoreFunctions: ['/^get/'] }],
        bad: 'a { width: Calc(1em) }',
        good: 'a { width: getWidth() }',
      },
    ],
    secondary: { ignoreFunctions: names('The functions to leave alone.') },
    visit({ primary, root, check, options }) {
      const isChecked = oncePerValue(isPlainValue);
      function safetyOf(name: string): Safety {
        if (root.language !== 'sass') return !holdsVariable(name) && (isCssFunction(name) ? undefined : MAY_BE_NAME);
        // Sass finds a function by its exact name, and many of its own share theirs with one of CSS.
        if (primary === 'upper' || !isCssFunction(name)) return false;
        return ALSO_IN_SASS.test(name)
          ? 'Sass passes this spelling on to the browser, and computes the other.'
          : undefined;
      }
      return {
        valueFunction(fn, { value }) {
          const { name, head } = fn;
          const wanted = primary === 'upper' ? name.toUpperCase() : (CAMEL_CASE_FUNCTIONS.get(name) ?? name);
          if (wanted === head.text || options.ignoreFunctions(head.text)) return;
          if (isChecked(value) && !isInUrl(fn)) check(head, wanted, safetyOf(name));
        },
      };
    },
  }),
  caseRule({
    name: 'unit-case',
    words: 'units',
    why: 'Browsers ignore the case of a unit, but Sass does not: it cannot add `1PX` to `1px`. One spelling avoids that, and is easier to search for.',
    fixSafety:
      'Unsafe for an unknown unit, which may be part of a name, and where Sass or Less stores the number or computes with it.',
    example: ['a { width: 1', 'px', ' }'],
    visit({ check, convert }) {
      function checkUnits({ parsed }: ValueFragment, owner: Declaration | AtRule): void {
        for (const { unit, node } of quantitiesIn(parsed)) {
          if (convert(unit.text) === unit.text || node.type !== 'number' || hasInterpolation(node.text)) continue;
          if (!KNOWN_UNITS.has(unit.text.toLowerCase())) check(unit, undefined, MAY_BE_NAME);
          else check(unit, undefined, isReadByCompiler(owner, unit) ? READ_BY_COMPILER : undefined);
        }
      }
      return {
        declaration: (declaration) => checkUnits(declaration.value, declaration),
        atRule: (atRule) =>
          (atRule.name === 'media' || atRule.less === 'variable') && checkUnits(atRule.prelude, atRule),
      };
    },
  }),
  caseRule({
    name: 'value-keyword-case',
    words: 'keywords',
    why: 'Browsers ignore the case of a keyword. With one spelling, keywords are easy to search for and to tell from the names that you chose.',
    fixSafety:
      'Safe for a keyword of the property or function, and for a font in a list that ends in a generic family. Any other word may be a case-sensitive name, such as that of a grid line, container, counter, animation or Sass key, and its fix is unsafe.',
    example: ['a { display: ', 'block', ' }'],
    optionExamples: [
      {
        options: ['lower', { camelCaseSvgKeywords: true }],
        bad: 'a { fill: currentcolor }',
        good: 'a { fill: currentColor }',
      },
      {
        options: ['lower', { ignoreFunctions: ['v-bind'] }],
        bad: 'a { color: Red }',
        good: 'a { color: v-bind(linkColor) }',
      },
      {
        options: ['lower', { ignoreKeywords: ['/^optimize/'] }],
        bad: 'a { color: Red }',
        good: 'a { text-rendering: optimizeSpeed }',
      },
      {
        options: ['lower', { ignoreProperties: ['composes'] }],
        bad: 'a { color: Red }',
        good: '.a { composes: wideCard }',
      },
    ],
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
        valueWord(word, declaration) {
          const { name, text } = word;
          const wanted = spell(name);
          if (wanted === text) return;
          const { name: property, property: written, value } = declaration;
          if (isAuthorName(property, name)) return;
          if (SYSTEM_COLORS.has(name)) {
            if (follows('valid-values-reported')) tolerate(word);
            return;
          }
          if (enclosingFunction(word, (fn) => FUNCTIONS_OF_NAMES.has(fn.name) || options.ignoreFunctions(fn.head.text)))
            return;
          if (options.ignoreKeywords(text) || options.ignoreProperties(written.text)) return;
          const fixable = !holdsVariable(text) && !(root.language === 'sass' && SASS_WORD.test(text));
          if (!isPlainValue(text)) return;
          if (!isChecked(value)) {
            if (follows('valid-values-reported')) tolerate(word);
            return;
          }
          check(word, wanted, fixable && (isCaseInsensitive(word, declaration) ? undefined : MAY_BE_NAME));
        },
      };
    },
  }),
];
