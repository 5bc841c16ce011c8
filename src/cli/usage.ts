// A command's flags are declared once, and give its parsing, their types and its help.
import { parseArgs } from 'node:util';
import { UsageError } from '../core/errors.js';
import { didYouMean } from '../core/suggest.js';
import { print } from './output.js';

export interface Flag {
  /** Without it the flag is a switch, which `--no-` turns off. With it, what its value is called in the help. */
  readonly value?: string;
  /** Makes the value optional. The next argument is taken for it only if it passes this test. */
  readonly takes?: (next: string) => boolean;
  readonly repeats?: true;
  readonly short?: string;
  readonly alias?: string;
  /** A flag without it is accepted, but left out of the help. */
  readonly about?: string;
  /** The help shows a switch that is on by default in its `--no-` form. */
  readonly negated?: true;
}

type Flags = Readonly<Record<string, Flag>>;

export interface Usage<F extends Flags> {
  /** What follows `hemline`. */
  readonly synopsis: string;
  readonly about: string;
  readonly flags: F;
  readonly examples: readonly (readonly [command: string, about: string])[];
  /** A further table for the help. */
  readonly commands?: readonly (readonly [name: string, about: string])[];
}

/** An optional value that is left out is the empty string. */
export type Values<F extends Flags> = {
  [K in keyof F]?: F[K] extends { repeats: true } ? string[] : F[K] extends { value: string } ? string : boolean;
};

const HELP: Flags = { help: { short: 'h', about: 'Show this help' } };

/** Parses a command's arguments. With `--help` it prints the help and gives nothing. */
export function parse<const F extends Flags>(
  args: readonly string[],
  usage: Usage<F>,
): { flags: Values<F>; inputs: string[] } | undefined {
  const flags = new Map(Object.entries({ ...usage.flags, ...HELP }));
  const options = Object.fromEntries(
    [...flags].map(([name, { value, short }]) => [
      name,
      { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
    ]),
  );
  const values: Record<string, unknown> = {};
  const inputs: string[] = [];
  for (const token of parseArgs({ args: spellOut(args, flags), options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') inputs.push(token.value);
    if (token.kind !== 'option') continue;
    const { rawName, value, inlineValue } = token;
    const negated = !flags.has(token.name) && token.name.startsWith('no-');
    const name = negated ? token.name.slice(3) : token.name;
    const flag = flags.get(name);
    if (!flag || (negated && flag.value)) {
      const known = [...flags].flatMap(([each, { negated }]) => (negated ? [each, `no-${each}`] : [each]));
      throw new UsageError(`Unknown flag ${rawName}${hintFor(token.name, known)}`);
    }
    if (!flag.value) {
      if (value !== undefined && value !== 'true' && value !== 'false')
        throw new UsageError(`${rawName} takes no value`);
      values[name] = negated === (value === 'false');
    } else if (value === undefined || (!inlineValue && value.startsWith('--'))) {
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}`);
    } else values[name] = flag.repeats ? [...((values[name] as string[] | undefined) ?? []), value] : value;
  }
  if (values.help) return void print(help(usage, flags));
  return { flags: values as Values<F>, inputs };
}

/** The flags of another command, or of other tools. */
const HABITS = new Map([
  ['staged', 'to lint what is staged, run: hemline diff --staged'],
  ['base', 'to compare with a branch, run: hemline diff --base REF'],
  ['head', 'to lint a commit, run: hemline diff --head REF'],
  ['scope', 'to narrow a report to a change, run: hemline diff --scope SCOPE'],
  ['watch', 'to lint as you save, run: hemline watch'],
  ['format', 'to choose the format of a report, run: hemline --formatter NAME'],
]);

function hintFor(name: string, known: string[]): string {
  const habit = HABITS.get(name);
  return habit ? `; ${habit}` : didYouMean(name, known, '--') || '; --help lists the flags';
}

/** Rewrites what `parseArgs` does not know: long aliases, optional values, and `-f=json`. */
function spellOut(args: readonly string[], flags: Map<string, Flag>): string[] {
  const rest = [...args];
  const result: string[] = [];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') return [...result, arg, ...rest];
    const [, dashes, written, value] = /^(--?)([\w-]+)(=[^]*)?$/.exec(arg) ?? [];
    const [name, flag] =
      [...flags].find(([each, { alias, short }]) => (dashes === '-' ? [short] : [each, alias]).includes(written)) ?? [];
    if (!written || !flag) result.push(arg);
    else if (value !== undefined || !flag.takes) result.push(`--${name}${value ?? ''}`);
    else result.push(`--${name}=${rest[0] !== undefined && flag.takes(rest[0]) ? rest.shift() : ''}`);
  }
  return result;
}

/** Two columns, indented. */
export function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`.trimEnd()).join('\n');
}

function help({ synopsis, about, examples, commands }: Usage<Flags>, flags: Map<string, Flag>): string {
  const rows = [...flags].flatMap(([name, { about, short, value, takes, negated }]): [string, string][] => {
    const argument = !value ? '' : takes ? `[=${value}]` : ` ${value}`;
    return about ? [[`${short ? `-${short},` : '   '} --${negated ? 'no-' : ''}${name}${argument}`, about]] : [];
  });
  const sections = [
    `Usage: hemline ${synopsis}`,
    about,
    commands && `Commands:\n${table(commands)}`,
    `Flags:\n${table(rows)}`,
    `Examples:\n${table(examples)}`,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

/** The value if it is one of the choices; else a usage error that suggests one. */
export function choice<const T extends string>(what: string, value: string, choices: readonly T[]): T {
  const chosen = choices.find((each) => each === value);
  if (chosen !== undefined) return chosen;
  throw new UsageError(
    `${what} must be one of ${choices.join(', ')}${value && `, not "${value}"`}${didYouMean(value, choices)}`,
  );
}
