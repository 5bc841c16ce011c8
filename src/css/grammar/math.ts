// Works out `calc()` and its kin, as far as the text alone allows.
import { calc, ParseErrorMessage, type ParseError } from '@csstools/css-calc';
import { memoize } from '../../syntax/memo.js';
import { textPartOf, type TextPart } from '../../syntax/span.js';
import { enclosingFunction, parseValue, type ValueFunction } from '../../syntax/value.js';
import { checkBrackets } from '../brackets.js';
import { isVar, MATH_FUNCTIONS } from '../functions.js';
import { unprefixed } from '../vendor.js';

const CALL = new RegExp(String.raw`\b(?:${[...MATH_FUNCTIONS].join('|')})\(`, 'i');

const isCalculation = ({ name }: ValueFunction): boolean =>
  name !== 'calc-size' && MATH_FUNCTIONS.has(unprefixed(name));

/** The calculations in a value that lie in no other. */
export function calculationsIn(text: string): ValueFunction[] {
  if (!text.includes('(') || !CALL.test(text)) return [];
  checkBrackets(text);
  return parseValue(text).all.filter(
    (node): node is ValueFunction =>
      node.type === 'function' && isCalculation(node) && !enclosingFunction(node, isCalculation),
  );
}

/** The commonest calculation, whose result depends on the page: a sum of a relative length and another kind. */
const UNSOLVABLE = /^calc\(-?[\d.]+(%|r?em|v[wh]) [+-] [\d.]+(?!\1)(?:px|r?em)\)$/;

/** Only the type of a `random()` result matters, so any fixed seed will do. */
const OPTIONS = { randomCaching: { propertyName: '', propertyN: 0, elementID: '', documentID: '' } };

/** The library throws on a bracket that is never closed, as in `calc({1px)`. Such a text comes back as it is. */
function simplify(text: string, options: Parameters<typeof calc>[1]): string {
  try {
    return calc(text, options);
  } catch {
    return text;
  }
}

const solve = memoize((calculation) => {
  if (UNSOLVABLE.test(calculation)) return undefined;
  const result = simplify(calculation, OPTIONS);
  return result.includes('(') ? undefined : result;
});

/** Each calculation's place with its result; none unless all have one. */
export function resultsOf(calculations: readonly ValueFunction[]): TextPart[] {
  const results: TextPart[] = [];
  for (const { from, to, text } of calculations) {
    const result = solve(text);
    if (result === undefined) return [];
    results.push({ from, to, text: ` ${result} ` });
  }
  return results;
}

/** A `+` or `-` that is not the sign of a number or a part of a name. */
const OPERATOR = /\+(?!\.?\d)|-(?![\w-]|\.\d)/;

/** What can never yield a bare number: a dimension, a percentage, a variable, or a function that keeps its units. */
const NO_NUMBER = /[\d.]+(?:%|px|r?em|[dsl]?v[wh])(?![\w-])|var\(--[\w-]+\)|\b(?:calc|clamp|max|min)\(/g;

/** A `calc()` is not worked out at all if one of its own terms is a variable. */
const hasVariableTerm = ({ name, children }: ValueFunction): boolean =>
  name === 'calc' && children.some(isVar) && children.every((node) => node.type !== 'function' || isBareVar(node));

const isBareVar = (node: ValueFunction): boolean => isVar(node) && node.children.length === 1;

const mayMix = (calculation: ValueFunction): boolean =>
  OPERATOR.test(calculation.text) &&
  !hasVariableTerm(calculation) &&
  /\w/.test(calculation.text.replace(NO_NUMBER, ''));

interface MixedSum extends TextPart {
  readonly operation: 'added' | 'subtracted';
}

/** The first sum or difference of a bare number and a dimension or percentage, which has no meaning. */
export const mixedSumIn = (text: string): MixedSum | undefined =>
  text.includes('(') && OPERATOR.test(text) ? findMixedSum(text) : undefined;

const findMixedSum = memoize((text): MixedSum | undefined => {
  if (!calculationsIn(text).some(mayMix)) return undefined;
  const errors: ParseError[] = [];
  simplify(text, { onParseError: (error) => errors.push(error) });
  for (const { message, sourceStart, sourceEnd } of errors) {
    const operation = OPERATIONS.get(message);
    if (operation) return { ...textPartOf(text, sourceStart, sourceEnd + 1), operation };
  }
  return undefined;
});

const OPERATIONS = new Map<string, MixedSum['operation']>([
  [ParseErrorMessage.UnexpectedAdditionOfDimensionOrPercentageWithNumber, 'added'],
  [ParseErrorMessage.UnexpectedSubtractionOfDimensionOrPercentageWithNumber, 'subtracted'],
]);
