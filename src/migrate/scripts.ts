// Finds the Stylelint commands in a script of `package.json`.
import type { Span } from '../syntax/span.js';

/** The span is that of the word `stylelint`. */
export interface StylelintCommand extends Span {
  readonly args: readonly string[];
  /** Its arguments or its folder depend on the shell, so only the script itself can run it. */
  readonly needsShell: boolean;
}

interface Word extends Span {
  readonly value: string;
}

const TOKEN =
  /(?<redirection>\d*[<>]+&?\s*[^\s;&|()]+)|(?<separator>[;&|()\n]+)|(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|\$\([^)]*\)|[^\s;&|()<>])+/gs;
const QUOTED = /"((?:\\.|[^"\\])*)"|'([^']*)'/gs;

const STYLELINT = /^(?:.*node_modules[\\/]\.bin[\\/])?stylelint$/;
/** Words that may stand before a command. */
const WRAPPER =
  /^(?:\w+=.*|--?[\w-]*(?:=.*)?|npx|pnpx|bunx|exec|env|cross-env|time|xargs|node|npm|pnpm|yarn|bun|run)$/s;
/** These run a script of that name if there is one. */
const RUNS_SCRIPTS = /^(?:yarn|pnpm|bun|run)$/;
/** These take whole commands as their arguments. */
const RUNS_ARGUMENTS = /^(?:concurrently|conc|sh|bash)$/;

/** `hasScript` tells whether the package has a script that is named `stylelint`. */
export function stylelintCommands(script: string, hasScript: boolean, offset = 0): StylelintCommand[] {
  const found: StylelintCommand[] = [];
  let hasLeftFolder = false;
  for (const words of simpleCommands(script)) {
    const index = words.findIndex(({ value }) => !WRAPPER.test(value));
    const [name, ...rest] = index < 0 ? [] : words.slice(index);
    if (!name) continue;
    hasLeftFolder ||= name.value === 'cd';
    if (RUNS_ARGUMENTS.test(name.value)) {
      for (const { start, end, value } of rest)
        if (script.slice(start + 1, end - 1) === value)
          found.push(...stylelintCommands(value, hasScript, offset + start + 1));
    }
    const before = words.slice(0, index).map(({ value }) => value);
    const runner = before.findLast((word) => word[0] !== '-') ?? '';
    if (!STYLELINT.test(script.slice(name.start, name.end)) || (hasScript && RUNS_SCRIPTS.test(runner))) continue;
    const args = rest.map(({ value }) => value);
    const needsShell = hasLeftFolder || before.includes('xargs') || args.some((arg) => /[$`]|%\w+%/.test(arg));
    found.push({ start: offset + name.end - 'stylelint'.length, end: offset + name.end, args, needsShell });
  }
  return found;
}

function simpleCommands(script: string): Word[][] {
  const commands: Word[][] = [[]];
  for (const { 0: text, index: start, groups } of script.matchAll(TOKEN)) {
    if (groups?.separator) commands.push([]);
    else if (!groups?.redirection) commands.at(-1)?.push({ start, end: start + text.length, value: unquoted(text) });
  }
  return commands;
}

const unquoted = (word: string): string =>
  word.replace(QUOTED, (_, double?: string, single?: string) => single ?? double?.replace(/\\(["\\])/g, '$1') ?? '');

export const withHemline = (script: string, commands: readonly StylelintCommand[]): string =>
  commands.reduceRight((text, { start, end }) => `${text.slice(0, start)}hemline${text.slice(end)}`, script);
