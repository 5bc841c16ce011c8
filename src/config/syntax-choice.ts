// Decides which syntax parses a file, without loading it.
import { createRequire } from 'node:module';
import path from 'node:path';
import type { BuiltInSyntaxName } from '../syntax/syntaxes.js';
import type { Code } from '../project-code/project-code.js';

const MARKUP = ['.vue', '.svelte', '.astro', '.html', '.htm', '.xhtml'];
const BY_EXTENSION = new Map<string, BuiltInSyntaxName>([
  ['.css', 'postcss'],
  ['.scss', 'postcss-scss'],
  ['.less', 'postcss-less'],
  ...MARKUP.map((extension) => [extension, 'postcss-html'] as const),
]);

const BUILT_IN = /^(postcss(?:-scss|-less|-html)?)$|[\\/]node_modules[\\/](postcss-(?:scss|less|html))(?:[\\/]|$)/;

/** In lower case, as all the functions here take it. */
export const extensionOf = (file = ''): string => path.extname(file).toLowerCase();

export const syntaxFor = (extension: string): BuiltInSyntaxName => BY_EXTENSION.get(extension) ?? 'postcss';

/**
 * Our own copy of a configured syntax, given by name, by path or as the imported module; none for any other syntax.
 * A setting made for stylesheets does not stop `<style>` blocks from being found, nor the other way round.
 */
export function builtInFor(configured: Code, extension: string): BuiltInSyntaxName | undefined {
  const match = BUILT_IN.exec(typeof configured === 'string' ? configured : fileExporting(configured));
  const name = (match?.[1] ?? match?.[2]) as BuiltInSyntaxName | undefined;
  const usual = BY_EXTENSION.get(extension);
  return name && usual && (name === 'postcss-html') !== (usual === 'postcss-html') ? usual : name;
}

const moduleCache = createRequire(import.meta.url).cache;

function fileExporting(syntax: { parse?: unknown }): string {
  const exportsIt = (file: string) => (moduleCache[file]?.exports as typeof syntax | undefined)?.parse === syntax.parse;
  return (syntax.parse ? Object.keys(moduleCache).find((file) => BUILT_IN.test(file) && exportsIt(file)) : '') ?? '';
}
