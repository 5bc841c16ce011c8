// Bytes to text and back, so that a fix keeps a file's encoding and every byte that it does not mean to change.
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { HemlineError } from '../core/errors.js';

export interface Decoded {
  /** With its byte-order mark, if it has one. */
  readonly text: string;
  /** Turns a changed text into bytes of the same encoding. Throws a `HemlineError` if that would lose anything. */
  readonly encode: (text: string) => Buffer;
}

const iconv = () => createRequire(import.meta.url)('iconv-lite') as typeof Iconv;

/** Throws a `HemlineError` for bytes that are no text. The message is printed after the file name. */
export function decode(bytes: Buffer): Decoded {
  const wide = utf16Order(bytes);
  if (wide) return decodeUtf16(bytes, wide);
  if (bytes.includes(0)) throw new HemlineError('it is a binary file, not a stylesheet');
  if (isUtf8(bytes)) return { text: bytes.toString(), encode: (text) => Buffer.from(text) };
  return decodeLegacy(bytes);
}

/** The text of a UTF-8 or UTF-16 file, without a byte-order mark. */
export function textOf(bytes: Buffer): string {
  const order = bytes.length % 2 ? undefined : utf16Order(bytes);
  return (order ? decodeUtf16(bytes, order).text : bytes.toString()).replace(/^\uFEFF/, '');
}

/** By the byte-order mark; without one, by the zero bytes of the ASCII that every stylesheet starts with. */
export function utf16Order([a, b, c, d]: Buffer): 'le' | 'be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'be';
  return undefined;
}

function decodeUtf16(bytes: Buffer, order: 'le' | 'be'): Decoded {
  const ordered = (buffer: Buffer) => (order === 'le' ? buffer : Buffer.from(buffer).swap16());
  const text = bytes.length % 2 ? undefined : ordered(bytes).toString('utf16le');
  if (text === undefined || text.includes('\0')) throw new HemlineError('it is neither UTF-8 nor whole UTF-16 text');
  return { text, encode: (changed) => ordered(Buffer.from(changed, 'utf16le')) };
}

/** In the encoding that `@charset` declares, else Windows-1252, else byte for byte: the first that loses nothing. */
function decodeLegacy(bytes: Buffer): Decoded {
  const codec = iconv();
  const declared = /^@charset ["']([\w-]+)["']/i.exec(bytes.toString('latin1', 0, 64))?.[1];
  const read = (buffer: Buffer, name: string) => codec.decode(buffer, name, { stripBOM: false });
  const isLossless = (name: string) =>
    codec.encodingExists(name) && codec.encode(read(bytes, name), name).equals(bytes);
  const encoding = [declared ?? '', 'windows-1252'].find(isLossless) ?? 'latin1';
  // A UTF-8 file with one stray byte gets here too, and its mark must not be read as three letters.
  const mark = bytes.subarray(0, bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
  return {
    text: mark.toString() + read(bytes.subarray(mark.length), encoding),
    encode(text) {
      const body = text.replace(/^\uFEFF/, '');
      const encoded = codec.encode(body, encoding);
      if (read(encoded, encoding) !== body) throw new HemlineError(`the fixed text cannot be written in ${encoding}`);
      return Buffer.concat([body === text ? Buffer.alloc(0) : mark, encoded]);
    },
  };
}
