// Stand-ins for the modules of `stylelint/lib/utils` that published plugins import, each under its file's name.
import type { AtRule, ChildNode, Comment, Container, Declaration, Node, Rule } from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { toPattern } from '../core/matcher.js';
import { isPlainObject } from '../core/options.js';
import {
  hasInterpolation,
  isCustomProperty,
  isPlainProperty,
  isPlainSelector,
  isPlainValue,
  isScssVariable,
} from '../css/dialect.js';
import { prefixOf, unprefixed } from '../css/vendor.js';
import type { PluginResult } from './api.js';

type Patterns = string | RegExp | readonly (string | RegExp)[];

/** What the SCSS and Less syntaxes add to nodes. */
type Flagged = Partial<Record<'mixin' | 'variable' | 'extend' | 'inline', boolean>>;

const isOfType = (type: string) => (value: unknown) => typeof value === type;
const isNode = (type: string) => (node: { type: string }) => node.type === type;

const valueTests = {
  isBoolean: isOfType('boolean'),
  isFunction: isOfType('function'),
  isNumber: isOfType('number'),
  isString: isOfType('string'),
  isNullish: (value: unknown) => value === null || value === undefined,
  isObject: (value: unknown) => typeof value === 'object' && value !== null,
  isRegExp: (value: unknown) => value instanceof RegExp,
  isPlainObject,
};

/** They exist for the type checker. */
const assertions = Object.fromEntries(
  ['assert', 'assertFunction', 'assertNumber', 'assertString'].map((name) => [name, () => undefined]),
);

const declarationBetweenIndex = (declaration: Declaration) => declaration.prop.length;
const atRuleAfterNameIndex = (atRule: AtRule) => 1 + atRule.name.length;
const declarationValueIndex = (declaration: Declaration) =>
  declarationBetweenIndex(declaration) + (declaration.raws.between ?? ':').length;
const atRuleParamIndex = (atRule: AtRule) => atRuleAfterNameIndex(atRule) + (atRule.raws.afterName ?? '').length;

const getDeclarationValue = (declaration: Declaration) => declaration.raws.value?.raw ?? declaration.value;
const getAtRuleParams = (atRule: AtRule) => atRule.raws.params?.raw ?? atRule.params;
const getRuleSelector = (rule: Rule) => rule.raws.selector?.raw ?? rule.selector;

function setDeclarationValue(declaration: Declaration, value: string): Declaration {
  if (declaration.raws.value) declaration.raws.value.raw = value;
  else declaration.value = value;
  return declaration;
}

function setAtRuleParams(atRule: AtRule, params: string): AtRule {
  if (atRule.raws.params) atRule.raws.params.raw = params;
  else atRule.params = params;
  return atRule;
}

const hasBlock = (node: Container) => node.nodes !== undefined;
const rawNodeString = (node: ChildNode) => (node.raws.before ?? '') + node.toString();

function beforeBlockString(node: Rule | AtRule, { noRawBefore = false } = {}): string {
  const header =
    node.type === 'rule' ? getRuleSelector(node) : `@${node.name}${node.raws.afterName ?? ''}${getAtRuleParams(node)}`;
  return (noRawBefore ? '' : (node.raws.before ?? '')) + header + (node.raws.between ?? '');
}

function matchesStringOrRegExp(input: string | readonly string[], patterns: Patterns) {
  for (const match of [input].flat()) {
    for (const pattern of [patterns].flat()) {
      const compiled = toPattern(pattern);
      const substring =
        typeof compiled === 'string' ? (compiled === match ? match : undefined) : compiled.exec(match)?.[0];
      if (substring !== undefined) return { match, pattern, substring };
    }
  }
  return false;
}

function optionsMatches(
  options: Record<string, Patterns | undefined> | undefined,
  name: string,
  input: unknown,
): boolean {
  const patterns = options?.[name];
  return !!patterns && typeof input === 'string' && matchesStringOrRegExp(input, patterns) !== false;
}

function isStandardSyntaxDeclaration({ prop, parent, extend }: Declaration & Flagged): boolean {
  if (extend || isScssVariable(prop) || (prop[0] === '@' && prop[1] !== '{')) return false;
  // An entry of a Less map, or one of SCSS's nested properties.
  if (parent?.type === 'atrule') return parent.raws.afterName !== ':';
  return parent?.type !== 'rule' || !/^#.*\(\)$|^(?!--).*:$/s.test(parent.selector);
}

function isStandardSyntaxAtRule({ mixin, variable, nodes, params, raws }: AtRule & Flagged): boolean {
  if (mixin || variable) return false;
  return nodes !== undefined || (params !== '' && !(raws.afterName === '' && params[0] === '('));
}

function parseSelector(
  selector: string,
  result: PluginResult,
  node: Node,
  visit?: (root: selectorParser.Root) => void,
) {
  try {
    return visit
      ? selectorParser(visit).processSync(selector)
      : selector
        ? selectorParser().astSync(selector)
        : undefined;
  } catch {
    result.warn('The selector does not parse', { node, stylelintType: 'parseError' });
    return undefined;
  }
}

export const nodeInternals = {
  validateTypes: { ...valueTests, ...assertions },
  validateObjectWithArrayProps:
    (...tests: ((item: unknown) => boolean)[]) =>
    (value: unknown) =>
      isPlainObject(value) &&
      Object.values(value)
        .flat()
        .every((item) => tests.flat().some((test) => test(item))),
  typeGuards: {
    isRoot: isNode('root'),
    isRule: isNode('rule'),
    isAtRule: isNode('atrule'),
    isComment: isNode('comment'),
    isDeclaration: isNode('decl'),
    isDocument: isNode('document'),
    isValueDiv: isNode('div'),
    isValueFunction: isNode('function'),
    isValueSpace: isNode('space'),
    isValueString: isNode('string'),
    isValueWord: isNode('word'),
    hasSource: (node: Node) => node.source !== undefined,
  },
  nodeFieldIndices: {
    atRuleAfterNameIndex,
    atRuleParamIndex,
    atRuleBetweenIndex: (atRule: AtRule) => atRuleParamIndex(atRule) + getAtRuleParams(atRule).length,
    declarationBetweenIndex,
    declarationValueIndex,
    ruleBetweenIndex: (rule: Rule) => getRuleSelector(rule).length,
  },
  vendor: { prefix: prefixOf, unprefixed },
  atRuleParamIndex,
  beforeBlockString,
  blockString: (node: Rule | AtRule) =>
    hasBlock(node) ? rawNodeString(node).slice(beforeBlockString(node).length) : '',
  declarationValueIndex,
  getAtRuleParams,
  getDeclarationValue,
  getRuleSelector,
  hasBlock,
  hasEmptyLine: (text?: string) => /\n[\t\r ]*\n/.test(text ?? ''),
  hasInterpolation,
  isCustomProperty,
  isCustomSelector: (selector: string) => selector.startsWith(':--'),
  isKeyframeRule: ({ parent }: Rule) => parent?.type === 'atrule' && parent.name.toLowerCase() === 'keyframes',
  isKeyframeSelector: (selector: string) => /^(?:from|to|(?:[a-z-]+\s+)?(?:\d+|\d*\.\d+)%)$/.test(selector),
  isOnlyWhitespace: (text: string) => /^[ \t\n\r\f]*$/.test(text),
  isScssVariable,
  isSingleLineString: (text: string) => !/[\n\r]/.test(text),
  isStandardSyntaxAtRule,
  isStandardSyntaxComment: (comment: Comment & Flagged) => !comment.inline && !comment.raws.inline,
  isStandardSyntaxDeclaration,
  isStandardSyntaxFunction: ({ value }: { value: string }) => !/^(?:$|[#$]\{|`)/.test(value),
  isStandardSyntaxProperty: isPlainProperty,
  isStandardSyntaxRule: (rule: Rule & Flagged) =>
    rule.type === 'rule' && !rule.extend && isPlainSelector(rule.selector),
  isStandardSyntaxSelector: isPlainSelector,
  isStandardSyntaxValue: isPlainValue,
  isVariable: (text: string) => /^var\(/i.test(text),
  isWhitespace: (character: string) => /^[ \t\n\r\f]$/.test(character),
  matchesStringOrRegExp,
  optionsMatches,
  parseSelector,
  rawNodeString,
  setAtRuleParams,
  setDeclarationValue,
};
