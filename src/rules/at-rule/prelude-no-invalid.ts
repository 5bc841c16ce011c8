import { abridge } from '../../core/abridge.js';
import { enabled, names } from '../../core/options.js';
import { quote } from '../quoted-code.js';
import { defineRule } from '../../core/rule.js';
import { hasInterpolation, isPlainAtRule } from '../../css/dialect.js';
import { cssGrammar } from '../../css/grammar/grammar.js';
import { mayHaveDisables } from '../../syntax/directive.js';
import type { AtRule, Language } from '../../syntax/tree.js';
import { keywordOf } from '../marks.js';

/** In CSS, the name after these starts with two dashes. Without them, the at-rule is Tailwind's, Sass's or a plugin's. */
const SHARED_WITH_TOOLS = new Set(['apply', 'function', 'mixin']);

/** A variable of Sass or Less, or a member of a module. */
const VARIABLE = /[$@][\w-]|\w\.[\w-]+\(/;

function isReadByTool({ name, prelude: { bare } }: AtRule, language: Language): boolean {
  if (SHARED_WITH_TOOLS.has(name) && !bare.startsWith('--')) return true;
  if (name === 'custom-selector' && /^:--[\w-]+\s+\S/.test(bare)) return true;
  if (hasInterpolation(bare) || bare.includes('$')) return true;
  return language !== 'css' && (name === 'import' || VARIABLE.test(bare));
}

export default defineRule({
  name: 'at-rule-prelude-no-invalid',
  summary: 'Give each at-rule a prelude that its grammar allows.',
  why: 'A browser drops an at-rule whose prelude it cannot read, with every rule inside it. Preludes that Sass, Less or Tailwind read are not checked.',
  reads: 'node',
  messageArgs: ['the at-rule', 'the prelude'],
  primary: enabled,
  secondary: { ignoreAtRules: names('The at-rules to leave unchecked, without `@`.') },
  examples: [
    { bad: '@property gap {}', good: '@property --gap {}' },
    { options: [true, { ignoreAtRules: ['layer'] }], bad: '@scope .a {}', good: '@layer 1;' },
  ],
  create({ options, report, languageOptions, root, sheet, tolerate }) {
    const grammar = cssGrammar.with(languageOptions.syntax);
    return {
      atRule(atRule) {
        const { name, head, prelude } = atRule;
        // `@charset` only looks like an at-rule, and has a rule of its own.
        if (!prelude.bare || name === 'charset' || options.ignoreAtRules(head.text) || !isPlainAtRule(atRule)) return;
        const isForTool = isReadByTool(atRule, root.language);
        if (isForTool && !mayHaveDisables(sheet)) return;
        if (typeof grammar.match({ atRule: name }, prelude.uncommented) === 'string') return;
        if (isForTool) return tolerate(prelude);
        const keyword = keywordOf(atRule).text;
        report(prelude, `${quote(abridge(prelude.bare))} is not a valid prelude for ${keyword}`, {
          args: [keyword, prelude.bare],
        });
      },
    };
  },
});
