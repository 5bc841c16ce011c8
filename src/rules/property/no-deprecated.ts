import { replace, type Edit } from '../../core/edit.js';
import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { deprecatedProperties } from '../../css/deprecated.js';
import { isPlainDeclaration } from '../../css/dialect.js';
import { cssGrammar } from '../../css/grammar/grammar.js';
import { mismatchIn } from '../../css/grammar/mismatch.js';
import type { Declaration } from '../../syntax/tree.js';

/** `-webkit-line-clamp` works only with this declaration, and the specification keeps it for that. */
const clampsLines = ({ name, value }: Declaration) =>
  name === '-webkit-box-orient' && value.bare.toLowerCase() === 'vertical';

/** What `page-break-after` and `page-break-before` call `always`, their successors call `page`. */
const renameAlways = ({ name, value }: Declaration): Edit[] =>
  name === 'page-break-after' || name === 'page-break-before'
    ? value.parsed.all
        .filter((node) => node.type === 'word' && node.name === 'always')
        .map((word) => replace(word, 'page'))
    : [];

const ALIAS = /^(?:grid-.*gap|word-wrap)$/;

const PAGE_BREAK_KEYWORD = /^(?:auto|avoid|inherit|initial|unset)$/i;
const PAGE_EDGE_KEYWORD = /^(?:always|left|right)$/i;

function riskOf({ name, value: { bare } }: Declaration, successor: string): string | undefined {
  if (ALIAS.test(name)) return undefined;
  if (!name.startsWith('page-break-'))
    return `${successor} is a different property, which applies where ${name} does not.`;
  const isKeyword = PAGE_BREAK_KEYWORD.test(bare) || (name !== 'page-break-inside' && PAGE_EDGE_KEYWORD.test(bare));
  return isKeyword ? undefined : `${successor} takes other values than ${name} does.`;
}

/** An alias takes what its successor does, so a value that fits neither is no worse after the fix. */
function suits(successor: string, declaration: Declaration): boolean {
  const { name, value } = declaration;
  if (ALIAS.test(name) || renameAlways(declaration).length) return true;
  return !mismatchIn(cssGrammar, { property: successor }, value.uncommented);
}

export default defineRule({
  name: 'property-no-deprecated',
  summary: 'Replace properties that CSS has deprecated.',
  why: 'Browsers keep a deprecated property only for old pages, if at all. Its successor is the one that is documented, and that gains new values.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Safe where browsers take the old name as an alias, as with `word-wrap` and `grid-gap`. Unsafe for the old flexbox and scroll snapping, and for a `page-break-*` value other than its own keywords. There is no fix if the successor does not take the value.',
  messageArgs: ['the property', 'its successor, if it has one'],
  primary: enabled,
  secondary: { ignoreProperties: names('The properties to allow.') },
  examples: [
    { bad: 'a { word-wrap: break-word }', good: 'a { overflow-wrap: break-word }' },
    { options: [true, { ignoreProperties: ['clip'] }], bad: 'a { ime-mode: auto }', good: 'a { clip: auto }' },
  ],
  only: { declaration: deprecatedProperties },
  create: ({ options, report }) => ({
    declaration(declaration) {
      const { name, property } = declaration;
      if (options.ignoreProperties(property.text)) return;
      if (!isPlainDeclaration(declaration) || clampsLines(declaration)) return;
      const successor = deprecatedProperties.get(name);
      const message = `The property "${property.text}" is deprecated`;
      if (!successor) return report(property, message, { args: [property.text] });
      report(property, `${message}; write "${successor}"`, {
        args: [property.text, successor],
        fix: suits(successor, declaration) ? [replace(property, successor), ...renameAlways(declaration)] : undefined,
        unsafe: riskOf(declaration, successor),
      });
    },
  }),
});
