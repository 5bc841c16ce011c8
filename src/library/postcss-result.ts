// `_postcssResult`, which Stylelint puts on each result. Few callers read it, so the text is parsed again when one does.
import { createRequire } from 'node:module';
import path from 'node:path';
import postcss, { Result, type Document, type Root, type Syntax as PostcssSyntax } from 'postcss';
import less from 'postcss-less';
import scss from 'postcss-scss';
import { builtInFor, extensionOf, syntaxFor } from '../config/syntax-choice.js';
import { textOf } from '../files/encoding.js';
import { isStylesheet } from '../files/paths.js';
import { readBytes } from '../files/read.js';
import { Linter } from '../linter/linter.js';
import { attempt } from '../project-code/inputs.js';
import type { Code } from '../project-code/project-code.js';
import type { LintResult } from '../report/result.js';
import { adoptSyntax } from '../syntax/foreign.js';
import { lazy } from '../syntax/memo.js';
import type { Syntax } from '../syntax/parse.js';
import { linterOptions } from '../workspace/local-workspace.js';
import type { LintResponse, Request } from '../workspace/workspace.js';

/** The property is not enumerable, so reports and comparisons do not see it. */
export async function addPostcssResults({ results, cwd, code }: LintResponse, request: Request): Promise<void> {
  const given = request.customSyntax ?? (request.config as { customSyntax?: Code } | undefined)?.customSyntax;
  const linter = lazy(() => new Linter(linterOptions(request, cwd)));
  for (const result of results) {
    const { source, ignored } = result;
    if (ignored) continue;
    // Reading the configuration again takes time, so that is done only where the extension names no syntax.
    const isForeign = !given && path.isAbsolute(source) && !isStylesheet(source);
    const configured = isForeign ? ((await linter().resolveConfig(source))?.customSyntax as Code | undefined) : given;
    const parse = () => {
      const text = code ?? request.code ?? textOf(readBytes(source));
      return postcssResult(result, text, loadSyntax(configured, extensionOf(source), cwd));
    };
    Object.defineProperty(result, '_postcssResult', { get: lazy(() => attempt(parse)), configurable: true });
  }
}

function loadSyntax(configured: Code | undefined, extension: string, cwd: string): Syntax | undefined {
  const name = configured ? builtInFor(configured, extension) : syntaxFor(extension);
  if (name === 'postcss') return { parse: postcss.parse, stringify: postcss.stringify };
  if (name === 'postcss-scss') return scss;
  if (name === 'postcss-less') return less;
  if (name) return (createRequire(import.meta.url)(name) as (syntaxes: object) => Syntax)({ scss, less });
  return adoptSyntax(typeof configured === 'string' ? createRequire(path.join(cwd, 'x'))(configured) : configured);
}

function postcssResult(result: LintResult, css: string, syntax: Syntax | undefined): object | undefined {
  if (!syntax) return undefined;
  const from = path.isAbsolute(result.source) ? result.source : undefined;
  const root: Root | Document = syntax.parse(css, { from, map: { prev: false } });
  const made = Object.assign(new Result(postcss(), root, { from, syntax: syntax as PostcssSyntax }), { css });
  for (const { text, ...warning } of result.warnings) made.warn(text, { plugin: 'stylelint', ...warning });
  return Object.assign(made, { stylelint: { stylelintError: result.errored } });
}
