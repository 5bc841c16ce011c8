// Some syntaxes parse a whole document of another language to find the styles in it, and most documents have none.
import postcss from 'postcss';
import type { Syntax } from './parse.js';

const STYLE_IN_MARKUP = /<style|(?<![\w:-])style\s*=/i;

/** For each such syntax, whether a text may have styles. */
const MAY_HAVE_STYLES: Readonly<Record<string, (text: string) => boolean>> = {
  'postcss-html': (text) => STYLE_IN_MARKUP.test(text),
  'postcss-markdown': (text) => /(?:```|~~~).*(?:ss|styl)/i.test(text) || STYLE_IN_MARKUP.test(text),
  'postcss-styled-syntax': (text) => text.includes('`') && /styled|css|keyframes|createGlobalStyle/.test(text),
};

/** The syntax of the package `name`, but quick on a text that plainly has no styles. */
export function skippingPlainText(syntax: Syntax, name: string): Syntax {
  const mayHaveStyles = MAY_HAVE_STYLES[name];
  if (!mayHaveStyles) return syntax;
  const parse: Syntax['parse'] = (text, options) =>
    mayHaveStyles(text)
      ? syntax.parse(text, options)
      : postcss.document({ source: { input: new postcss.Input(text, options) } });
  return { ...syntax, parse };
}
