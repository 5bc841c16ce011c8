// Runs the user's editor at a place in a file.
import { spawnSync } from 'node:child_process';
import { HemlineError } from '../core/errors.js';
import type { Position } from '../syntax/lines.js';

const COMMAND_NOT_FOUND = 127;

/** Editors are told of a place in different ways. `+LINE FILE` is the custom, which vi and most others follow. */
export function placeArguments(editor: string, file: string, { line, column }: Position): string[] {
  const isOneOf = (names: string) => new RegExp(`(^|[/\\\\"'])(${names})(\\.\\w+)?(["'\\s]|$)`).test(editor);
  if (isOneOf('code|code-insiders|codium|cursor|windsurf')) return ['--goto', `${file}:${line}:${column}`];
  if (isOneOf('subl|zed|hx|helix')) return [`${file}:${line}:${column}`];
  if (isOneOf('idea|webstorm|phpstorm|mate')) return ['--line', `${line}`, file];
  if (isOneOf('emacs|emacsclient|kak|micro')) return [`+${line}:${column}`, file];
  return [isOneOf('nano') ? `+${line},${column}` : `+${line}`, file];
}

/** Blocks until the editor ends, so that this process reads none of its keys. `file` is absolute. */
export function runEditor(file: string, position: Position): void {
  const editor = process.env.VISUAL || process.env.EDITOR || 'vi';
  const args = placeArguments(editor, file, position);
  // As in Git, the setting is a shell command. The file's name never is.
  const [program = '', ...rest] =
    process.platform === 'win32' ? editor.split(' ') : ['/bin/sh', '-c', `${editor} "$@"`, editor];
  const { status, error } = spawnSync(program, [...rest, ...args], { stdio: 'inherit' });
  if (error || status === COMMAND_NOT_FOUND)
    throw new HemlineError(`Cannot start the editor "${editor}"; set VISUAL or EDITOR`);
  if (status) throw new HemlineError(`The editor "${editor}" ended with the exit code ${status}`);
}
