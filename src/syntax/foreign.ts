import type { Syntax } from './parse.js';

/** A project's own PostCSS syntax, from its module or object; none if that is no syntax. */
export function adoptSyntax(module: unknown): Syntax | undefined {
  const given = module as Partial<Syntax> & { default?: Partial<Syntax> };
  const syntax = typeof given.parse === 'function' ? given : given.default;
  // A module may be the parser itself, as postcss-safe-parser is.
  const parse = syntax?.parse?.bind(syntax) ?? (typeof module === 'function' ? (module as Syntax['parse']) : undefined);
  return (
    parse && { parse, stringify: syntax?.stringify?.bind(syntax), language: hasLineComments(parse) ? 'sass' : 'css' }
  );
}

function hasLineComments(parse: Syntax['parse']): boolean {
  try {
    return parse('// a\n', {}).first?.type === 'comment';
  } catch {
    return false;
  }
}
