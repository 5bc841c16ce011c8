// Parses reference files, once for as long as their text stays the same.
import { loadSyntax, type SyntaxChoice } from '../project-code/project-code.js';
import { extensionOf, syntaxFor } from '../config/syntax-choice.js';
import { astHash } from '../syntax/ast-hash.js';
import { ParseError, parseStylesheet } from '../syntax/parse.js';
import type { Root } from '../syntax/tree.js';
import type { Job, Reference } from './contract.js';

export class References {
  private readonly parsed = new Map<string, { text: string; roots: readonly Root[] }>();

  constructor(private readonly syntaxes: ReadonlyMap<string, SyntaxChoice>) {}

  /** A file is no reference for itself: its text on disk may be older than the one that is linted. */
  async rootsFor(job: Job): Promise<Root[]> {
    const roots: Root[] = [];
    for (const reference of job.references ?? []) {
      if (reference.path !== job.path) roots.push(...(await this.rootsOf(reference)));
    }
    return roots;
  }

  private async rootsOf({ path: file, text }: Reference): Promise<readonly Root[]> {
    const known = this.parsed.get(file);
    if (known?.text === text) return known.roots;
    const syntax = await loadSyntax(this.syntaxes.get(file) ?? syntaxFor(extensionOf(file)));
    try {
      const { roots } = parseStylesheet(text, syntax, file);
      this.parsed.set(file, { text, roots });
      return roots;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const cause = `${error.message} on line ${error.range.line}`;
      throw new Error(`the reference file ${file} does not parse: ${cause}`, { cause: error });
    }
  }
}

export async function hashReference(reference: Reference, choice: SyntaxChoice): Promise<string | undefined> {
  const syntax = await loadSyntax(choice);
  try {
    return astHash(parseStylesheet(reference.text, syntax, reference.path));
  } catch {
    return undefined;
  }
}
