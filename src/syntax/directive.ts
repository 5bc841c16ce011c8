import { memoizeByObject } from './object-memo.js';

const DIRECTIVE = /^-(disable(?:-line|-next-line)?|enable)(?:\s([^]*))?$/;

/** The command of a comment such as `stylelint-disable a, b`, and the text after it; nothing for any other comment. */
export function readDirective(content: string, prefix: string): { command: string; rest: string } | undefined {
  if (!content.startsWith(prefix)) return undefined;
  const [, command, rest = ''] = DIRECTIVE.exec(content.slice(prefix.length)) ?? [];
  return command === undefined ? undefined : { command, rest };
}

/** A quick test, for a rule that would otherwise work out what to `tolerate` in vain. */
export const mayHaveDisables = memoizeByObject(({ text, directivePrefix }: { text: string; directivePrefix: string }) =>
  text.includes(`${directivePrefix}-disable`),
);
