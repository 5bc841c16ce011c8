import type { Token } from '../../syntax/span.js';
import type { AtRule } from '../../syntax/tree.js';

/** An at-rule's name as written, with its `@`. */
export const keywordOf = ({ start, head }: AtRule): Token => ({ start, end: head.end, text: `@${head.text}` });
