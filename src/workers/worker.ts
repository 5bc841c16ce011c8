// The entry of a worker thread. It holds one linter, and so loads each configuration and plugin once.
import { workerData } from 'node:worker_threads';
import { ExitCode, HemlineError, messageOf } from '../core/errors.js';
import type { ConfigCheck, Job, LinterOptions, Outcome, Reference } from '../linter/contract.js';
import { Linter } from '../linter/linter.js';
import { enterFolder } from '../project-code/current-folder.js';
import { shrinkWhenIdle } from './memory.js';

const options = workerData as LinterOptions;

enterFolder(options.cwd);

const linter = new Linter(options);

const withDependencies = <T>(answer: T) => ({ answer, dependencies: linter.takeDependencies() });

const methods = {
  plan: (paths: readonly (string | undefined)[]) => linter.plan(paths).then(withDependencies),

  syntaxGlobs: (folders: readonly string[]) => linter.syntaxGlobs(folders).then(withDependencies),

  checkConfigs: (check: ConfigCheck) => linter.checkConfigs(check).then(withDependencies),

  hashReference: (reference: Reference) => linter.hashReference(reference),

  /** `cursor` shows the pool which job is running, so that it can name the file if this thread hangs or dies. */
  async lint({ jobs, cursor }: { jobs: readonly Job[]; cursor: Int32Array }) {
    const { plans } = await linter.plan(jobs.map((job) => job.path));
    // No file is to blame for a plugin that hangs or dies as it loads.
    for (const job of jobs) await linter.prepare(job.path);
    const outcomes: Outcome[] = [];
    for (const job of jobs) {
      Atomics.store(cursor, 0, outcomes.length);
      outcomes.push(await linter.lint(job));
    }
    return { outcomes, fingerprints: plans.map((plan) => plan?.fingerprint) };
  },
};

export type Methods = typeof methods;

/** An error loses its fields between threads, so it travels as data. */
export type Reply<T> = { value: T } | { error: { message: string; code: number } };

export default async function answer({
  method,
  input,
}: {
  method: keyof Methods;
  input: never;
}): Promise<Reply<unknown>> {
  try {
    return { value: await methods[method](input) };
  } catch (error) {
    return { error: { message: messageOf(error), code: error instanceof HemlineError ? error.code : ExitCode.fatal } };
  } finally {
    shrinkWhenIdle();
  }
}
