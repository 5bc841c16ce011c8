// V8's compiled form of the bundle, kept between runs. It is code, so it lies in the folder that only its owner can open.
import fs from 'node:fs';
import path from 'node:path';
import type vm from 'node:vm';
import { BUILD } from '../core/generated/build.js';
import { privateFolder } from '../daemon/private-folder.js';

/** How many of the projects that went into a file it remembers. */
const MAX_PROJECTS = 14;

/** A checksum, since V8 crashes on damaged data; how much work the thread that wrote it had done; and the projects. */
const HEADER_BYTES = 8 + 4 * MAX_PROJECTS;

/** After linting this many characters, a thread has compiled nearly all that it ever will. */
const THOROUGH = 100_000;

/** Time ranks the threads that lint nothing. It counts for little, as a thread may only have waited. */
const MAX_MILLISECONDS = 500;

const MAX_FILES = 16;

/** A command that only asks the daemon gets here, but has no need of the module. */
const crc32 = (bytes: Buffer): number => process.getBuiltinModule('node:zlib').crc32(bytes);

const versionTag = (): number => process.getBuiltinModule('node:v8').cachedDataVersionTag();

/** Each project has its own rules and syntaxes, so the work for others counts for too little to be thorough. */
function workOf(header: Buffer, project: number): number {
  const work = header.readUInt32LE(4);
  for (let at = 8; at < HEADER_BYTES; at += 4) if (header.readUInt32LE(at) === project) return work;
  return Math.min(work, THOROUGH - 1);
}

export class CodeCache {
  private header: Buffer = Buffer.alloc(HEADER_BYTES);
  /** It changes with V8's version and flags. */
  private readonly tag = versionTag();
  private readonly project = crc32(Buffer.from(process.cwd()));

  constructor(private readonly role: string) {}

  private get file(): string {
    return path.join(privateFolder(), `${BUILD}-${process.version}-${process.arch}-${this.tag}-${this.role}.code`);
  }

  /** Whether a thread that lints this many characters would leave the cache that was read as it is. */
  isEnoughFor(characters: number): boolean {
    return workOf(this.header, this.project) >= (characters < THOROUGH ? THOROUGH - 1 : THOROUGH);
  }

  /** Reads only what `isEnoughFor` needs. */
  readHeader(): this {
    try {
      const descriptor = fs.openSync(this.file, 'r');
      fs.readSync(descriptor, this.header);
      fs.closeSync(descriptor);
    } catch {
      // Then it holds no work.
    }
    return this;
  }

  read(): Buffer | undefined {
    try {
      const bytes = fs.readFileSync(this.file);
      if (bytes.readUInt32LE(0) !== crc32(bytes.subarray(4))) return undefined;
      bytes.copy(this.header);
      return bytes.subarray(HEADER_BYTES);
    } catch {
      return undefined;
    }
  }

  /** Only what has run is compiled, so a thread that has done much more than the cache's author adds to it. */
  update(script: vm.Script, linted: number): void {
    if (script.cachedDataRejected) [this.header, script.cachedDataRejected] = [Buffer.alloc(HEADER_BYTES), false];
    const known = workOf(this.header, this.project);
    const work = Math.min(THOROUGH, linted + Math.ceil(Math.min(performance.now(), MAX_MILLISECONDS)));
    if (known >= THOROUGH || work < Math.min(2 * known, THOROUGH) || this.tag !== versionTag()) return;
    const { header } = this;
    header.writeUInt32LE(work, 4);
    if (work >= THOROUGH) header.copyWithin(12, 8).writeUInt32LE(this.project, 8);
    try {
      const bytes = Buffer.concat([header, script.createCachedData()]);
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
