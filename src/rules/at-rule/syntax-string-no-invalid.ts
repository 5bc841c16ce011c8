import { alternatives, enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { parseSyntaxString, syntaxTypes } from '../../css/grammar/syntax-strings.js';
import { closest } from '../../syntax/tree.js';

export default defineRule({
  name: 'syntax-string-no-invalid',
  summary: 'Give `@property` a `syntax` that browsers can read.',
  why: 'With an invalid `syntax`, a browser drops the whole `@property` rule, so the property has no type, no initial value and no smooth animation.',
  reads: 'node',
  messageArgs: ['the syntax, without its quotes'],
  primary: enabled,
  examples: [{ bad: '@property --tint { syntax: "<colour>" }', good: '@property --tint { syntax: "<color>" }' }],
  only: { declaration: ['syntax'] },
  create: ({ report }) => ({
    declaration(declaration) {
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
