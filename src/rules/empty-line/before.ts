// The rules that require or forbid an empty line before one kind of node.
import { isNoVariable, isPlainAtRule, isPlainDeclaration, isPlainRule } from '../../css/dialect.js';
import { names, oneOf } from '../../core/options.js';
import { defineRule, type RuleContext } from '../../core/rule.js';
import { isSingleLine, outerSpan } from '../../syntax/gaps.js';
import type { ChildNode, StyleRule } from '../../syntax/tree.js';
import { ALWAYS_OR_NEVER, checker, except, ignore, member, opensRoot } from './family.js';
import * as examples from './before-examples.js';
import { sharesLineWithCode } from './neighbors.js';
import * as where from './situations.js';

const atRules = defineRule({
  ...member('at-rule-empty-line-before', 'before at-rules other than `@charset`'),
  why: 'An at-rule changes what the code in or after it means, so it should stand out. Runs of imports or mixins can be kept together.',
  secondary: {
    except: except(
      where.afterSameName,
      where.blocklessAfterBlockless,
      where.blocklessAfterSameNameBlockless,
      where.firstNested,
      where.insideBlock,
    ),
    ignore: ignore(
      where.afterComment,
      where.blocklessAfterBlockless,
      where.blocklessAfterSameNameBlockless,
      where.firstNested,
      where.insideBlock,
    ),
    ignoreAtRules: names('The at-rules to leave alone.'),
  },
  examples: examples.atRules,
  create: (context) => ({
    atRule: checker(
      context,
      'at-rule',
      (node) =>
        !opensRoot(node) &&
        (node.name !== 'charset' || context.follows('empty-line-checked-before-charset')) &&
        isPlainAtRule(node) &&
        !context.options.ignoreAtRules(node.head.text),
    ),
  }),
});

const comments = defineRule({
  ...member('comment-empty-line-before', 'before comments that share no line with code'),
  why: 'An empty line above a comment shows that it is about the code below it.',
  secondary: {
    except: except(where.forbidding(where.firstNested)),
    ignore: ignore(where.afterComment, where.directive),
    ignoreComments: names('The comments to leave alone, by their text.'),
  },
  examples: examples.comments,
  create: (context) => ({
    comment: checker(
      context,
      'comment',
      (node) =>
        !opensRoot(node) &&
        !node.inline &&
        !sharesLineWithCode(node, context.sheet) &&
        !context.options.ignoreComments(node.content.text),
    ),
  }),
});

const isChecked = ({ parent }: ChildNode, { follows }: Pick<RuleContext, 'follows'>): boolean =>
  parent.type !== 'root' || parent.host !== 'file' || !follows('empty-lines-unchecked-before-top-level-declarations');

const customProperties = defineRule({
  ...member('custom-property-empty-line-before', 'before custom properties'),
  why: 'An empty line sets the custom properties of a block apart from the declarations that use them.',
  secondary: {
    except: except(where.afterBlock, where.afterComment, where.afterCustomProperty, where.firstNested),
    ignore: ignore(where.afterComment, where.afterCustomProperty, where.firstNested, where.insideSingleLineBlock),
  },
  examples: examples.customProperties,
  only: { declaration: ['--'] },
  create: (context) => ({
    declaration: checker(context, 'custom property', (node) => isPlainDeclaration(node) && isChecked(node, context)),
  }),
});

const declarations = defineRule({
  ...member('declaration-empty-line-before', 'before declarations other than custom properties'),
  why: 'Empty lines that fall at random suggest groups that do not exist. With this rule they mark the same things in every block.',
  secondary: {
    except: except(where.afterBlock, where.afterComment, where.afterDeclaration, where.firstNested),
    ignore: ignore(where.afterComment, where.afterDeclaration, where.firstNested, where.insideSingleLineBlockOrRoot),
  },
  examples: examples.declarations,
  only: { declaration: isNoVariable },
  create: (context) => ({
    declaration: checker(
      context,
      'declaration',
      (node) =>
        isPlainDeclaration(node) && !opensRoot(node) && node.parent.type !== 'declaration' && isChecked(node, context),
    ),
  }),
});

/** Stylelint takes a Less mixin with a default argument for a rule, if space follows its parenthesis. */
const MIXIN_TAKEN_FOR_RULE = /\(\s+@[^:]*:/;

const styleRules = defineRule({
  ...member('rule-empty-line-before', 'before rules'),
  why: 'Empty lines show where one rule ends and the next starts, which matters most in nested code.',
  primary: oneOf({
    ...ALWAYS_OR_NEVER,
    'always-multi-line': 'Require an empty line before a rule of several lines.',
    'never-multi-line': 'Forbid empty lines before a rule of several lines.',
  }),
  secondary: {
    except: except(
      where.afterRule,
      where.afterSingleLineComment,
      where.firstNested,
      where.insideBlock,
      where.insideBlockAndAfterRule,
    ),
    ignore: ignore(where.afterAnyComment, where.firstNested, where.insideBlock),
  },
  examples: examples.styleRules,
  create(context) {
    const { text, lines } = context.sheet;
    const multiLineOnly = context.primary.endsWith('multi-line');
    function applies(node: StyleRule): boolean {
      if (opensRoot(node) || (multiLineOnly && isSingleLine(lines, outerSpan(text, node)))) return false;
      if (isPlainRule(node)) return true;
      if (MIXIN_TAKEN_FOR_RULE.test(node.selector.bare)) context.tolerate(node);
      return false;
    }
    return { styleRule: checker(context, 'rule', applies) };
  },
});

export default [atRules, comments, customProperties, declarations, styleRules];
