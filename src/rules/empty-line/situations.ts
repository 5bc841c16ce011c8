// The places that a node can stand in, which the `except` and `ignore` options of the empty-line rules name.
import { isCustomProperty, isPlainDeclaration } from '../../css/dialect.js';
import { isSingleLine } from '../../syntax/gaps.js';
import { isDirective, type AtRule, type ChildNode, type Declaration, type Stylesheet } from '../../syntax/tree.js';
import { isFirstNested, predecessor, sharesLineWithCode, trailsCode } from './neighbors.js';

export interface Situation {
  /** The keyword in a configuration. */
  readonly keyword: string;
  readonly about: string;
  /** Under `except`, it forbids the empty line for `"never"` too. */
  readonly neverRequires?: boolean;
  readonly holds: (node: ChildNode, sheet: Stylesheet) => boolean;
}

export const situation = (keyword: string, about: string, holds: Situation['holds']): Situation => ({
  keyword,
  about,
  holds,
});

export const forbidding = (plain: Situation): Situation => ({
  ...plain,
  about: `${plain.about} Under \`"never"\`, empty lines stay forbidden there.`,
  neverRequires: true,
});

const isOrdinaryDeclaration = (node: ChildNode | undefined): node is Declaration =>
  node?.type === 'declaration' && !isCustomProperty(node.name) && isPlainDeclaration(node);

const isCustomDeclaration = (node: ChildNode | undefined): node is Declaration =>
  node?.type === 'declaration' && isCustomProperty(node.name) && isPlainDeclaration(node);

const isBlockless = (node: ChildNode | undefined): node is AtRule => node?.type === 'at-rule' && !node.block;

export const firstNested = situation('first-nested', 'It is the first thing in a block.', isFirstNested);

export const insideBlock = situation('inside-block', 'It is inside a block.', ({ parent }) => parent.type !== 'root');

export const insideSingleLineBlock = situation(
  'inside-single-line-block',
  'It is inside a block that takes one line.',
  ({ parent }, { lines }) => parent.type !== 'root' && isSingleLine(lines, parent.block ?? parent),
);

export const insideSingleLineBlockOrRoot = situation(
  'inside-single-line-block',
  'It is inside a block or style attribute that takes one line.',
  ({ parent }, { lines }) => isSingleLine(lines, parent.type === 'root' ? parent : (parent.block ?? parent)),
);

export const afterComment = situation(
  'after-comment',
  'It follows a comment that shares no line with code.',
  ({ prev }, sheet) => prev?.type === 'comment' && !sharesLineWithCode(prev, sheet),
);

export const afterAnyComment = situation(
  'after-comment',
  'It follows a comment.',
  ({ prev }) => prev?.type === 'comment',
);

export const afterSingleLineComment = situation(
  'after-single-line-comment',
  'It follows a comment of one line that does not trail code.',
  ({ prev }, sheet) => prev?.type === 'comment' && isSingleLine(sheet.lines, prev) && !trailsCode(prev, sheet),
);

export const afterBlock = situation(
  'after-block',
  'It follows a nested rule or at-rule.',
  ({ prev }) => prev?.type === 'rule' || prev?.type === 'at-rule',
);

export const afterRule = situation(
  'after-rule',
  'It follows a rule.',
  (node, sheet) => predecessor(node, sheet)?.type === 'rule',
);

export const insideBlockAndAfterRule = situation(
  'inside-block-and-after-rule',
  'It follows a rule, inside a block.',
  (node, sheet) => insideBlock.holds(node, sheet) && afterRule.holds(node, sheet),
);

export const afterDeclaration = situation(
  'after-declaration',
  'It follows a declaration that is not a custom property or variable.',
  (node, sheet) => isOrdinaryDeclaration(predecessor(node, sheet)),
);

export const afterCustomProperty = situation('after-custom-property', 'It follows a custom property.', (node, sheet) =>
  isCustomDeclaration(predecessor(node, sheet)),
);

export const afterSameName = situation('after-same-name', 'It follows an at-rule of the same name.', (node, sheet) => {
  const prev = predecessor(node, sheet);
  return node.type === 'at-rule' && prev?.type === 'at-rule' && prev.head.text === node.head.text;
});

export const blocklessAfterBlockless = situation(
  'blockless-after-blockless',
  'It has no block, and follows an at-rule that has none.',
  (node, sheet) => isBlockless(node) && isBlockless(predecessor(node, sheet)),
);

export const blocklessAfterSameNameBlockless = situation(
  'blockless-after-same-name-blockless',
  'It has no block, and follows an at-rule of the same name that has none.',
  (node, sheet) => blocklessAfterBlockless.holds(node, sheet) && afterSameName.holds(node, sheet),
);

export const directive = situation('stylelint-commands', 'It turns rules off or on.', isDirective);
