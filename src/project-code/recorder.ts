// Records what the project's code uses in this thread. A module is loaded once and may keep whatever it has read, so
// a result depends on all that was recorded before it.
import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import path from 'node:path';
import { lazy } from '../syntax/memo.js';
import { CHANGED, factOf, Observations, type Question } from './facts.js';
import { Inputs } from './inputs.js';
import { isInstalled, isPath, Locator, packageNameOf } from './locate.js';
import { stampOf, UNSETTLED } from '../files/stamp.js';

/** Hemline's built files, which the build's identity already covers. */
export const ownFolder = lazy(() =>
  unrecorded(() => path.dirname(createRequire(import.meta.url).resolve('#worker')) + path.sep),
);

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Whether the running code was started, directly or not, by a call into the project's code. */
export const projectScope = new AsyncLocalStorage<true>();

export const thread = {
  /** A worker runs nothing but Hemline and the project's code. Any other thread may be shared with a caller. */
  isDedicated: false,
  /** The main thread of a command that serves one request. */
  isCommand: false,
  /** Off where nothing is kept for later. */
  isRecording: true,
  /** The work at hand was not requested by anyone, so it may not load new code. */
  isSpeculating: false,
};

let isPaused = false;

/** Runs an action whose own use of files and variables is not recorded. */
export function unrecorded<T>(action: () => T): T {
  const before = isPaused;
  isPaused = true;
  try {
    return action();
  } finally {
    isPaused = before;
  }
}

/** On Node 20, telling whose code runs slows every promise. Only recording, or a caller's own code, calls for it. */
export const needsScope = (): boolean => thread.isRecording || !(thread.isDedicated || thread.isCommand);

export const isProjectCode = (): boolean => !isPaused && (!needsScope() || projectScope.getStore() === true);

/** The file system as a module's resolution sees it. */
class RecordedInputs extends Inputs {
  constructor(private readonly recorder: Recorder) {
    super();
  }

  override read(file: string): Buffer | undefined {
    this.recorder.note('content', file);
    return super.read(file);
  }

  override kind(file: string): ReturnType<Inputs['kind']> {
    if (!this.recorder.observations.has('content', file)) this.recorder.note('type', file);
    return super.kind(file);
  }

  override realPath(file: string): string {
    this.recorder.note('target', file);
    return super.realPath(file);
  }
}

export class Recorder {
  readonly observations = new Observations();
  /** Notes each place that it looks at. */
  readonly locator = new Locator(new RecordedInputs(this));
  /** The variables that the code has set itself, and so does not depend on. */
  readonly ownVariables = new Set<string>();
  private readonly resolutions = new Set<string>();

  /** Call it just before the code gets its answer. */
  note(question: Question, subject: string): void {
    if (!thread.isRecording || this.observations.has(question, subject) || subject.startsWith(ownFolder())) return;
    const fact = unrecorded(() => factOf(question, subject, process.env));
    this.observations.add({ facts: [fact] });
    if (question === 'content' && fact.answer === 'special') this.noteUnobservable(`reads the device ${subject}`);
  }

  /** For a file that another thread started to read at that time, in milliseconds. */
  noteEarlierRead(file: string, time: number): void {
    if (this.observations.has('content', file)) return;
    this.note('content', file);
    // The margin of a stamp is taken back: a file that was written just before the read is known to be the one read.
    if (unrecorded(() => stampOf(file, time + 20)) === UNSETTLED)
      this.observations.add({ facts: [{ question: 'content', subject: file, answer: CHANGED }] });
  }

  /** Notes what decides which file a specifier means in the module `parent`. */
  noteResolution(specifier: string, parent: string, hasFailed: boolean): void {
    if (!thread.isRecording || parent.startsWith(ownFolder())) return;
    // Inside a package, only the way to another package can change while its own files stay the same.
    const owner = hasFailed || !isInstalled(parent) ? undefined : PACKAGE_FOLDER.exec(parent)?.[0];
    if (owner && (isPath(specifier) || /^(?:#|file:)/.test(specifier))) return;
    const key = `${specifier} ${owner ?? path.dirname(parent)}`;
    if (this.resolutions.has(key)) return;
    this.resolutions.add(key);
    unrecorded(() =>
      owner
        ? this.locator.package(packageNameOf(specifier), owner)
        : this.locator.module(specifier, path.dirname(parent)),
    );
  }

  /** `reason` is printed after the name of the module that did it. */
  noteUnobservable(reason: string): void {
    this.observations.unobservable ??= `${callingModule() ?? 'A configuration or plugin'} ${reason}`;
  }
}

function callingModule(): string | undefined {
  const frames = new Error().stack?.matchAll(/^ +at (?:.*? \()?(?:file:\/\/)?(.+?)(?:\?.*)?:\d+:\d+\)?$/gm) ?? [];
  return Array.from(frames, ([, file = '']) => file).find(
    (file) => path.isAbsolute(file) && !file.startsWith(ownFolder()),
  );
}

let current = new Recorder();

export const recorder = (): Recorder => current;

/** For when all of the project's modules are loaded anew. */
export function restartRecorder(): void {
  current = new Recorder();
}
