// A quick 53-bit hash of code. It tells texts apart, and is no defence against someone who wants a collision.

const DROPS_SPACE_BEFORE = 1;
const DROPS_SPACE_AFTER = 2;

/** Says where whitespace has no meaning in one kind of text. */
export interface Spacing {
  readonly flags: Uint8Array;
  /** Whether quotes start strings, in which every character counts. */
  readonly hasStrings: boolean;
}

function spacing(around: string, after: string, before: string, hasStrings: boolean): Spacing {
  const flags = new Uint8Array(128);
  for (const char of around) flags[char.charCodeAt(0)] = DROPS_SPACE_BEFORE | DROPS_SPACE_AFTER;
  for (const char of after) flags[char.charCodeAt(0)] = DROPS_SPACE_AFTER;
  for (const char of before) flags[char.charCodeAt(0)] = DROPS_SPACE_BEFORE;
  return { flags, hasStrings };
}

export const SELECTOR = spacing(',>+~=', '([{', ')]}', true);
export const VALUE = spacing(',:;/*!<>=', '([{', ')]}', true);
export const PROSE = spacing('', '', '', false);
export const UNSPACED: Spacing = {
  flags: new Uint8Array(128).fill(DROPS_SPACE_BEFORE | DROPS_SPACE_AFTER),
  hasStrings: false,
};

const [TAB, LF, FF, CR, SPACE, QUOTE, APOSTROPHE, BACKSLASH] = [9, 10, 12, 13, 32, 34, 39, 92];
/** No character has this code, so it keeps one piece from running into the next. */
const END_OF_PIECE = 0x10000;

export class Hash {
  private high = 0x243f6a88;
  private low = 0x13198a2e;

  /** Adds a small number, or the value of another hash. */
  number(value: number): this {
    this.mix(value | 0);
    this.mix((value / 2 ** 32) | 0);
    return this;
  }

  /** Adds a stretch of text. A run of whitespace counts as one space, or as none where it has no meaning. */
  text(source: string, start: number, end: number, { flags, hasStrings }: Spacing): this {
    let quote = 0;
    let spaced = false;
    let previous = DROPS_SPACE_AFTER;
    for (let at = start; at < end; at++) {
      const code = source.charCodeAt(at);
      if (code <= SPACE) {
        // No string spans lines, so a stray apostrophe in a comment or URL does no harm beyond its own.
        if (code === LF || code === CR) quote = 0;
        if (!quote && (code === SPACE || code === LF || code === TAB || code === CR || code === FF)) {
          spaced = true;
          continue;
        }
      }
      const own = code < 128 ? (flags[code] ?? 0) : 0;
      if (spaced && !(previous & DROPS_SPACE_AFTER) && !(own & DROPS_SPACE_BEFORE)) this.mix(SPACE);
      this.mix(code);
      spaced = false;
      previous = own;
      if (!hasStrings) continue;
      if (code === quote) quote = 0;
      else if (!quote && (code === QUOTE || code === APOSTROPHE)) quote = code;
      else if (code === BACKSLASH && at + 1 < end) {
        if (source.charCodeAt(++at) === CR) at++;
        this.mix(source.charCodeAt(at));
      }
    }
    this.mix(END_OF_PIECE);
    return this;
  }

  get value(): number {
    const high = Math.imul(this.high ^ (this.low >>> 16), 0x85ebca6b);
    const low = Math.imul(this.low ^ (high >>> 13), 0xc2b2ae35);
    return (high >>> 11) * 2 ** 32 + (low >>> 0);
  }

  toString(): string {
    return this.value.toString(36);
  }

  private mix(code: number): void {
    const high = Math.imul(this.high ^ code, 0x9e3779b1);
    const low = Math.imul(this.low + code, 0x27d4eb2f);
    this.high = high ^ (high >>> 15);
    this.low = low ^ (low >>> 13);
  }
}
