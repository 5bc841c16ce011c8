// The one way in which Hemline starts Git.
import { HemlineError, messageOf } from '../core/errors.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Runs Git at the top of a work tree, in the client's environment: a hook's `GIT_INDEX_FILE` must reach it. */
export class Git {
  constructor(
    readonly root: string,
    readonly env: Environment,
  ) {}

  /**
   * Gives the command's output, or rejects with a `HemlineError`. simple-git waits 50 ms for a command that prints
   * nothing, so prefer those that always do. `input` must not be empty.
   */
  async run(args: readonly string[], input?: string | Buffer): Promise<Buffer> {
    const { exitCode, output, complaint } = await this.attempt(args, input);
    if (exitCode === 0) return output;
    throw new HemlineError(`git ${args[0]} failed in ${this.root}: ${complaint || `exit code ${exitCode}`}`);
  }

  /** For a command whose exit code is part of its answer. */
  async attempt(args: readonly string[], input?: string | Buffer) {
    const { simpleGit } = await import('simple-git');
    // Without optional locks, `status` does not refresh the index, and so never stands in the way of the user's Git.
    const env = Object.fromEntries(
      Object.entries({ ...this.env, GIT_OPTIONAL_LOCKS: '0' }).filter(([, value]) => value !== undefined),
    );
    let result = { exitCode: -1, output: Buffer.alloc(0), complaint: '' };
    try {
      await simpleGit({
        baseDir: this.root,
        // The environment is the user's own, and Git must behave as it does in their shell.
        allowEnvironment: Object.keys(env),
        allowConfig: ['*'],
        unsafe: { allowUnsafeConfigEnvCount: true },
        completion: { onClose: true, onExit: false },
        input: () => input,
        // Only this hook sees the exit code, and the output as bytes.
        errors(_, { exitCode, stdOut, stdErr }) {
          result = { exitCode, output: Buffer.concat(stdOut), complaint: Buffer.concat(stdErr).toString().trim() };
          return undefined;
        },
      })
        .env(env)
        .raw([...args]);
    } catch (error) {
      throw new HemlineError(`Git could not be started in ${this.root}: ${messageOf(error)}`);
    }
    if (result.exitCode < 0) throw new HemlineError('Git could not be started. Is it installed, and on the PATH?');
    return result;
  }
}

/** The fields of the output of a command that was given `-z`. */
export const fieldsOf = (output: Buffer): string[] => output.toString().split('\0').slice(0, -1);
