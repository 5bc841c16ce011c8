// Matches texts against the grammar of CSS: by the cheap check if it can tell, else by the lexer, and once for each text.
import { lazy, memoize } from '../../syntax/memo.js';
import { CSS_WIDE_KEYWORDS } from '../css-wide.js';
import { isKnownProperty } from '../properties.js';
import { createLexer, type Subject, type Verdict } from './css-tree.js';
import { definitionsWith, mayNarrow, type Extension } from './definitions.js';
import { hasKnownShape } from './shapes.js';

export class Grammar {
  private readonly lexer = lazy(() => createLexer(definitionsWith(this.extensions)));
  private readonly derived = new WeakMap<Extension, Grammar>();
  private readonly wideKeywords: ReadonlySet<string>;
  private readonly shapesHold: boolean;

  constructor(private readonly extensions: readonly Extension[]) {
    const added = extensions.flatMap((each) => each.cssWideKeywords ?? []);
    this.wideKeywords = new Set([...CSS_WIDE_KEYWORDS, '-moz-initial', ...added]);
    this.shapesHold = !extensions.some(mayNarrow);
  }

  /** This grammar with additions. The same object gives the same grammar, and so the same lexer. */
  with(extension: Extension | undefined): Grammar {
    if (!extension) return this;
    let grammar = this.derived.get(extension);
    if (!grammar) this.derived.set(extension, (grammar = new Grammar([...this.extensions, extension])));
    return grammar;
  }

  /** Whether the text is a keyword that every property takes, such as `inherit`. */
  isWideKeyword(text: string): boolean {
    return this.wideKeywords.has(text.trim().toLowerCase());
  }

  /** Whether a configuration defines this type, such as `--step()`. */
  addsType(name: string): boolean {
    return this.extensions.some(({ types = {} }) => Object.hasOwn(types, name));
  }

  /** Names are in lower case. */
  match(subject: Subject, text: string): Verdict {
    if (this.shapesHold && !('syntax' in subject) && hasKnownShape(keyOf(subject), text)) return 'fits';
    if ('property' in subject && !this.mayDefine(subject.property)) return 'undecided';
    return this.ask(JSON.stringify([subject, text]));
  }

  /** Spares a mistyped property the loading of the lexer. */
  private mayDefine(property: string): boolean {
    return (
      !/^[a-z][a-z-]*$/.test(property) ||
      isKnownProperty(property) ||
      this.extensions.some(({ properties }) => properties)
    );
  }

  private readonly ask = memoize((question) => {
    try {
      return this.lexer()(...(JSON.parse(question) as [Subject, string]));
    } catch (cause) {
      if (!this.extensions.length || !(cause instanceof Error)) throw cause;
      throw new Error(`the configuration has an invalid syntax definition: ${cause.message}`, { cause });
    }
  });
}

function keyOf(subject: Exclude<Subject, { syntax: string }>): string {
  if ('property' in subject) return subject.property;
  return subject.descriptor === undefined ? `@${subject.atRule}` : `@${subject.atRule} ${subject.descriptor}`;
}

/** CSS as specified. Extend it with a configuration's `languageOptions.syntax`. */
export const cssGrammar = new Grammar([]);
