import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { parseSignature } from '../../css/sass/signature.js';
import type { Span } from '../../syntax/span.js';
import type { Container } from '../../syntax/tree.js';
import { inScss } from './example.js';

export default defineRule({
  name: 'scss/no-duplicate-mixins',
  summary: 'Define each mixin once.',
  why: 'A second mixin of the same name replaces or hides the first, so the same `@include` means different things in one file. Separate blocks may each have their own.',
  reads: 'file',
  messageArgs: ["the mixin's name"],
  primary: enabled,
  examples: inScss({
    bad: '@mixin card { top: 0; }\n@mixin card { left: 0; }',
    good: '@mixin card { top: 0; }\n@mixin panel { left: 0; }',
  }),
  only: { atRule: ['mixin'] },
  create({ root, report }) {
    const definitions = new Map<string, Map<Container, Span>>();
    return {
      atRule({ head, prelude, parent }) {
        if (head.text !== 'mixin') return;
        const name = parseSignature(prelude.text).call.head;
        if (!name.text) return;
        const byBlock = definitions.get(name.text) ?? new Map<Container, Span>();
        const [first] = byBlock.values();
        const related = parent === root ? first : (byBlock.get(parent) ?? byBlock.get(root));
        if (related) report(name, `The mixin "${name.text}" is defined already`, { args: [name.text], related });
        if (!byBlock.has(parent)) definitions.set(name.text, byBlock.set(parent, prelude.locate(name)));
      },
    };
  },
});
