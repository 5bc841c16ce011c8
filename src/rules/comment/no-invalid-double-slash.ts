import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { span } from '../../syntax/span.js';

const MESSAGE = 'CSS has no "//" comments; write "/* … */"';

export default defineRule({
  name: 'no-invalid-double-slash-comments',
  summary: 'Write no `//` comments where the syntax has none.',
  why: 'In CSS, `//` does not end at the line break. It makes the next declaration or the whole next rule invalid, so more can be lost than was meant.',
  reads: 'node',
  primary: enabled,
  examples: [{ bad: 'a {\n  //color: red;\n}', good: 'a {\n  /* color: red; */\n}' }],
  only: { declaration: (name) => name.startsWith('//') },
  create: ({ report, sheet: { lines } }) => ({
    declaration: (declaration) => report(declaration, MESSAGE),
    styleRule({ selector, end }) {
      if (!selector.bare.includes('//')) return;
      for (const { 0: found, index } of selector.text.matchAll(/(?:^|,)\s*\/\//g)) {
        const start = selector.start + index + found.length - 2;
        report(span(start, Math.min(end, lines.endOf(lines.lineAt(start)))), MESSAGE);
      }
    },
  }),
});
