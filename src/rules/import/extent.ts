import { span, type Span } from '../../syntax/span.js';
import type { AtRule } from '../../syntax/tree.js';

export const withoutSemicolon = ({ start, end, semicolon }: AtRule): Span => span(start, semicolon ? end - 1 : end);
