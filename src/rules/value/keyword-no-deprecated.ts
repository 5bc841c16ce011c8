import { replace } from '../../core/edit.js';
import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { deprecatedKeywords } from '../../css/deprecated.js';
import { hasInterpolation, isPlainDeclaration } from '../../css/dialect.js';
import { enclosingFunction, type ValueFunction, type ValueNode } from '../../syntax/value.js';

const COLOR_FUNCTION =
  /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix|-contrast)?|contrast-color|light-dark|device-cmyk)$/;

/** In any other function, a word may mean anything. */
const isOpaque = ({ name }: ValueFunction) => !COLOR_FUNCTION.test(name);

/** A preprocessor may join a word with its neighbours: `menu + $suffix`. */
const isVariable = ({ name }: ValueNode) => /^[-+*/]?[$@]|\.\$/.test(name);

export default defineRule({
  name: 'declaration-property-value-keyword-no-deprecated',
  summary: 'Replace keywords that CSS has deprecated.',
  why: 'Browsers read a deprecated keyword as another one, or not at all, and they do not agree on which. The successor says what really happens.',
  reads: 'node',
  fixable: true,
  fixSafety: 'Safe only for `overflow: overlay`, which browsers read as `auto`. Another successor may look different.',
  messageArgs: ['the keyword, or the property if there is no successor', 'the successor, or else the keyword'],
  primary: enabled,
  secondary: { ignoreKeywords: names('The keywords to allow.') },
  examples: [
    { bad: 'a { overflow: overlay }', good: 'a { overflow: auto }' },
    {
      options: [true, { ignoreKeywords: ['break-word'] }],
      bad: 'a { zoom: reset }',
      good: 'a { word-break: break-word }',
    },
  ],
  only: { declaration: deprecatedKeywords },
  create: ({ options, report }) => ({
    declaration(declaration) {
      const { name, property, value } = declaration;
      const deprecated = deprecatedKeywords.get(name);
      if (!deprecated) return;
      const { all } = value.parsed;
      const words = all.filter((node) => node.type === 'word' && deprecated.has(node.name));
      if (!words.length || !isPlainDeclaration(declaration) || hasInterpolation(value.bare) || all.some(isVariable))
        return;
      for (const word of words) {
        if (options.ignoreKeywords(word.text) || enclosingFunction(word, isOpaque)) continue;
        const successor = deprecated.get(word.name);
        const message = `The keyword "${word.text}" is deprecated for "${property.text}"`;
        if (!successor) report(word, message, { args: [property.text, word.text] });
        else
          report(word, `${message}; write "${successor}"`, {
            args: [word.text, successor],
            fix: replace(word, successor),
            unsafe:
              word.name === 'overlay' ? undefined : `Some browsers do not show ${word.text} as they show ${successor}.`,
          });
      }
    },
  }),
});
