// Node's hooks for `import`. Before Node 22.15 they run in a thread of their own, so this module imports nothing.
// The project's modules carry a tag in their URL, which their imports inherit. It marks those that get our `stylelint`,
// and a new tag has Node load them again.
import type { ResolveFnOutput, ResolveHookContext } from 'node:module';

/** The URL of our stand-in for each module of Stylelint, by `standInName`. */
export type StandIns = ReadonlyMap<string, string>;

/** How often the project's own modules, and the installed ones, have had to be loaded again. */
export interface Generation {
  readonly local: number;
  readonly installed: number;
}

type Next<T> = (specifier: string, context: ResolveHookContext) => T;

const TAG = /\?hemline=(\d+)\.(\d+)$/;

export function tag(url: string, { local, installed }: Generation): string {
  if (!url.startsWith('file:') || /[?#]/.test(url)) return url;
  return `${url}?hemline=${url.includes('/node_modules/') ? 0 : local}.${installed}`;
}

/** `stylelint` for the package, `package.json`, or the name of a module in `lib/utils`. */
export function standInName(specifier: string): string | undefined {
  if (!specifier.startsWith('stylelint')) return undefined;
  if (specifier === 'stylelint') return specifier;
  return /^stylelint\/(?:(package\.json)|lib\/utils\/(\w+)(?:\.[cm]?js)?)$/.exec(specifier)?.slice(1).join('');
}

function standInFor(specifier: string, standIns: StandIns): ResolveFnOutput | undefined {
  const url = standIns.get(standInName(specifier) ?? '');
  return url === undefined ? undefined : { url, shortCircuit: true };
}

function inheritTag(resolved: ResolveFnOutput, specifier: string, parentURL = ''): ResolveFnOutput {
  const [, local, installed] = TAG.exec(parentURL) ?? [];
  if (!local || specifier === 'hemline') return resolved;
  return { ...resolved, url: tag(resolved.url, { local: Number(local), installed: Number(installed) }) };
}

/** The hook for Node's own thread. Other code in the process keeps the Stylelint that it installed. */
export const resolveInThread =
  (standIns: StandIns, isLoading: () => boolean) =>
  (specifier: string, context: ResolveHookContext, next: Next<ResolveFnOutput>): ResolveFnOutput => {
    if (![...context.conditions].includes('import')) return next(specifier, context);
    const standIn = standInFor(specifier, standIns);
    if (standIn && (isLoading() || TAG.test(context.parentURL ?? ''))) return standIn;
    try {
      return inheritTag(next(specifier, context), specifier, context.parentURL);
    } catch (error) {
      if (standIn) return standIn;
      throw error;
    }
  };

let registered: StandIns = new Map();

export function initialize(standIns: StandIns): void {
  registered = standIns;
}

/** The same, for a thread of its own. */
export async function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: Next<Promise<ResolveFnOutput>>,
): Promise<ResolveFnOutput> {
  const standIn = standInFor(specifier, registered);
  if (standIn && TAG.test(context.parentURL ?? '')) return standIn;
  try {
    return inheritTag(await next(specifier, context), specifier, context.parentURL);
  } catch (error) {
    if (standIn) return standIn;
    throw error;
  }
}
