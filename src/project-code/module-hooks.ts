// Node's hooks for `import`. Before Node 22.15 they run in a thread of their own, so this module imports nothing.
// In a thread that is shared with a caller, the project's modules carry a tag in their URL, which their imports inherit.
// It marks those that get our `stylelint`, and a new tag makes Node load them again.
import type { ResolveFnOutput, ResolveHookContext } from 'node:module';
import type { MessagePort } from 'node:worker_threads';

/** The URL of our stand-in for each module of Stylelint, by `standInName`. */
export type StandIns = ReadonlyMap<string, string>;

export interface Resolution {
  readonly specifier: string;
  readonly parentURL: string | undefined;
  /** None if nothing was found. */
  readonly url?: string | undefined;
  /** When it happened, if that was in another thread. */
  readonly time?: number;
}

/** What the hooks get when they have a thread of their own. */
export interface HookData {
  readonly standIns: StandIns;
  /** Every import is the project's, whether or not it is tagged. */
  readonly isDedicated: boolean;
  /** Takes each `Resolution`. */
  readonly port: MessagePort | undefined;
}

type Next<T> = (specifier: string, context: ResolveHookContext) => T;

const TAG = /\?hemline=(\d+)$/;

export const tag = (url: string, generation: number | string): string =>
  !url.startsWith('file:') || /[?#]/.test(url) ? url : `${url}?hemline=${generation}`;

/** `stylelint` for the package, `package.json`, or the name of a module in `lib/utils`. */
export function standInName(specifier: string): string | undefined {
  if (!specifier.startsWith('stylelint')) return undefined;
  if (specifier === 'stylelint') return specifier;
  return /^stylelint\/(?:(package\.json)|lib\/utils\/(\w+)(?:\.[cm]?js)?)$/.exec(specifier)?.slice(1).join('');
}

function standInFor(specifier: string, standIns: () => StandIns): ResolveFnOutput | undefined {
  const name = standInName(specifier);
  const url = name && standIns().get(name);
  return url ? { url, shortCircuit: true } : undefined;
}

function inheritTag(resolved: ResolveFnOutput, specifier: string, parentURL = ''): ResolveFnOutput {
  const generation = TAG.exec(parentURL)?.[1];
  return generation && specifier !== 'hemline' ? { ...resolved, url: tag(resolved.url, generation) } : resolved;
}

/** The hook for the importing thread. Other code in it keeps the Stylelint that it installed. */
export const resolveInThread =
  (standIns: () => StandIns, isProjectCode: () => boolean, report: (resolution: Resolution) => void) =>
  (specifier: string, context: ResolveHookContext, next: Next<ResolveFnOutput>): ResolveFnOutput => {
    if (![...context.conditions].includes('import')) return next(specifier, context);
    const { parentURL } = context;
    const isProjects = isProjectCode() || TAG.test(parentURL ?? '');
    const standIn = standInFor(specifier, standIns);
    if (standIn && isProjects) return standIn;
    let resolved: ResolveFnOutput | undefined;
    try {
      resolved = next(specifier, context);
      return inheritTag(resolved, specifier, parentURL);
    } catch (error) {
      if (standIn) return standIn;
      throw error;
    } finally {
      if (isProjects) report({ specifier, parentURL, url: resolved?.url });
    }
  };

let data: HookData;

export function initialize(given: HookData): void {
  data = given;
}

/** The same, for a thread of its own. */
export async function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: Next<Promise<ResolveFnOutput>>,
): Promise<ResolveFnOutput> {
  const { parentURL } = context;
  const standIn = standInFor(specifier, () => data.standIns);
  if (standIn && (data.isDedicated || TAG.test(parentURL ?? ''))) return standIn;
  let resolved: ResolveFnOutput | undefined;
  try {
    resolved = await next(specifier, context);
    return inheritTag(resolved, specifier, parentURL);
  } catch (error) {
    if (standIn) return standIn;
    throw error;
  } finally {
    data.port?.postMessage({ specifier, parentURL, url: resolved?.url, time: Date.now() } satisfies Resolution);
  }
}
