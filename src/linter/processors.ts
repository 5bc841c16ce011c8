// Processors get a file's result once the rules have run, and may change its warnings.
import type { ProjectCode } from '../project-code/project-code.js';
import { messageOf } from '../core/errors.js';
import type { Problem } from '../core/problem.js';
import type { Stylesheet } from '../syntax/tree.js';

export interface Processor {
  readonly name?: string;
  postprocess(result: { warnings: Problem[] }, root: Stylesheet['postcss'] | undefined): unknown;
}

/** Rejects with a `ConfigError`. */
export async function loadProcessor(code: ProjectCode): Promise<Processor> {
  const create = await code.load();
  let processor: Partial<Processor> | undefined;
  try {
    if (typeof create === 'function') processor = (create as () => Partial<Processor> | undefined)();
  } catch (error) {
    throw code.error(`did not load: ${messageOf(error)}`);
  }
  if (typeof processor?.postprocess === 'function') return processor as Processor;
  throw code.error('must be a function that returns { name, postprocess }; to extract styles, use "customSyntax"');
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
      await processor.postprocess(result, sheet?.postcss);
    } catch (error) {
      throw new Error(`the processor ${processor.name ?? ''} crashed: ${messageOf(error)}`, { cause: error });
    }
  }
  // Whatever a processor added must be able to cross to another thread.
  return JSON.parse(JSON.stringify(result.warnings)) as Problem[];
}
