// Tells whether something other than the browser reads a value. To Sass, Less or a script, `0px` is not `0` and `Red`
// is not `red`, so a respelling that is safe in CSS may not be safe there.
import { isPlainDeclaration, isPlainProperty, isPlainValue } from '../css/dialect.js';
import { knownFunctions } from '../css/functions.js';
import { isComputed, isInCalculation, nodesAround } from '../css/sass/expression.js';
import type { SassNode } from '../css/sass/nodes.js';
import { unprefixed } from '../css/vendor.js';
import type { ValueFragment } from '../syntax/fragment.js';
import { parseValue, type ValueNode } from '../syntax/value.js';
import type { Part } from '../syntax/span.js';
import type { AtRule, Declaration } from '../syntax/tree.js';

export const READ_BY_COMPILER =
  'A preprocessor or another tool reads this value, and may treat the new spelling differently.';

/** The at-rules whose preludes go to the browser as they are. */
const CSS_PRELUDES = new Set(['container', 'custom-media', 'import', 'media', 'supports']);

/** These functions of CSS stand for a value that is not written in the stylesheet, or for none. */
const SUBSTITUTIONS = new Set(['attr', 'env', 'if', 'inherit', 'var']);

export const isCssFunction = (name: string): boolean => knownFunctions().has(unprefixed(name.toLowerCase()));

/** Whether the declaration is in a block that CSS Modules hand to scripts. */
export const isExported = ({ parent }: Declaration): boolean =>
  parent.type === 'rule' && /^:(?:export|import)\b/.test(parent.selector.bare);

/** Whether it sets a property under the name that is written: not a variable, a nested property or an export. */
export const setsProperty = (declaration: Declaration): boolean =>
  isPlainDeclaration(declaration) &&
  isPlainProperty(declaration.name) &&
  declaration.parent.type !== 'declaration' &&
  !isExported(declaration);

function computesWithChildren(node: SassNode): boolean {
  if (node.type === 'call') return node.namespace !== '' || node.name === 'if' || !isCssFunction(node.name);
  if (node.type === 'interpolation') return true;
  if (node.type === 'parentheses' || node.type === 'map') return !isInCalculation(node);
  if (node.type !== 'operation' || isInCalculation(node)) return false;
  return node.operator.text !== '/' || /[$@]/.test(node.text);
}

/** Whether the part of the value is an operand, an entry of a map, or an argument of a function that is not CSS. */
export const isInExpression = ({ value }: Declaration, at: Part): boolean =>
  nodesAround(value.text, at).some(computesWithChildren);

/** Whether the part of the value or prelude is stored, compared or computed with before a browser sees it. */
export function isReadByCompiler(owner: Declaration | AtRule, at: Part): boolean {
  if (owner.type === 'declaration') return !setsProperty(owner) || isInExpression(owner, at);
  return owner.less !== undefined || !CSS_PRELUDES.has(owner.name) || /[$@]/.test(owner.prelude.text);
}

function isUnknown({ type, name, text }: ValueNode): boolean {
  if (type === 'function') return name !== '' && (SUBSTITUTIONS.has(name) || !isCssFunction(name));
  return type !== 'string' && (/[$@~]/.test(text) || name === 'null');
}

/** Whether the number of values is certain. A variable inside a function of CSS does not change it. */
export const hasKnownLength = ({ parsed, bare }: ValueFragment): boolean =>
  !isComputed(bare) && !parsed.nodes.some(isUnknown) && isPlainValue(bare);

export const MAY_BE_LIST = 'A variable or function here may stand for several values, or for none.';

/** Whether some of the value is known only later. It may then turn out to be a list, `null` or invalid. */
export const holdsUnknown = (value: string): boolean =>
  value.includes('var(') || !isPlainValue(value) || parseValue(value).all.some(isUnknown);
