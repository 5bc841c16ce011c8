// The one way in which Hemline starts Git.
import { inspect } from 'node:util';
import { HemlineError, messageOf } from '../core/errors.js';

export type Environment = Readonly<Record<string, string | undefined>>;

const OVERRIDES = {
  // Otherwise `status` refreshes the index, and may block the user's own Git command.
  GIT_OPTIONAL_LOCKS: '0',
  // A hook inherits these from a command such as `git --literal-pathspecs commit`.
  GIT_LITERAL_PATHSPECS: undefined,
  GIT_GLOB_PATHSPECS: undefined,
  GIT_NOGLOB_PATHSPECS: undefined,
};

/** Git is not installed, refuses the repository, or failed in another way. */
export class GitError extends HemlineError {}

/** Runs Git at the top of a work tree, in the client's environment: a hook's `GIT_INDEX_FILE` must reach it. */
export class Git {
  constructor(
    readonly root: string,
    readonly env: Environment,
    /** An index of Hemline's own, which Git may refresh as it reads. */
    private readonly ownIndex?: string,
  ) {}

  /**
   * Gives the command's output, or rejects with a `GitError`. simple-git waits 50 ms for a command that prints
   * nothing, so prefer those that always do. `input` must not be empty.
   */
  async run(args: readonly string[], input?: string | Buffer): Promise<Buffer> {
    const { exitCode, output, stderr } = await this.attempt(args, input);
    if (exitCode === 0) return output;
    throw new GitError(`git ${args[0]} failed in ${this.root}: ${stderr || `exit code ${exitCode}`}`);
  }

  /** For a command whose exit code is part of its answer. */
  async attempt(args: readonly string[], input?: string | Buffer) {
    const { simpleGit } = await import('simple-git');
    const own = this.ownIndex && { GIT_INDEX_FILE: this.ownIndex, GIT_OPTIONAL_LOCKS: '1' };
    const env = Object.fromEntries(
      Object.entries({ ...this.env, ...OVERRIDES, ...own }).filter(([, value]) => value !== undefined),
    );
    let result = { exitCode: -1, output: Buffer.alloc(0), stderr: '' };
    try {
      await simpleGit({
        baseDir: this.root,
        // The environment is the user's own, and Git must behave as it does in their shell.
        allowEnvironment: Object.keys(env),
        allowConfig: ['*'],
        unsafe: { allowUnsafeConfigEnvCount: true, allowUnsafeHooksPath: true },
        completion: { onClose: true, onExit: false },
        input: () => input,
        // Only this hook sees the exit code, and the output as bytes.
        errors(_, { exitCode, stdOut, stdErr }) {
          result = { exitCode, output: Buffer.concat(stdOut), stderr: Buffer.concat(stdErr).toString().trim() };
          return undefined;
        },
      })
        // Under `DEBUG`, simple-git logs the options that it starts Git with, and in CI the environment holds secrets.
        .env({ ...env, [inspect.custom]: () => '(hidden)' })
        .raw([...args]);
    } catch (error) {
      throw new GitError(`Git could not be started in ${this.root}: ${messageOf(error)}`);
    }
    if (result.exitCode < 0) throw new GitError('Git could not be started. Is it installed, and on the PATH?');
    return result;
  }
}

/** The lines of a command's output. */
export const outputLines = (output: Buffer): string[] => output.toString().split('\n').filter(Boolean);

/** The fields of the output of a command that was given `-z`. */
export const fieldsOf = (output: Buffer): string[] => output.toString().split('\0').slice(0, -1);
