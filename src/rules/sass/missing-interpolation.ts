import { insertAfter, insertBefore } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isCustomProperty } from '../../css/dialect.js';
import { isCssCall } from '../../css/sass/calls.js';
import { isInCalculation, isRead, parseExpression } from '../../css/sass/expression.js';
import { enclosing, type SassNode, type SassVariable } from '../../css/sass/nodes.js';
import { assignmentsIn } from '../../css/sass/variables.js';
import { endsWord, isInInterpolation, startsWord } from './boundaries.js';
import { inScss } from './example.js';

/** The properties that take a name, which a quoted string is not. */
const TAKES_NAME = new Set([
  'animation',
  'animation-name',
  'counter-increment',
  'counter-reset',
  'list-style-type',
  'will-change',
]);

/** The variables of a value or prelude that are not interpolated. */
const bareVariablesIn = (text: string): SassVariable[] =>
  parseExpression(text).all.filter(
    (node): node is SassVariable =>
      node.type === 'variable' &&
      isRead(node) &&
      !isInInterpolation(node) &&
      (startsWord(text, node) || (text[node.from - 1] === '*' && isInCalculation(node))),
  );

const isSassCall = (node: SassNode): boolean => node.type === 'call' && !isCssCall(node);

/** What must be interpolated for Sass to compute the variable: itself, or the outermost Sass function around it. */
function computedWith(variable: SassNode): SassNode {
  let whole = variable;
  for (let call; (call = enclosing(whole, isSassCall));) whole = call;
  return whole;
}

function isValueOfNamingFeature(variable: SassNode): boolean {
  const feature = enclosing(variable, ({ type }) => type === 'entry');
  return feature?.type === 'entry' && TAKES_NAME.has(feature.key.text);
}

export default defineRule({
  name: 'scss/dollar-variable-no-missing-interpolation',
  summary: 'Interpolate variables where Sass would print their name or their quotes.',
  why: 'In a custom property, and after `@keyframes` or `@counter-style`, Sass copies `$name` into the CSS as it is. Where a property takes a name, as `counter-reset` does, a string keeps its quotes. `#{$name}` gives the plain value.',
  reads: 'file',
  fixable: true,
  fixSafety: 'The fix is always unsafe: it changes the CSS, so code that the browser ignored may start to apply.',
  messageArgs: ['the property or at-rule', 'the variable'],
  primary: enabled,
  examples: inScss(
    { bad: 'a { --gap: $gap; }', good: 'a { --gap: #{$gap}; }' },
    { bad: '$name: "step";\nol { counter-reset: $name; }', good: '$name: "step";\nol { counter-reset: #{$name}; }' },
    { bad: '$name: fade;\n@keyframes $name {}', good: '$name: fade;\n@keyframes #{$name} {}' },
  ),
  only: { declaration: [...TAKES_NAME, '--'], atRule: ['supports', 'keyframes', 'counter-style'] },
  create({ root, report, tolerate, follows }) {
    const firstValueOf = ({ text }: SassVariable) => assignmentsIn(root).get(text)?.[0]?.value.text;
    const isSet = (variable: SassVariable) => firstValueOf(variable) !== undefined;
    const isString = (variable: SassVariable) => /^(["']).*\1$/.test(firstValueOf(variable) ?? '');

    /** One problem stands for all the variables of a statement. */
    function reportAll(place: string, variables: readonly SassVariable[]): void {
      const [first] = variables;
      if (!first) return;
      const wholes = [...new Set(variables.map(computedWith))];
      report(first, `Interpolate ${first.text} in "${place}": write #{${computedWith(first).text}}`, {
        args: [place, first.text],
        fix: wholes.flatMap((whole) => [insertBefore(whole, '#{'), insertAfter(whole, '}')]),
        unsafe: 'The CSS gets another value, which may start to apply.',
      });
    }

    function checkStrings(place: string, text: string, takesName: (variable: SassVariable) => boolean): void {
      const strings = bareVariablesIn(text).filter((variable) => endsWord(text, variable) && isString(variable));
      // A function such as `string.unquote()` may well remove the quotes.
      const printed = strings.filter((variable) => takesName(variable) && computedWith(variable) === variable);
      if (strings[0] && !printed.length) tolerate(strings[0]);
      reportAll(place, printed);
    }

    function checkCustomProperty(property: string, text: string): void {
      if (follows('scss-interpolation-unchecked-in-custom-properties')) return;
      const variables = bareVariablesIn(text);
      if (!follows('scss-interpolation-checked-for-own-variables')) reportAll(property, variables);
      else if (!text.includes('{')) reportAll(property, variables.filter(isSet));
    }

    return {
      declaration({ property: { text: property }, value: { text } }) {
        if (!text.includes('$')) return;
        if (TAKES_NAME.has(property)) checkStrings(property, text, () => true);
        // Most values are one interpolated variable, and need no parse.
        else if (isCustomProperty(property) && /(?<!#\{)\$/.test(text)) checkCustomProperty(property, text);
      },
      atRule({ head: { text: name }, prelude: { text } }) {
        if (!text.includes('$')) return;
        if (name === 'supports') checkStrings('@supports', text, isValueOfNamingFeature);
        else if (name === 'keyframes' || name === 'counter-style')
          reportAll(`@${name}`, bareVariablesIn(text).filter(isSet));
      },
    };
  },
});
