// The plugins, processors and syntaxes that a configuration names: found at once, and run when needed.
import { ConfigError, messageOf } from '../core/errors.js';
import type { Syntax } from '../syntax/parse.js';
import { builtInSyntaxes, type BuiltInSyntaxName } from '../syntax/syntaxes.js';
import { NotRequested, type ProjectModules } from './modules.js';

/** A package name or path, or what a script imported itself. */
export type Code = string | object;

/** Code as a configuration names it. */
interface Written {
  readonly value: Code;
  /** The configuration's name for messages. */
  readonly origin: { readonly label: string };
}

export type Role = 'plugin' | 'processor' | 'syntax' | 'loader';

export class ProjectCode {
  constructor(
    private readonly role: Role,
    private readonly written: Written,
    /** Its absolute path, or the object that the configuration holds. */
    readonly target: Code,
    private readonly modules: ProjectModules,
  ) {}

  /** Rejects with a `ConfigError`. */
  async load(): Promise<unknown> {
    if (typeof this.target !== 'string') return this.target;
    try {
      return await this.modules.load(this.target);
    } catch (error) {
      throw error instanceof NotRequested ? error : this.error(`did not load: ${describeLoadError(error)}`);
    }
  }

  /** `cause` is printed after its name. */
  error(cause: string): ConfigError {
    const { value, origin } = this.written;
    const subject = typeof value === 'string' ? `the ${this.role} "${value}"` : `a ${this.role}`;
    return new ConfigError(`${origin.label}: ${subject} ${cause}`);
  }
}

export type SyntaxChoice = BuiltInSyntaxName | ProjectCode;

export async function loadSyntax(choice: SyntaxChoice): Promise<Syntax> {
  if (typeof choice === 'string') return builtInSyntaxes[choice]();
  const { adoptSyntax } = await import('../syntax/foreign.js');
  const syntax = adoptSyntax(await choice.load());
  if (!syntax) throw choice.error('has no "parse" function');
  const name = typeof choice.target === 'string' && /.*[\\/]node_modules[\\/]([^\\/]+)/.exec(choice.target)?.[1];
  return name ? (await import('../syntax/without-styles.js')).skippingPlainText(syntax, name) : syntax;
}

/** Node's messages go on with a stack of requiring modules, or with advice for its own command line. */
export function describeLoadError(error: unknown): string {
  const [line = ''] = messageOf(error).split('\n');
  const kind = error instanceof Error && error.name !== 'Error' ? `${error.name}: ` : '';
  return kind + line.replace(/\?hemline=\d+/g, '');
}
