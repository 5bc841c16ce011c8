import { abridge } from '../../core/abridge.js';
import { enabled } from '../../core/options.js';
import { quote } from '../quoted-code.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { descriptorsOf, eachDescriptor } from '../../css/at-rules.js';
import { mayBeComputed } from '../../css/computed-values.js';
import { isPlainDeclaration } from '../../css/dialect.js';
import { cssGrammar } from '../../css/grammar/grammar.js';
import { keywordsFor } from '../../css/grammar/shapes.js';
import { hasSubstitution } from '../../css/grammar/substitution.js';
import { usesVariables } from '../../css/grammar/variables.js';
import { unprefixed } from '../../css/vendor.js';

/** In other at-rules there is no element whose custom properties `var()` could read. */
const SUBSTITUTES_VARIABLES = new Set(['function', 'page', 'position-try']);

export default defineRule({
  name: 'at-rule-descriptor-value-no-unknown',
  summary: 'Give each descriptor a value that it takes.',
  why: 'A browser drops a descriptor whose value does not fit. In `@font-face` or `@property`, that can disable the whole rule.',
  reads: 'node',
  messageArgs: ['the descriptor', 'the value'],
  primary: enabled,
  examples: [{ bad: '@font-face { font-display: soon }', good: '@font-face { font-display: swap }' }],
  create({ report, languageOptions, root, tolerate }) {
    const grammar = cssGrammar.with(languageOptions.syntax);
    return {
      atRule(atRule) {
        const known = descriptorsOf(atRule, languageOptions);
        if (!known.length) return;
        eachDescriptor(atRule, languageOptions, (declaration) => {
          const { name, property, value } = declaration;
          if (!(known.includes(name) || known.includes(unprefixed(name))) || !isPlainDeclaration(declaration)) return;
          const fits = usesVariables(value.bare)
            ? SUBSTITUTES_VARIABLES.has(atRule.name)
            : typeof grammar.match({ atRule: atRule.name, descriptor: name }, value.uncommented) === 'string';
          if (fits) return;
          const isSubstituted = SUBSTITUTES_VARIABLES.has(atRule.name) && hasSubstitution(grammar, value.uncommented);
          if (isSubstituted || (root.language === 'sass' && mayBeComputed(value.uncommented, 'sass')))
            return tolerate(value);
          const hint = () => didYouMean(value.bare.toLowerCase(), keywordsFor(`@${atRule.name} ${name}`));
          report(
            value,
            () => `Unknown value ${quote(abridge(value.bare))} for the descriptor "${property.text}"${hint()}`,
            {
              args: [property.text, value.bare],
            },
          );
        });
      },
    };
  },
});
