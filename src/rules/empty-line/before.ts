// The rules that require or forbid an empty line before one kind of node.
import { isPlainAtRule, isPlainRule } from '../../css/dialect.js';
import { flags, names, oneOf, prepared, type OptionWithFallback } from '../../core/options.js';
import { defineRule, type RuleContext } from '../../core/rule.js';
import { isSingleLine, leadingGap, outerSpan } from '../../syntax/gaps.js';
import type { ChildNode } from '../../syntax/tree.js';
import { addEmptyLine, hasEmptyLine, removeEmptyLines } from './empty-line.js';
import { sharesLineWithCode } from './neighbors.js';
import * as where from './situations.js';

type Test = where.Situation['holds'];

/** An option that lists situations. Its value tells whether a node is in any of them. */
function anyOf(about: string, situations: where.Situation[]): OptionWithFallback<Test> {
  const meanings = Object.fromEntries(situations.map(({ keyword, about }) => [keyword, about]));
  return prepared({ ...flags(meanings), about }, (keywords): Test => {
    const chosen = situations.filter(({ keyword }) => keywords.has(keyword));
    return (node, sheet) => chosen.some(({ holds }) => holds(node, sheet));
  });
}

const except = (...situations: where.Situation[]) => anyOf('Where to expect the opposite.', situations);
const ignore = (...situations: where.Situation[]) => anyOf('Where to allow both.', situations);

const ALWAYS_OR_NEVER = { always: 'Require an empty line.', never: 'Forbid empty lines.' };

const member = (kind: string, plural: string) =>
  ({
    name: `${kind}-empty-line-before`,
    summary: `Require or forbid an empty line before ${plural}.`,
    reads: 'file',
    fixable: true,
    primary: oneOf(ALWAYS_OR_NEVER),
  }) as const;

/** The check that all members share. `applies` is asked last, since nearly every node is as it should be. */
function checker<N extends ChildNode>(
  { primary, options, report, sheet }: RuleContext<string, { except: Test; ignore: Test }>,
  noun: string,
  applies: (node: N) => boolean,
): (node: N) => void {
  const always = primary.startsWith('always');
  return (node) => {
    const gap = leadingGap(sheet.text, node);
    const wanted = always !== options.except(node, sheet);
    if (wanted === hasEmptyLine(gap.text) || !applies(node) || options.ignore(node, sheet)) return;
    report(outerSpan(sheet.text, node), `${wanted ? 'Add an' : 'Remove the'} empty line before this ${noun}`, {
      fix: wanted ? addEmptyLine(gap, sheet.newline) : removeEmptyLines(gap, sheet.newline),
    });
  };
}

const opensRoot = ({ prev, parent }: ChildNode): boolean => !prev && parent.type === 'root';

const atRules = defineRule({
  ...member('at-rule', 'at-rules other than `@charset`'),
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
  examples: [{ options: 'always', bad: 'a {}\n@media print {}', good: 'a {}\n\n@media print {}' }],
  create: (context) => ({
    atRule: checker(
      context,
      'at-rule',
      (node) =>
        !opensRoot(node) &&
        node.name !== 'charset' &&
        isPlainAtRule(node) &&
        !context.options.ignoreAtRules(node.head.text),
    ),
  }),
});

const comments = defineRule({
  ...member('comment', 'comments that share no line with code'),
  secondary: {
    except: anyOf('Where "always" forbids empty lines instead.', [where.firstNested]),
    ignore: ignore(where.afterComment, where.directive),
    ignoreComments: names('The comments to leave alone, by their text.'),
  },
  examples: [{ options: 'always', bad: 'a {}\n/* Links */\nb {}', good: 'a {}\n\n/* Links */\nb {}' }],
  create: (context) => ({
    comment: checker(
      context.primary === 'always' ? context : { ...context, options: { ...context.options, except: () => false } },
      'comment',
      (node) =>
        !opensRoot(node) &&
        !node.inline &&
        !sharesLineWithCode(node, context.sheet) &&
        !context.options.ignoreComments(node.content.text),
    ),
  }),
});

const customProperties = defineRule({
  ...member('custom-property', 'custom properties'),
  secondary: {
    except: except(where.afterBlock, where.afterComment, where.afterCustomProperty, where.firstNested),
    ignore: ignore(where.afterComment, where.afterCustomProperty, where.firstNested, where.insideSingleLineBlock),
  },
  examples: [{ options: 'always', bad: 'a {\n  top: 0;\n  --gap: 0;\n}', good: 'a {\n  top: 0;\n\n  --gap: 0;\n}' }],
  create(context) {
    const check = checker(context, 'custom property', () => true);
    return { declaration: (node) => where.isCustomDeclaration(node) && check(node) };
  },
});

const declarations = defineRule({
  ...member('declaration', 'declarations other than custom properties'),
  secondary: {
    except: except(where.afterBlock, where.afterComment, where.afterDeclaration, where.firstNested),
    ignore: ignore(where.afterComment, where.afterDeclaration, where.firstNested, where.insideSingleLineBlockOrRoot),
  },
  examples: [{ options: 'never', bad: 'a {\n  top: 0;\n\n  left: 0;\n}', good: 'a {\n  top: 0;\n  left: 0;\n}' }],
  create(context) {
    const check = checker(context, 'declaration', (node) => !opensRoot(node) && node.parent.type !== 'declaration');
    return { declaration: (node) => where.isOrdinaryDeclaration(node) && check(node) };
  },
});

const styleRules = defineRule({
  ...member('rule', 'rules'),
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
  examples: [{ options: 'always', bad: 'a {}\nb {}', good: 'a {}\n\nb {}' }],
  create(context) {
    const { text, lines } = context.sheet;
    const multiLineOnly = context.primary.endsWith('multi-line');
    return {
      styleRule: checker(
        context,
        'rule',
        (node) =>
          !opensRoot(node) && !(multiLineOnly && isSingleLine(lines, outerSpan(text, node))) && isPlainRule(node),
      ),
    };
  },
});

export default [atRules, comments, customProperties, declarations, styleRules];
