import { remove } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule, type RuleContext, type Visitor } from '../../core/rule.js';
import { isCustomProperty } from '../../css/dialect.js';
import { nodesAround, parseExpression } from '../../css/sass/expression.js';
import type { SassNode } from '../../css/sass/nodes.js';
import { assignmentsIn, isBound } from '../../css/sass/variables.js';
import { part } from '../../syntax/span.js';
import type { Declaration, Root } from '../../syntax/tree.js';
import { isInInterpolation } from './boundaries.js';
import { inScss } from './example.js';

type Quoting = 'quoted' | 'unquoted';

/** Whether the text alone shows that a value has quotes, or has none. A sum of strings goes by its first. */
function quotingOf(value: SassNode): Quoting | undefined {
  let first = value;
  while (first.type === 'operation' && first.left && first.operator.text === '+') first = first.left;
  if (first.type === 'string') return 'quoted';
  if (first.type === 'word' && first.text !== '&') return 'unquoted';
  return value.type === 'number' ? 'unquoted' : undefined;
}

/** Whether every value that the file gives the variable has this quoting. One with `!default` may be configured. */
function alwaysHas(quoting: Quoting, name: string, user: Declaration, root: Root): boolean {
  const assignments = assignmentsIn(root).get(`$${name}`);
  if (!assignments || isBound(user, name)) return false;
  return assignments.every(({ value }) => {
    const expression = parseExpression(value.text).root;
    return expression.type !== 'operation' && quotingOf(expression) === quoting;
  });
}

const checkCalls =
  (name: string, result: Quoting) =>
  ({ root, report, tolerate }: RuleContext): Visitor => ({
    valueFunction(fn, declaration) {
      if (fn.head.text !== name) return;
      const { value } = declaration;
      const call = nodesAround(value.text, fn.head).at(-1);
      const [argument, second] = call?.type === 'call' ? call.arguments : [];
      if (!call || !argument || second || argument.key || argument.rest) return tolerate(fn.head);
      const inner = argument.value;
      const isVariable = inner.type === 'variable' && !inner.namespace;
      const isNeedless = isVariable ? alwaysHas(result, inner.name, declaration, root) : quotingOf(inner) === result;
      const isRun = !isCustomProperty(declaration.name) || isInInterpolation(call);
      if (!isNeedless || !isRun) return tolerate(fn.head);

      const keepsMeaning =
        !(inner.type === 'operation' && call.parent?.type === 'operation') &&
        !/[-\w#.(%]/.test(value.text.charAt(call.to)) &&
        !value.comments.some(({ from }) => call.from < from && from < call.to);
      report(fn.head, `Remove ${name}(); its argument is ${result} already`, {
        fix: keepsMeaning ? [remove(part(call.from, inner.from)), remove(part(inner.to, call.to))] : undefined,
        unsafe: isVariable ? 'Another file may give the variable another value.' : undefined,
      });
    },
  });

const fixSafety = 'The fix is unsafe if the argument is a variable, which another file may change.';

export default [
  defineRule({
    name: 'scss/function-quote-no-quoted-strings-inside',
    summary: 'Do not call `quote()` on a string that has quotes.',
    why: 'The call does nothing, and suggests to the reader that the value had no quotes.',
    reads: 'file',
    fixable: true,
    fixSafety,
    primary: enabled,
    examples: inScss({ bad: 'a { content: quote("new"); }', good: 'a { content: "new"; }' }),
    only: { valueFunction: ['quote'] },
    create: checkCalls('quote', 'quoted'),
  }),
  defineRule({
    name: 'scss/function-unquote-no-unquoted-strings-inside',
    summary: 'Do not call `unquote()` on a string that has no quotes.',
    why: 'The call does nothing, and suggests to the reader that the value had quotes.',
    reads: 'file',
    fixable: true,
    fixSafety,
    primary: enabled,
    examples: inScss({ bad: 'a { font-family: unquote(serif); }', good: 'a { font-family: serif; }' }),
    only: { valueFunction: ['unquote'] },
    create: checkCalls('unquote', 'unquoted'),
  }),
];
