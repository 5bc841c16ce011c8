/** Stylelint's exit codes. */
export const ExitCode = { ok: 0, fatal: 1, problems: 2, usage: 64, config: 78 } as const;

/** An error that the user can fix. Its message names the file and the cause, and is shown without a stack trace. */
export class HemlineError extends Error {
  constructor(
    message: string,
    /** The exit code that it leads to. */
    readonly code: number = ExitCode.fatal,
  ) {
    super(message);
    this.name = 'HemlineError';
  }
}

export class UsageError extends HemlineError {
  constructor(message: string) {
    super(message, ExitCode.usage);
  }
}

export class ConfigError extends HemlineError {
  constructor(message: string) {
    super(message, ExitCode.config);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The `code` of a system error, such as `ENOENT`. */
export const errnoOf = (error: unknown): string | undefined => {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
};

/** A rule threw. The file cannot count as checked. */
export class RuleCrash extends Error {
  constructor(rule: string, cause: unknown) {
    super(`the rule ${rule} crashed: ${messageOf(cause)}`, { cause });
  }
}
