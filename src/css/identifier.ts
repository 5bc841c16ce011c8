// How names are spelled in CSS.

const ESCAPE = String.raw`\\(?:[\da-fA-F]{1,6}(?![\da-fA-F]) ?|[^\da-fA-F\n\r\f])`;
const START = String.raw`(?:[a-zA-Z_\u0080-\uffff]|${ESCAPE})`;

/** The source of a regular expression that matches one identifier. */
export const IDENTIFIER = String.raw`(?:--|-?${START})(?:[\w\u0080-\uffff-]|${ESCAPE})*`;

const WHOLE_IDENTIFIER = new RegExp(`^${IDENTIFIER}$`);

export const isIdentifier = (text: string): boolean => WHOLE_IDENTIFIER.test(text);

/** The characters that an identifier, or the inside of a string, stands for. */
export const unescaped = (text: string): string =>
  text.replace(/\\(?:([\da-f]{1,6}) ?|([^]))/gi, (_, hex: string | undefined, char: string) =>
    hex === undefined ? char : String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)),
  );
