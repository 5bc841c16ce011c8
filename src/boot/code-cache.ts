// V8's compiled form of the bundle, kept between runs. It is code, so it lies in the folder that only its owner can open.
import fs from 'node:fs';
import path from 'node:path';
import type vm from 'node:vm';
import { BUILD } from '../core/generated/build.js';
import { privateFolder } from '../daemon/private-folder.js';
import type { linted } from '../workers/compiler.js';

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

export class CodeCache {
  private header: Buffer = Buffer.alloc(HEADER_BYTES);
  /** It changes with V8's version and flags. */
  private readonly tag = versionTag();
  private readonly project = crc32(Buffer.from(process.cwd()));

  constructor(private readonly role: string) {}

  private get file(): string {
    return path.join(privateFolder(), `${BUILD}-${process.version}-${process.arch}-${this.tag}-${this.role}.code`);
  }

  /** Whether a large run in this project has added to it. */
  private get knowsProject(): boolean {
    for (let at = 8; at < HEADER_BYTES; at += 4) if (this.header.readUInt32LE(at) === this.project) return true;
    return false;
  }

  /** Whether a thread that lints this many characters, or only hands them on, would leave the cache as it is. */
  isEnoughFor(characters: number, lints: boolean): boolean {
    // Each project has its own rules and syntaxes.
    return (characters < THOROUGH || this.knowsProject) && (!lints || this.header.readUInt32LE(4) >= THOROUGH);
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
  update(script: vm.Script, { characters, handedOn }: typeof linted): void {
    if (script.cachedDataRejected) [this.header, script.cachedDataRejected] = [Buffer.alloc(HEADER_BYTES), false];
    const { header } = this;
    const known = header.readUInt32LE(4);
    const work = Math.min(THOROUGH, characters + Math.ceil(Math.min(performance.now(), MAX_MILLISECONDS)));
    const isNewProject = characters + handedOn >= THOROUGH && !this.knowsProject;
    const hasDoneMore = known < THOROUGH && work >= Math.min(2 * known, THOROUGH);
    if (!(isNewProject || hasDoneMore) || this.tag !== versionTag()) return;
    header.writeUInt32LE(Math.max(known, work), 4);
    if (isNewProject) header.copyWithin(12, 8).writeUInt32LE(this.project, 8);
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
