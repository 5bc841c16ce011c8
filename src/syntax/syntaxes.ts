// The syntaxes that Hemline brings along. Each is loaded on first use.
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

async function css(): Promise<Syntax> {
  const [{ default: postcss }, { default: Parser }, { withoutLines }] = await Promise.all([
    import('postcss'),
    import('postcss/lib/parser'),
    import('./without-lines.js'),
  ]);
  return { ...exact(postcss), parseWithoutLines: withoutLines(Parser, postcss.parse) };
}

async function scss(): Promise<Syntax> {
  const [{ default: postcssScss }, { default: Parser }, { withoutLines }] = await Promise.all([
    import('postcss-scss'),
    import('postcss-scss/lib/scss-parser'),
    import('./without-lines.js'),
  ]);
  return { ...exact(postcssScss, 'sass'), parseWithoutLines: withoutLines(Parser, postcssScss.parse) };
}

const less = async (): Promise<Syntax> => ({
  ...exact((await import('postcss-less')).default, 'less'),
  masker: { onError: maskLess },
});

async function html(): Promise<Syntax> {
  const { default: createSyntax } = await import('postcss-html');
  const [{ default: postcssScss }, { default: postcssLess }] = await Promise.all([
    import('postcss-scss'),
    import('postcss-less'),
  ]);
  const always = (text: string, path: string) =>
    /\.vue$/i.test(path) ? vueCustomBlocks(text) : /\.(?:svelte|astro)$/i.test(path) ? [] : maskTemplates(text);
  return {
    ...exact(createSyntax({ scss: postcssScss, less: postcssLess })),
    masker: { always, onError: maskComponent },
  };
}

export const builtInSyntaxes = { postcss: css, 'postcss-scss': scss, 'postcss-less': less, 'postcss-html': html };

export type BuiltInSyntaxName = keyof typeof builtInSyntaxes;
