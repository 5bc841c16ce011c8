import { HemlineError, messageOf } from '../core/errors.js';
import { decode } from '../files/encoding.js';
import { readBytes } from '../files/read.js';
import { rewrite } from '../files/rewrite.js';

/** A file of the project that migrating reads, and may change. It keeps its encoding and byte-order mark. */
export class TextFile {
  /** As it was read, without the byte-order mark. */
  readonly text: string;
  private bytes: Buffer;
  private readonly encode: (text: string) => Buffer;

  constructor(readonly path: string) {
    this.bytes = this.explaining('read', () => readBytes(path));
    const { text, encode } = decode(this.bytes);
    const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
    this.text = text.slice(mark.length);
    this.encode = (changed) => encode(mark + changed);
  }

  write(text: string): void {
    const bytes = this.encode(text);
    this.explaining('write', () => rewrite(this.path, this.bytes, bytes));
    this.bytes = bytes;
  }

  private explaining<T>(verb: string, action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw new HemlineError(`Cannot ${verb} ${this.path}: ${messageOf(error)}`);
    }
  }
}
