import { enabled } from '../../core/options.js';
import { defineRule, type RuleContext, type Visitor } from '../../core/rule.js';
import { isCustomProperty, isScssVariable } from '../../css/dialect.js';
import { interpolationsIn, isInCalculation, parseExpression } from '../../css/sass/expression.js';
import { enclosing, flatten, type SassNode, type SassOperation } from '../../css/sass/nodes.js';
import { followsKeyword, isOperator, strayMinusOf } from '../../css/sass/operators.js';
import { Fragment } from '../../syntax/fragment.js';
import { isSpaceAt, skipSpace, skipSpaceBack } from '../../syntax/scan.js';
import { span, type TextPart, type Token } from '../../syntax/span.js';
import { driftedPlace } from '../marks.js';
import { isInInterpolation } from './boundaries.js';
import { inScss } from './example.js';

/** Which operations of a text are computed. */
type Scope = (operation: SassOperation) => boolean;

const everywhere: Scope = () => true;

const inside =
  (type: SassNode['type']): Scope =>
  (operation) =>
    enclosing(operation, (outer) => outer.type === type || outer.type === 'interpolation') !== undefined;

const inCustomProperty: Scope = (operation) => isInInterpolation(operation) || isInCalculation(operation);

const isRatio = ({ operator, children }: SassOperation): boolean =>
  operator.text === '/' && children.every(({ type }) => type === 'number');

const inFeature = inside('entry');
const inQuery: Scope = (operation) => !isRatio(operation) && inFeature(operation);
const inScript: Scope = (operation) => !followsKeyword(operation);

const SCRIPT_AT_RULES = 'if else while each for include content mixin function return debug warn error'.split(' ');

/** In any other at-rule, only interpolation is computed. */
const SCOPES = new Map<string, Scope>([
  ...SCRIPT_AT_RULES.map((name) => [name, inScript] as const),
  ['media', inQuery],
  ['supports', inQuery],
  ['import', inside('call')],
]);

/** stylelint-scss checks nothing in these. Those from `apply` on are Tailwind's. */
const UNCHECKED_AT_RULES = new Set([
  'use', 'forward', 'at-root', 'scope', 'apply', 'tailwind', 'theme', 'source', 'utility', 'variant', 'custom-variant',
  'reference', 'config', 'plugin',
]); // prettier-ignore

interface OperatorCheck {
  /** Passes every text that could have a problem, so that the others need no parse. */
  readonly suspect: RegExp;
  /** What is wrong with the space around an operator, for each problem. */
  readonly problemsOf: (text: string, operator: TextPart) => string[];
}

function createChecker({ suspect, problemsOf }: OperatorCheck, { report, tolerate }: RuleContext) {
  function checkNodes(token: Token, nodes: readonly SassNode[], scope: Scope, isScript: boolean): void {
    const { start, text } = token;
    for (const node of nodes) {
      const sign = node.type === 'operation' ? node.operator : strayMinusOf(node);
      if (sign) {
        const problems = problemsOf(text, sign);
        if (!problems.length) continue;
        const at = span(start + sign.from, start + sign.to);
        const stylelintAt = token instanceof Fragment ? token.locate(driftedPlace(token, sign)) : undefined;
        if (node.type !== 'operation' || (isOperator(node, text, isScript) && scope(node)))
          for (const message of problems) report(at, message, { stylelintAt });
        else tolerate(at);
      } else if (
        (node.type === 'url' || node.type === 'word' || node.type === 'number') &&
        /.[+*]|\de-/.test(node.text)
      ) {
        tolerate(span(start + node.from, start + node.to));
      }
    }
  }
  return {
    expression: (token: Token, scope: Scope, isScript: boolean): void => {
      if (suspect.test(token.text)) checkNodes(token, parseExpression(token.text).all, scope, isScript);
    },
    interpolations: (token: Token): void => {
      if (token.text.includes('#{') && suspect.test(token.text))
        checkNodes(token, interpolationsIn(token.text).flatMap(flatten), everywhere, false);
    },
  };
}

const checkExpressions = ({
  expression,
}: ReturnType<typeof createChecker>): Required<Pick<Visitor, 'declaration' | 'atRule'>> => ({
  declaration({ name, value }) {
    if (name !== 'unicode-range')
      expression(value, isCustomProperty(name) ? inCustomProperty : everywhere, isScssVariable(name));
  },
  atRule({ name, prelude }) {
    if (!UNCHECKED_AT_RULES.has(name)) expression(prelude, SCOPES.get(name) ?? isInInterpolation, true);
  },
});

const breaksBefore = (text: string, { from }: TextPart): boolean =>
  text.slice(skipSpaceBack(text, from), from).includes('\n');

const breaksAfter = (text: string, { to }: TextPart): boolean => {
  const next = skipSpace(text, to);
  return text.slice(to, next).includes('\n') || text.startsWith('//', next);
};

/** The looks of a sign that lacks its space. Most `-` and `%` are parts of names and numbers, and match none. */
const BADLY_SPACED = [
  /[+*/<>](?:(?<!\S .)|(?!=? \S))/,
  /[=!]=(?:(?<!\S ..)|(?! \S))/,
  /%(?<!(?:^|[\s(,])-?[\d.]{1,9}%)/,
  /-\s(?:(?<!\S - )|\s)/,
  /-(?<=\s-)(?:[$(]|#\w|\d[^}]{0,20}\})/,
  /-(?<=(?:\)|(?<![-\w$])[\d.]+[a-zA-Z]*-?)-)[-\d.$]/,
];

const SPACING: OperatorCheck = {
  suspect: new RegExp(BADLY_SPACED.map(({ source }) => source).join('|')),
  problemsOf(text, operator) {
    const { from, to } = operator;
    const problems: string[] = [];
    if (!(text[from - 1] === ' ' && !isSpaceAt(text, from - 2)) && !breaksBefore(text, operator))
      problems.push(`Put one space before "${operator.text}"`);
    if (!(text[to] === ' ' && !isSpaceAt(text, to + 1)) && !breaksAfter(text, operator))
      problems.push(`Put one space after "${operator.text}"`);
    return problems;
  },
};

const BREAK_AFTER: OperatorCheck = {
  suspect: /[-+*/%<>=][ \t]*(?:\r?\n|\/\/)/,
  problemsOf: (text, operator) =>
    breaksAfter(text, operator) ? [`Do not break the line after "${operator.text}"`] : [],
};

const BREAK_BEFORE: OperatorCheck = {
  suspect: /\n[ \t]*[-+*/%<>=!]/,
  problemsOf: (text, operator) =>
    breaksBefore(text, operator) ? [`Do not break the line before "${operator.text}"`] : [],
};

export default [
  defineRule({
    name: 'scss/operator-no-unspaced',
    summary: 'Put one space, or a line break, on each side of an operator.',
    why: 'Sass reads `$a -$b`, `$a-$b` and `$a - $b` differently, and a slash may divide or separate. With a space on each side, an operator cannot be mistaken. Signs that are not operators, as in `0 -1px` and `1em/1.5`, are left alone.',
    reads: 'node',
    primary: enabled,
    examples: inScss(
      { bad: 'a { width: $gap*2; }', good: 'a { width: $gap * 2; }' },
      { bad: 'a { margin: 0 -$gap; }', good: 'a { margin: 0 (-$gap); }' },
    ),
    create(context) {
      const checker = createChecker(SPACING, context);
      const { declaration, atRule } = checkExpressions(checker);
      return {
        atRule,
        declaration(node) {
          checker.interpolations(node.property);
          declaration(node);
        },
        styleRule: ({ selector }) => checker.interpolations(selector),
        comment({ inline, content }) {
          if (!inline) checker.interpolations(content);
        },
      };
    },
  }),
  defineRule({
    name: 'scss/operator-no-newline-after',
    summary: 'Do not break a line after an operator.',
    why: 'An operator at the end of a line is easy to miss, and the next line then reads as a value of its own.',
    reads: 'node',
    primary: enabled,
    examples: inScss({ bad: 'a {\n  width: $column +\n    $gap;\n}', good: 'a {\n  width: $column + $gap;\n}' }),
    create: (context) => checkExpressions(createChecker(BREAK_AFTER, context)),
  }),
  defineRule({
    name: 'scss/operator-no-newline-before',
    summary: 'Do not break a line before an operator.',
    why: 'The line before it looks complete, and a `-` at the start of a line reads as the sign of a new value.',
    reads: 'node',
    primary: enabled,
    examples: inScss({ bad: 'a {\n  width: $column\n    + $gap;\n}', good: 'a {\n  width: $column + $gap;\n}' }),
    create: (context) => checkExpressions(createChecker(BREAK_BEFORE, context)),
  }),
];
