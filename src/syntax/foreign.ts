import postcss from 'postcss';
import type { Syntax } from './parse.js';

/** A project's own PostCSS syntax, from its module or object; none if that is no syntax. */
export function adoptSyntax(module: unknown): Syntax | undefined {
  const given = module as Partial<Syntax> & { default?: Partial<Syntax> };
  const syntax = typeof given.parse === 'function' ? given : given.default;
  // A module may be the parser itself, as postcss-safe-parser is.
  const parse = syntax?.parse?.bind(syntax) ?? (typeof module === 'function' ? (module as Syntax['parse']) : undefined);
  return (
    parse && { parse, stringify: syntax?.stringify?.bind(syntax), language: hasLineComments(parse) ? 'sass' : 'css' }
  );
}

/**
 * These syntaxes parse a whole document of another language to find the styles in it, and most documents have none. For
 * each, what a text must hold if it has any.
 */
const SIGNS_OF_STYLES: Readonly<Record<string, RegExp>> = {
  'postcss-markdown': /(?:```|~~~).*(?:ss|styl)|<style|style\s*=/i,
  'postcss-styled-syntax': /`/,
};

/** The syntax of the module `file`, but quick on a text that plainly has no styles. */
export function skippingPlainText(syntax: Syntax, file: string): Syntax {
  const sign = SIGNS_OF_STYLES[/.*[\\/]node_modules[\\/]([^\\/]+)/.exec(file)?.[1] ?? ''];
  if (!sign) return syntax;
  const parse: Syntax['parse'] = (text, options) =>
    sign.test(text)
      ? syntax.parse(text, options)
      : postcss.document({ source: { input: new postcss.Input(text, options) } });
  return { ...syntax, parse };
}

function hasLineComments(parse: Syntax['parse']): boolean {
  try {
    return parse('// a\n', {}).first?.type === 'comment';
  } catch {
    return false;
  }
}
