// Matches texts against the grammar of CSS: by the cheap check if it can tell, else by the lexer, and once for each text.
import { lazy, memoize } from '../../syntax/memo.js';
import { part } from '../../syntax/span.js';
import { CSS_WIDE_KEYWORDS } from '../css-wide.js';
import { createLexer, type Subject, type Verdict } from './css-tree.js';
import { definitionsWith, mayDefine, mayNarrow, type Extension } from './definitions.js';
import { hasKnownShape, isForeignKeyword } from './shapes.js';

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
    if (!this.extensions.length && 'property' in subject && isForeignKeyword(subject.property, text))
      return part(0, text.trimEnd().length);
    return this.ask(JSON.stringify([subject, text]));
  }

  private readonly ask = memoize((question): Verdict => {
    const [subject, text] = JSON.parse(question) as [Subject, string];
    // A mistyped name is not worth loading the lexer for.
    if (!('syntax' in subject) && !this.extensions.length && !mayDefine(nameOf(subject))) return 'undecided';
    try {
      return this.lexer()(subject, text);
    } catch (cause) {
      if (!this.extensions.length || !(cause instanceof Error)) throw cause;
      throw new Error(`the configuration has an invalid syntax definition: ${cause.message}`, { cause });
    }
  });
}

const nameOf = (subject: Exclude<Subject, { syntax: string }>): string =>
  'property' in subject ? subject.property : subject.atRule;

function keyOf(subject: Exclude<Subject, { syntax: string }>): string {
  if ('property' in subject) return subject.property;
  return subject.descriptor === undefined ? `@${subject.atRule}` : `@${subject.atRule} ${subject.descriptor}`;
}

/** CSS as specified. Extend it with a configuration's `languageOptions.syntax`. */
export const cssGrammar = new Grammar([]);
