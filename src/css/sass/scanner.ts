// The tokens of Sass expressions, and a position that moves through them.

export const GAP = /(?:[ \t\r\n\f]+|\/\*[^]*?(?:\*\/|$)|\/\/.*)*/y;
export const NAME_START = /-?(?:[a-zA-Z_\\\u0080-\uffff]|#\{)|--/y;
export const NAME_CHARACTERS = /(?:[-\w\u0080-\uffff]+|\\[\da-fA-F]{1,6} ?|\\[^]?)*/y;
export const NAMESPACE = /[-a-zA-Z_\u0080-\uffff][-\w\u0080-\uffff]*\.(?=\$|[-a-zA-Z_\u0080-\uffff])/y;
export const DIGITS = /[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?/y;
/** A unit stops before the `-` of `1px-2px`. */
export const UNIT = /%|-?[a-zA-Z_\u0080-\uffff](?:[\w\u0080-\uffff]|-(?![\d.]))*/y;
export const OPERATOR = /[=!<>]=|[-+*/%<>=]|(?:and|or)(?![-\w\u0080-\uffff]|#\{)/y;
export const NOT = /not(?![-\w\u0080-\uffff]|#\{)/y;
/** The color of `#0f0- 1`, where the `-` would otherwise go on as part of a word. */
export const COLOR_BEFORE_MINUS = /#[\da-f]{3,8}(?=-\s)/iy;
/** Words that hold signs: a flag, a range of characters, a color, and the name of an old browser's filter. */
export const SIGNED_WORD = /!\s*[a-z]+|u\+[\da-f?]+(?:-[\da-f]+)?|#\w+|progid:[\w.]+/iy;
/** `url(` with an address, where any other content is an expression. */
export const BARE_URL = /url\(\s*(?=(?:#\{(?:[^{}]|\{[^{}]*\})*\}|\\[^]|#(?!\{)|[^\s"'()$\\#])*\s*\))/iy;

export class Scanner {
  constructor(
    readonly text: string,
    public at = 0,
  ) {}

  /** The character at the position; empty at the end. */
  protected get next(): string {
    return this.text.charAt(this.at);
  }

  protected sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  /** Moves past the sticky pattern, if it matches here. */
  skip(pattern: RegExp): boolean {
    if (!this.sees(pattern)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  /** Moves past space and comments. */
  skipGap(): void {
    const code = this.text.charCodeAt(this.at);
    if (code <= 32 || code === 47) this.skip(GAP);
  }

  /** Moves past the gap, and then past the token if that follows. */
  take(token: string): boolean {
    this.skipGap();
    if (!this.text.startsWith(token, this.at)) return false;
    this.at += token.length;
    return true;
  }
}
