// The entry of a worker thread. It holds one linter, and so loads each configuration and plugin once.
import { parentPort, workerData } from 'node:worker_threads';
import { ExitCode, HemlineError, messageOf } from '../core/errors.js';
import type { ConfigCheck, LinterOptions, Outcome, Reference } from '../linter/contract.js';
import { Linter } from '../linter/linter.js';
import { enterFolder } from '../project-code/current-folder.js';
import type { Observed } from '../project-code/facts.js';
import { saveLargeModules } from '../project-code/large-modules.js';
import { thread } from '../project-code/recorder.js';
import { jobsOf, type SharedBatch } from './batch.js';
import { linted } from './compiler.js';
import { shrinkWhenIdle } from './memory.js';

export interface WorkerData {
  readonly options: LinterOptions;
  /** Whether to record what the project's code uses. */
  readonly records: boolean;
}

const { options, records } = workerData as WorkerData;

Object.assign(thread, { isDedicated: true, isRecording: records });
enterFolder(options.cwd);

const linter = new Linter(options);

parentPort?.postMessage('started');

/** How many of each the pool has been told. */
const reported = { facts: 0, inputs: 0 };

const withDependencies = <T>(answer: T) => ({ answer, dependencies: linter.takeDependencies() });

const methods = {
  plan: (paths: readonly (string | undefined)[]) => linter.plan(paths).then(withDependencies),

  syntaxGlobs: (folders: readonly string[]) => linter.syntaxGlobs(folders).then(withDependencies),

  checkConfigs: (check: ConfigCheck) => linter.checkConfigs(check).then(withDependencies),

  prepare: (path: string | undefined) => linter.prepare(path),

  /** It has nothing to do, since a thread saves its compiled code at the end of every task. */
  saveCode: () => Promise.resolve(),

  hashReference: (reference: Reference) => linter.hashReference(reference),

  async lint(batch: SharedBatch) {
    const { jobs } = batch;
    // Fingerprints tell whether an outcome may be stored, so a run that records nothing needs none.
    const plans = records ? (await linter.plan(jobs.map((job) => job.path))).plans : [];
    // No file is to blame for a plugin that hangs or dies as it loads.
    for (const job of jobs) await linter.prepare(job.path);
    const outcomes: Outcome[] = [];
    for (const job of jobsOf(batch)) {
      linted.characters += job.text.length;
      outcomes.push(await linter.lint(job));
    }
    return { outcomes, fingerprints: plans.map((plan) => plan?.fingerprint) };
  },
};

export type Methods = typeof methods;

export interface Task {
  readonly method: keyof Methods;
  readonly input: unknown;
  /** Nobody requested the work, so it must not run code that this thread has not run before. */
  readonly speculative: boolean | undefined;
}

/** `observed` and `inputs` hold what is new since the last reply. An error loses its fields between threads, so it travels as data. */
export type Reply<T> = { observed: Observed; inputs: string[]; hasUnsavedCode: boolean } & (
  { value: T } | { error: { message: string; code: number } }
);

export default async function answer({ method, input, speculative = false }: Task): Promise<Reply<unknown>> {
  thread.isSpeculating = speculative;
  const result = await methods[method](input as never).then(
    (value) => ({ value }),
    (error: unknown) => ({
      error: { message: messageOf(error), code: error instanceof HemlineError ? error.code : ExitCode.fatal },
    }),
  );
  const hasUnsavedCode = (method === 'lint' || method === 'saveCode') && !saveLargeModules();
  shrinkWhenIdle();
  const { facts, unobservable } = linter.observed;
  const observed = { facts: facts.slice(reported.facts), unobservable };
  const inputs = linter.inputs.size > reported.inputs ? [...linter.inputs].slice(reported.inputs) : [];
  [reported.facts, reported.inputs] = [facts.length, linter.inputs.size];
  return { ...result, observed, inputs, hasUnsavedCode };
}
