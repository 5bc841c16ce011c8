import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { layers, pureFolders } from './scripts/layers.js';

/** The imports that a folder must not make: those that point up, and for a pure folder those that reach outside. */
function boundary(folder, row) {
  const above = layers.slice(0, row).flat();
  const bans = [];
  if (above.length)
    bans.push([`^(\\.\\.[/])+(${above.join('|')})[/]`, `src/${folder} may import only from the layers below it.`]);
  if (pureFolders.includes(folder))
    bans.push(['^node:(?!crypto$|module$)', `src/${folder} is pure: no files, sockets or clock.`]);
  if (row === 1)
    bans.push([
      '^(\\.\\.[/])+(workers|cache|git)[/](?!locate)',
      'Front ends know the Workspace, and nothing behind it.',
    ]);
  const restrictions = bans.map(([pattern, message]) => ({
    selector: `:matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)[source.value=/${pattern.replaceAll('[/]', '\\u002F')}/]`,
    message,
  }));
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-syntax': ['error', ...restrictions],
      ...(pureFolders.includes(folder) && {
        'no-restricted-globals': ['error', 'process', 'Date', 'performance', 'setTimeout'],
      }),
    },
  };
}

const unusedVariables = ['error', { ignoreRestSiblings: true }];

export default defineConfig(
  { ignores: ['**/dist', 'example', '**/generated'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { 'no-undef': 'off', eqeqeq: 'error', '@typescript-eslint/no-unused-vars': unusedVariables } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    rules: { '@typescript-eslint/no-unused-vars': unusedVariables },
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  { files: ['packages/**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layers.flatMap((folders, row) => folders.map((folder) => boundary(folder, row))),
);
