// Where a length of zero needs its unit, although length-zero-no-unit reports it.
import { descriptorOf } from '../../css/custom-properties.js';
import { isCustomProperty } from '../../css/dialect.js';
import { calleeOf, isOperator, MATH_FUNCTIONS } from '../../css/functions.js';
import { isKnownProperty } from '../../css/properties.js';
import { unprefixed } from '../../css/vendor.js';
import type { AtRule, Declaration } from '../../syntax/tree.js';
import { enclosingFunction, splitAtCommas, type ValueFunction, type ValueNumber } from '../../syntax/value.js';
import { isReadByCompiler, READ_BY_COMPILER } from '../compiled.js';

function takesCalculations(fn: ValueFunction): boolean {
  const name = unprefixed(calleeOf(fn).text.toLowerCase());
  return MATH_FUNCTIONS.has(name) || name.endsWith('progress');
}

/** In a calculation, a plain 0 is a number and cannot be added to a length. */
export const isInvalidWithoutUnit = (zero: ValueNumber): boolean =>
  enclosingFunction(zero, takesCalculations) !== undefined;

/** Whether the zero is one of several lengths, as in a shadow. Such a value cannot be put into `calc()` or `flex`. */
function isAmongLengths(zero: ValueNumber, { value }: Declaration): boolean {
  if (zero.parent) return zero.parent.name !== 'var' && zero.parent.name !== 'env' && zero.parent.name !== '';
  const item = splitAtCommas(value.parsed.nodes).find((nodes) => nodes.includes(zero)) ?? [];
  if (item.some((node) => isOperator(node) || node.text === '/')) return false;
  return item.length > 2 || item.some((node) => node !== zero && node.type === 'number' && node.unit !== '');
}

const isRegisteredAsLength = ({ parent }: Declaration): boolean =>
  parent.type === 'at-rule' &&
  /^["']<length(?:-percentage)?>["']$/.test(descriptorOf(parent, 'syntax')?.value.bare ?? '');

const MAY_REACH_CALC = 'The value may end up in calc(), where a zero needs its unit.';

/** Why dropping the unit is unsafe, if it is. */
export function riskWithoutUnit(zero: ValueNumber, owner: Declaration | AtRule): string | undefined {
  if (enclosingFunction(zero, ({ name }) => name === 'style')) return 'A style query tells 0 from 0px.';
  if (isReadByCompiler(owner, zero)) return READ_BY_COMPILER;
  if (owner.type === 'at-rule') return undefined;
  const { name } = owner;
  if (isCustomProperty(name)) return isAmongLengths(zero, owner) ? undefined : MAY_REACH_CALC;
  if (name === 'initial-value') return isRegisteredAsLength(owner) ? undefined : MAY_REACH_CALC;
  if (unprefixed(name) === 'flex') return 'In flex, a plain 0 is a factor and not the basis.';
  return name !== 'result' && isKnownProperty(name) ? undefined : MAY_REACH_CALC;
}
