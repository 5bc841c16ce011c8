// Tells plain CSS from what SCSS, Less and template languages add to it. Rules leave those additions alone, because
// their meaning is known only after compiling.
import { memoizeLast } from '../syntax/memo.js';
import type { AtRule, Declaration, StyleRule } from '../syntax/tree.js';

/** `#{…}` of SCSS, `@{…}` of Less, `${…}` and `{{…}}` of templates, and `$(…)` of postcss-simple-vars. */
const INTERPOLATION = /\{[^]+\}|\$\(.+\)/;

export const hasInterpolation = (text: string): boolean => INTERPOLATION.test(text);

export const isCustomProperty = (name: string): boolean => name.startsWith('--');

/** `$name` or `module.$name`. */
export const isScssVariable = (text: string): boolean => text[0] === '$' || text.includes('.$');

/** Neither a custom property nor a Sass variable of this file. */
export const isNoVariable = (name: string): boolean => name[0] !== '$' && !isCustomProperty(name);

export const isPreprocessorVariable = (text: string): boolean => isScssVariable(text) || text[0] === '@';

const NOT_PLAIN_PROPERTY = new RegExp(String.raw`^[$@]|\.\$|\+_?$|${INTERPOLATION.source}`);

/** Not a variable, an interpolated name or a Less merge (`transform+`). */
export const isPlainProperty = (property: string): boolean => !NOT_PLAIN_PROPERTY.test(property);

/** A variable or a module's member, perhaps after a sign; or a browser extension's `__MSG_name__`. */
const COMPUTED_VALUE = /^[-+*/]?[$@]|^.+\.(?:\$|[-\w]+\()|__MSG_\S+__/;

/** Whether a value, or one word of it, means the same before and after compiling. */
export const isPlainValue = (text: string): boolean =>
  !/[$@{]|\.[-\w]+\(|__MSG_/.test(text) || (!COMPUTED_VALUE.test(text) && !hasInterpolation(text));

const PREPROCESSOR_SELECTORS = [
  /^%/, // SCSS placeholder
  /:$/, // SCSS nested properties, Less detached ruleset
  /:extend\b/, // Less
  /\.[\w-]+\(/, // Less mixin
  /^[^:]*\)$/, // Less namespaced mixin or guard
  /\(@.*\)$/, // Less guard
  /<%|%>/, // server-side template
  /\/\//, // line comment
];

const NOT_PLAIN_SELECTOR = new RegExp([INTERPOLATION, ...PREPROCESSOR_SELECTORS].map(({ source }) => source).join('|'));

/** Most selectors have none of the signs that all of the above need. */
export const isPlainSelector = (text: string): boolean =>
  !/[%{()/]|:$|:extend/.test(text) || !NOT_PLAIN_SELECTOR.test(text);

const isPlainAgain = memoizeLast(isPlainSelector);

export const isPlainRule = (rule: StyleRule): boolean => isPlainAgain(rule.selector.bare);

/** Not a variable, an entry of a Less map, one of SCSS's nested properties, or Less's `&:extend()`. */
export function isPlainDeclaration({ name, parent, value }: Declaration): boolean {
  if (isScssVariable(name) || (name[0] === '@' && name[1] !== '{')) return false;
  if (value.text.startsWith('extend(')) return false;
  if (parent.type === 'at-rule') return parent.less !== 'variable';
  if (parent.type !== 'rule') return true;
  const { bare } = parent.selector;
  return bare.endsWith(':') ? isCustomProperty(bare) : !(bare[0] === '#' && bare.endsWith('()'));
}

/** Not a Less mixin, variable or detached ruleset, nor a bare word such as SCSS's `@content`. */
export function isPlainAtRule({ less, block, head, prelude }: AtRule): boolean {
  if (less === 'mixin' || less === 'variable') return false;
  return block !== undefined || (prelude.bare !== '' && !(prelude.start === head.end && prelude.text[0] === '('));
}
