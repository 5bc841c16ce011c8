// The files that can define a custom property or a `@keyframes` name.
import path from 'node:path';
import { relativePath } from '../../../files/paths.js';

/** A `script` is any other code, template or data that can put a name into a page. */
export type Kind = 'css' | 'preprocessed' | 'script';

const EXTENSIONS: Record<Kind, string> = {
  css: 'css',
  preprocessed: 'scss sass less pcss postcss sss styl',
  script: `js mjs cjs jsx ts mts cts tsx gjs gts coffee elm dart json json5 jsonc yaml yml svg xml
    html htm xhtml vue svelte astro marko riot hbs handlebars mustache njk ejs eta pug liquid twig jinja jinja2 j2
    erb haml slim php phtml cshtml razor aspx jsp ftl vm tmpl tpl gohtml templ eex heex leex
    py rb go rs java kt cs ex clj cljs cljc`,
};

const KINDS = new Map(
  Object.entries(EXTENSIONS).flatMap(([kind, list]) => list.split(/\s+/).map((each) => [`.${each}`, kind as Kind])),
);

const FOLDERS =
  /(?:^|\/)(?:docs?|documentation|examples?|stories|\.storybook|(?:__)?(?:tests?|specs?|e2e|fixtures?|testdata|mocks?|snapshots?)(?:__)?)\//i;
const FILES = /[._](?:test|spec|stories|story|fixture)\.\w+$/i;

/** These list names without defining them. */
const TOOL_FILES = /(?:^|\/)(?:\.?stylelint[^/]*|package(?:-lock)?\.json|pnpm-lock\.yaml)$/;

export const isDocsOrTests = (root: string, file: string): boolean => {
  const name = relativePath(root, file);
  return FOLDERS.test(name) || FILES.test(name);
};

export const kindOf = (file: string): Kind | undefined => KINDS.get(path.extname(file).toLowerCase());

/** Whether the file's names count as the project's. */
export const canDefineNames = (root: string, file: string): boolean =>
  !!kindOf(file) && !isDocsOrTests(root, file) && !TOOL_FILES.test(relativePath(root, file));

/** Git's pathspecs for the files of these kinds. */
export const pathspecsOf = (...kinds: Kind[]): string[] =>
  [...KINDS].filter(([, kind]) => kinds.includes(kind)).map(([extension]) => `*${extension}`);
