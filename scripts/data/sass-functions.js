// The functions that Sass has, as its compiler lists them.
import { compileString } from 'sass';

const MODULES = ['color', 'list', 'map', 'math', 'meta', 'selector', 'string'];

const evaluate = (expression) =>
  compileString(`${MODULES.map((name) => `@use "sass:${name}";`).join('')} a { b: ${expression} }`).css;

const stringsIn = (css) => css.match(/(?<=")[\w-]+(?=")/g) ?? [];

export const functionsByModule = Object.fromEntries(
  MODULES.map((name) => [name, stringsIn(evaluate(`map.keys(meta.module-functions("${name}"))`))]),
);

/** Sass has no list of its global functions, so it is asked for each name that a module's function may have had. */
const candidates = Object.entries(functionsByModule)
  .flatMap(([module, names]) => names.flatMap((name) => [name, `${module}-${name}`, `str-${name}`, `${name}-color`]))
  .concat('comparable', 'if', 'unitless');

const answers = evaluate(candidates.map((name) => `meta.function-exists("${name}")`).join(' ')).match(/true|false/g);

export const globalFunctions = [...new Set(candidates.filter((_, index) => answers[index] === 'true'))].sort();
