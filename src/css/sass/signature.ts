// The preludes of `@mixin`, `@function` and `@include`.
import { memoize } from '../../syntax/memo.js';
import { part, type Part } from '../../syntax/span.js';
import type { SassCall, SassVariable } from './nodes.js';
import { Parser } from './parser.js';

export interface Signature {
  /** The name and its arguments or parameters. Without parentheses it ends where the name does. */
  readonly call: SassCall;
  /** From `(` to after `)`. */
  readonly parentheses: Part | undefined;
  /** The `using ($a)` of an `@include`, whose arguments are the parameters of the content block. */
  readonly using: SassCall | undefined;
}

export const parseSignature: (prelude: string) => Signature = memoize((prelude) => {
  const parser = new Parser(prelude);
  const call = parser.signature() as SassCall;
  const next = parser.signature() as SassCall;
  parser.at = call.head.to;
  parser.skipGap();
  return {
    call,
    parentheses: call.to > call.head.to ? part(parser.at, call.to) : undefined,
    using: next.name.toLowerCase() === 'using' ? next : undefined,
  };
});

/** The variables that a definition, or a `using`, declares. */
export const parametersOf = (call: SassCall): SassVariable[] =>
  call.arguments.map(({ key, value }) => key ?? value).filter((node) => node.type === 'variable');
