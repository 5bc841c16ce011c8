import type { Node } from '../syntax/tree.js';

const DIRECTIVE = /^stylelint-(?:disable(?:-line|-next-line)?|enable)(?:\s|$)/;

/** Whether the node is a comment that turns rules off or on, and so speaks to the linter and not to a reader. */
export const isDirective = (node: Node): boolean => node.type === 'comment' && DIRECTIVE.test(node.content.text);
