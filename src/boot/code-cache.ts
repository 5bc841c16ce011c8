// V8's compiled form of the bundle, kept between runs. It is code, so it lies in the folder that only its owner can open.
import fs from 'node:fs';
import path from 'node:path';
import type vm from 'node:vm';
import { BUILD } from '../core/generated/build.js';
import { privateFolder } from '../daemon/private-folder.js';

/** A checksum, since V8 crashes on damaged data; then how much work the thread that wrote it had done. */
const HEADER_BYTES = 8;

/** After linting this many characters, a thread has compiled nearly all that it ever will. */
const THOROUGH = 100_000;

/** Time ranks the threads that lint nothing. It counts for little, as a thread may only have waited. */
const MAX_MILLISECONDS = 500;

const MAX_FILES = 16;

/** A command that only asks the daemon gets here, but has no need of the module. */
const crc32 = (bytes: Buffer): number => process.getBuiltinModule('node:zlib').crc32(bytes);

const versionTag = (): number => process.getBuiltinModule('node:v8').cachedDataVersionTag();

export class CodeCache {
  private work = 0;
  /** It changes with V8's version and flags. */
  private readonly tag = versionTag();

  constructor(private readonly role: string) {}

  private get file(): string {
    return path.join(privateFolder(), `${BUILD}-${process.version}-${process.arch}-${this.tag}-${this.role}.code`);
  }

  /** Whether the cache that was read is as good as it will get. */
  get isThorough(): boolean {
    return this.work >= THOROUGH;
  }

  /** The same, without reading all of it. */
  isThoroughOnDisk(): boolean {
    const header = Buffer.alloc(HEADER_BYTES);
    try {
      const descriptor = fs.openSync(this.file, 'r');
      fs.readSync(descriptor, header);
      fs.closeSync(descriptor);
    } catch {
      return false;
    }
    return header.readUInt32LE(4) >= THOROUGH;
  }

  read(): Buffer | undefined {
    try {
      const bytes = fs.readFileSync(this.file);
      if (bytes.readUInt32LE(0) !== crc32(bytes.subarray(4))) return undefined;
      this.work = bytes.readUInt32LE(4);
      return bytes.subarray(HEADER_BYTES);
    } catch {
      return undefined;
    }
  }

  /** Only what has run is compiled, so a thread that has done much more than the cache's author replaces it. */
  update(script: vm.Script, linted: number): void {
    if (script.cachedDataRejected) [this.work, script.cachedDataRejected] = [0, false];
    const work = Math.min(THOROUGH, linted + Math.ceil(Math.min(performance.now(), MAX_MILLISECONDS)));
    if (this.isThorough || work < Math.min(2 * this.work, THOROUGH) || this.tag !== versionTag()) return;
    this.work = work;
    try {
      const bytes = Buffer.concat([Buffer.alloc(HEADER_BYTES), script.createCachedData()]);
      bytes.writeUInt32LE(this.work, 4);
      bytes.writeUInt32LE(crc32(bytes.subarray(4)), 0);
      const { file } = this;
      const draft = `${file}.${Math.random().toString(36).slice(2)}.code`;
      fs.writeFileSync(draft, bytes);
      fs.renameSync(draft, file);
      dropOldFiles(path.dirname(file));
    } catch {
      // The next run compiles the bundle again.
    }
  }
}

function dropOldFiles(folder: string): void {
  const files = fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.code'))
    .map((name) => ({ file: path.join(folder, name), written: fs.statSync(path.join(folder, name)).mtimeMs }));
  for (const { file } of files.sort((a, b) => b.written - a.written).slice(MAX_FILES)) fs.rmSync(file);
}
