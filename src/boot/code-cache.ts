// V8's compiled form of the bundle, kept between runs.
import type vm from 'node:vm';
import { BUILD } from '../core/generated/build.js';
import { crc32, readCode, versionTag, writeCode } from '../files/code-file.js';
import type { linted } from '../workers/compiler.js';

/** How many of the projects that went into a file it remembers. */
const MAX_PROJECTS = 14;

/** How much work the threads that wrote it had done, and the projects. */
const HEADER_BYTES = 4 + 4 * MAX_PROJECTS;

/** After linting this many characters, a thread has compiled nearly all that it ever will. */
const THOROUGH = 100_000;

/** Time ranks the threads that lint nothing. It counts for little, as a thread may only have waited. */
const MAX_MILLISECONDS = 500;

export class CodeCache {
  private header: Buffer = Buffer.alloc(HEADER_BYTES);
  private readonly tag = versionTag();
  private readonly project = crc32(process.cwd());
  private readonly name: string;

  constructor(role: string) {
    this.name = `${BUILD}-${this.tag}-${role}.code`;
  }

  /** Whether a large run in this project has added to it. */
  private get knowsProject(): boolean {
    for (let at = 4; at < HEADER_BYTES; at += 4) if (this.header.readUInt32LE(at) === this.project) return true;
    return false;
  }

  read(): Buffer | undefined {
    const bytes = readCode(this.name);
    bytes?.copy(this.header);
    return bytes?.subarray(HEADER_BYTES);
  }

  /**
   * Only what has run is compiled, so a thread that has done much more than the cache's author adds to it, as does the
   * first large run in a project, which has its own rules and syntaxes. False if it must wait for the usual flags.
   */
  update(script: vm.Script, { characters, handedOn }: typeof linted): boolean {
    if (script.cachedDataRejected) [this.header, script.cachedDataRejected] = [Buffer.alloc(HEADER_BYTES), false];
    const { header } = this;
    const known = header.readUInt32LE(0);
    const work = Math.min(THOROUGH, characters + Math.ceil(Math.min(1000 * process.uptime(), MAX_MILLISECONDS)));
    const isNewProject = characters + handedOn >= THOROUGH && !this.knowsProject;
    const hasDoneMore = known < THOROUGH && work >= Math.min(2 * known, THOROUGH);
    if (!isNewProject && !hasDoneMore) return true;
    if (this.tag !== versionTag()) return false;
    header.writeUInt32LE(Math.max(known, work), 0);
    if (isNewProject) header.copyWithin(8, 4).writeUInt32LE(this.project, 4);
    writeCode(this.name, () => Buffer.concat([header, script.createCachedData()]));
    return true;
  }
}
