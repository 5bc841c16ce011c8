// The syntaxes that Hemline brings along. Each is loaded on first use.
import type { Syntax } from './parse.js';

const css = async (): Promise<Syntax> => ({ parse: (await import('postcss')).default.parse, exactOffsets: true });

const scss = async (): Promise<Syntax> => ({
  parse: (await import('postcss-scss')).default.parse,
  lineComments: true,
  exactOffsets: true,
});

const less = async (): Promise<Syntax> => ({
  parse: (await import('postcss-less')).default.parse,
  lineComments: true,
  exactOffsets: true,
});

async function html(): Promise<Syntax> {
  const { default: createSyntax } = await import('postcss-html');
  const [{ default: postcssScss }, { default: postcssLess }] = await Promise.all([
    import('postcss-scss'),
    import('postcss-less'),
  ]);
  return { parse: createSyntax({ scss: postcssScss, less: postcssLess }).parse, exactOffsets: true };
}

export const builtInSyntaxes = { postcss: css, 'postcss-scss': scss, 'postcss-less': less, 'postcss-html': html };

export type BuiltInSyntaxName = keyof typeof builtInSyntaxes;
