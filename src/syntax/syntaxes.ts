// The syntaxes that Hemline brings along. Each is loaded on first use.
import type PostcssParser from 'postcss/lib/parser';
import { maskComponent, vueCustomBlocks } from './masks/components.js';
import { maskLess } from './masks/less.js';
import { maskTemplates } from './masks/templates.js';
import type { Syntax } from './parse.js';
import type { Language } from './tree.js';

const exact = ({ parse, stringify }: Pick<Syntax, 'parse' | 'stringify'>, language?: Language): Syntax => ({
  parse,
  stringify,
  language,
  exactOffsets: true,
});

/** For a syntax whose parser class is at hand. */
async function alsoWithoutLines(syntax: Syntax, Parser: typeof PostcssParser): Promise<Syntax> {
  const { withoutLines } = await import('./without-lines.js');
  return { ...syntax, parseWithoutLines: withoutLines(Parser, syntax) };
}

const css = async (): Promise<Syntax> =>
  alsoWithoutLines(exact((await import('postcss')).default), (await import('postcss/lib/parser')).default);

const scss = async (): Promise<Syntax> =>
  alsoWithoutLines(
    exact((await import('postcss-scss')).default, 'sass'),
    (await import('postcss-scss/lib/scss-parser')).default,
  );

const less = async (): Promise<Syntax> => ({
  ...exact((await import('postcss-less')).default, 'less'),
  masker: { onError: maskLess },
});

async function html(): Promise<Syntax> {
  const { default: createSyntax } = await import('postcss-html');
  const [{ default: postcssScss }, { default: postcssLess }, { skippingPlainText }] = await Promise.all([
    import('postcss-scss'),
    import('postcss-less'),
    import('./without-styles.js'),
  ]);
  const always = (text: string, path: string) =>
    /\.vue$/i.test(path) ? vueCustomBlocks(text) : /\.(?:svelte|astro)$/i.test(path) ? [] : maskTemplates(text);
  return {
    ...skippingPlainText(exact(createSyntax({ scss: postcssScss, less: postcssLess })), 'postcss-html'),
    masker: { always, onError: maskComponent },
  };
}

export const builtInSyntaxes = { postcss: css, 'postcss-scss': scss, 'postcss-less': less, 'postcss-html': html };

export type BuiltInSyntaxName = keyof typeof builtInSyntaxes;
