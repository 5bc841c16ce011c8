import { alternatives, enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { parseSyntaxString, syntaxTypes } from '../../css/grammar/syntax-strings.js';
import { closest } from '../../syntax/tree.js';

export default defineRule({
  name: 'syntax-string-no-invalid',
  summary: 'Give `@property` a `syntax` that browsers can read.',
  reads: 'node',
  primary: enabled,
  examples: [{ bad: '@property --tint { syntax: "<colour>" }', good: '@property --tint { syntax: "<color>" }' }],
  create: ({ report }) => ({
    declaration(declaration) {
      if (declaration.name !== 'syntax') return;
      if (!closest(declaration, (node) => node.type === 'at-rule' && node.name === 'property')) return;
      for (const string of declaration.value.parsed.all) {
        if (string.type !== 'string' || parseSyntaxString(string.name)) continue;
        report(string, () => `Invalid syntax string ${string.text}${hintFor(string.name)}`, { args: [string.name] });
      }
    },
  }),
});

function hintFor(content: string): string {
  const types = syntaxTypes().map((type) => `<${type}>`);
  const unknown = content
    .toLowerCase()
    .match(/<[\w-]+>/g)
    ?.find((type) => !types.includes(type));
  if (!unknown) return '; write "*", or keywords and types, each with at most one "+" or "#", between bars';
  return didYouMean(unknown, types) || `; the types are ${alternatives(types)}`;
}
