// Processors get a file's result once the rules have run, and may change its warnings. Those of Stylelint 14 and 15
// can also extract the styles from the file first.
import type { Setup } from '../config/setup.js';
import type { ProjectCode } from '../project-code/project-code.js';
import { messageOf } from '../core/errors.js';
import type { Problem } from '../core/problem.js';
import { hasBehaviour } from '../core/stylelint-versions.js';
import type { Stylesheet } from '../syntax/tree.js';

interface Result {
  warnings: Problem[];
}

export interface Processor {
  readonly name?: string;
  postprocess?(result: Result, root: Stylesheet['postcss'] | undefined): unknown;
  code?(text: string, file: string | undefined): string;
  /** Moves the warnings to their places in the file. It may return a new result. */
  result?(result: Result, file: string | undefined): Result | undefined;
}

/** Rejects with a `ConfigError`. */
export async function loadProcessor(code: ProjectCode, setup: Setup): Promise<Processor> {
  const create = await code.load();
  let processor: Processor | undefined;
  try {
    if (typeof create === 'function')
      processor = (create as (options: unknown) => Processor | undefined)(setup.processorOptions.get(code));
  } catch (error) {
    throw code.error(`did not load: ${messageOf(error)}`);
  }
  const isLegacy = typeof (processor?.code ?? processor?.result) === 'function';
  if (typeof processor?.postprocess === 'function') return processor;
  if (processor && isLegacy && hasBehaviour(setup.stylelintVersion, 'processors-extract-code')) return processor;
  throw code.error('must be a function that returns { name, postprocess }; to extract styles, use "customSyntax"');
}

export const extractsCode = (processor: Processor): boolean => !processor.postprocess && !!processor.code;

export function extractCode(processors: readonly Processor[], text: string, source: string | undefined): string {
  let code = text;
  for (const processor of processors.filter(extractsCode)) {
    try {
      code = processor.code?.(code, source) ?? code;
    } catch (error) {
      throw crashOf(processor, error);
    }
  }
  return code;
}

const crashOf = ({ name }: Processor, cause: unknown): Error =>
  new Error(`the processor ${name ? `${name} ` : ''}crashed: ${messageOf(cause)}`, { cause });

/** A processor moves only the start of a problem. All else that points into the extracted code has to go. */
function withoutRange({ edits, unsafeFix, related, ...problem }: Problem): Problem {
  return { ...problem, endLine: problem.line, endColumn: problem.column + 1 };
}

export async function postprocess(
  processors: readonly Processor[],
  problems: readonly Problem[],
  source: string | undefined,
  sheet: Stylesheet | undefined,
): Promise<Problem[]> {
  const errored = problems.some(({ severity }) => severity === 'error');
  const result = {
    source,
    errored,
    warnings: [...problems],
    deprecations: [],
    invalidOptionWarnings: [],
    parseErrors: [],
  };
  for (const processor of processors) {
    try {
      if (processor.postprocess) await processor.postprocess(result, sheet?.postcss);
      else Object.assign(result, processor.result?.(result, source));
    } catch (error) {
      throw crashOf(processor, error);
    }
  }
  // Whatever a processor added must be able to cross to another thread.
  const warnings = JSON.parse(JSON.stringify(result.warnings)) as Problem[];
  return processors.some(extractsCode) ? warnings.map(withoutRange) : warnings;
}
