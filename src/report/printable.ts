// Users' text stays text: nothing in a file's name or content may steer a terminal or start a line of a log.

/** Control characters, line separators, and the marks that reorder what follows them. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;
const CONTROL_PICTURES = 0x2400;

/** The text with a visible sign in place of each control character. */
export const printable = (text: string): string =>
  text.replace(UNSAFE, (char) => (char < ' ' ? String.fromCharCode(CONTROL_PICTURES + char.charCodeAt(0)) : '\uFFFD'));

/** A message on one line. It may quote a selector or value that spans several. */
export const oneLine = (text: string): string =>
  printable(/[\t\n\r]/.test(text) ? text.replace(/\s+/g, (run) => (/[\t\n\r]/.test(run) ? ' ' : run)) : text);

/** JSON in which the control characters that `JSON.stringify` lets through are escaped too. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[\x7F-\x9F\u2028-\u202E\u2066-\u2069]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
