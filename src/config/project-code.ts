// The plugins, processors and syntaxes that a configuration names: found and fingerprinted at once, run when needed.
import { ConfigError } from '../core/errors.js';
import type { Syntax } from '../syntax/parse.js';
import { builtInSyntaxes, type BuiltInSyntaxName } from '../syntax/syntaxes.js';
import { describeLoadError, type LayerLoader } from './layer.js';
import type { Sourced } from './merge.js';
import type { ProjectModules } from './modules.js';
import type { Code } from './settings.js';

export class ProjectCode {
  /** Its absolute path, or the object that the configuration holds. */
  readonly target: Code;

  /** Throws a `ConfigError` if it cannot be found. */
  constructor(
    private readonly role: 'plugin' | 'processor' | 'syntax' | 'loader',
    private readonly written: Sourced<Code>,
    layers: LayerLoader,
    private readonly modules: ProjectModules,
  ) {
    const { value, origin } = written;
    this.target = typeof value === 'string' ? layers.locate(value, role, origin) : value;
  }

  /** What stands for it in a fingerprint. The code behind an object is covered by its configuration's stamp. */
  get stamp(): Code {
    return typeof this.target === 'string' ? this.modules.survey(this.target).stamp : this.target;
  }

  /** Whether it depends on the package, directly or not. */
  uses(name: string): boolean {
    const { packages } = typeof this.target === 'string' ? this.modules.survey(this.target) : this.written.origin;
    return packages?.has(name) ?? false;
  }

  /** Rejects with a `ConfigError`. */
  async load(): Promise<unknown> {
    if (typeof this.target !== 'string') return this.target;
    try {
      return await this.modules.code(this.target, this.role === 'plugin' || undefined);
    } catch (error) {
      throw this.fault(`did not load: ${describeLoadError(error)}`);
    }
  }

  /** `cause` reads on from its name. */
  fault(cause: string): ConfigError {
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
  if (!syntax) throw choice.fault('has no "parse" function');
  return syntax;
}
