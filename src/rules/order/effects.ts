// What a statement and all that it holds can do to the statements around it.
import { hasInterpolation, isScssVariable } from '../../css/dialect.js';
import { normalizeName } from '../../css/sass/expression.js';
import { eachDescendant, type AtRule, type ChildNode, type Declaration } from '../../syntax/tree.js';

export interface Effects {
  /** Its declarations, at any depth. */
  readonly declarations: Declaration[];
  /** Whether it may also set properties that cannot be seen here, as a mixin does. */
  opaque: boolean;
  /** The variables, mixins and functions that it defines: `$gap`, `@gap` or a bare name. */
  readonly defines: string[];
  /** Whether one of them is a variable that a mixin or function from elsewhere can read. */
  definesGlobal: boolean;
  /** Its selectors, preludes and values, in which it may use what others define. */
  readonly code: string[];
  /** Whether nothing may move past it, since it ends the block's evaluation or brings new names into it. */
  fixed: boolean;
}

/** The at-rules that set nothing but what their block holds. */
const TRANSPARENT = new Set([
  'media', 'supports', 'container', 'scope', 'starting-style', 'nest', 'at-root', 'extend',
  'if', 'else', 'elseif', 'each', 'for', 'while', 'debug', 'warn', 'error',
]); // prettier-ignore

const FIXED = new Set(['return', 'import', 'use', 'forward', 'charset', 'namespace']);

const isDefinition = (node: ChildNode): boolean =>
  node.type === 'at-rule' && (node.name === 'mixin' || node.name === 'function');

export function effectsOf(statements: readonly ChildNode[]): Effects {
  const effects: Effects = {
    declarations: [],
    opaque: false,
    defines: [],
    definesGlobal: false,
    code: [],
    fixed: false,
  };
  for (const statement of statements) {
    if (statement.type === 'comment') continue;
    const emits = !isDefinition(statement);
    const add = (node: ChildNode) => {
      if (node.type === 'rule') effects.code.push(node.selector.text);
      else if (node.type === 'declaration') addDeclaration(effects, node, emits);
      else if (node.type === 'at-rule') addAtRule(effects, node, emits);
    };
    add(statement);
    eachDescendant(statement, add);
  }
  return effects;
}

function addDeclaration(effects: Effects, declaration: Declaration, emits: boolean): void {
  const { property, value, block, parent } = declaration;
  effects.code.push(value.text);
  if (isScssVariable(property.text) || (property.text[0] === '@' && property.text[1] !== '{')) {
    effects.defines.push(normalizeName(property.text.slice(property.text.lastIndexOf('.') + 1)));
    effects.definesGlobal ||= property.text.includes('.') || value.text.includes('!global');
  } else if (hasInterpolation(property.text)) {
    effects.code.push(property.text);
    if (!emits) return;
    if (property.text.startsWith('--')) effects.declarations.push(declaration);
    else effects.opaque = true;
  } else if (emits) {
    effects.declarations.push(declaration);
    // The names of SCSS's nested properties are put together by the compiler.
    effects.opaque ||= block !== undefined || (parent.type === 'rule' && parent.selector.bare.endsWith(':'));
  }
}

function addAtRule(effects: Effects, atRule: AtRule, emits: boolean): void {
  const { name, head, prelude, less } = atRule;
  effects.code.push(prelude.text);
  if (less === 'variable') effects.defines.push(normalizeName(`@${head.text.replace(/:$/, '')}`));
  else if (isDefinition(atRule)) effects.defines.push(normalizeName(/^[^\s(]*/.exec(prelude.bare)?.[0] ?? ''));
  else if (emits && FIXED.has(name)) effects.fixed = true;
  else if (emits && !TRANSPARENT.has(name)) effects.opaque = true;
}

/** Whether the code mentions a Sass variable, mixin or function. Less reads its variables lazily, so those never count. */
export const uses = ({ code }: Effects, name: string): boolean =>
  name[0] !== '@' &&
  code.some((text) =>
    normalizeName(text)
      .match(/\$?[-\w\u0080-\uffff]+/g)
      ?.some((word) => isName(word, name)),
  );

/** A minus sign may follow a variable without a space: `$a-$b`. */
const isName = (word: string, name: string): boolean => word === name || word === `${name}-`;
