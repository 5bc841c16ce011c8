// A file of V8's compiled code. It is code, so it lies in the folder that only its owner can open; and it has a
// checksum, since V8 crashes on damaged data.
import fs from 'node:fs';
import path from 'node:path';
import { privateFolder } from './private-folder.js';

const CHECKSUM_BYTES = 4;

/** Of each kind, which the extension tells. */
const MAX_FILES = 16;

/** A command that only asks the daemon gets here, but has no need of the modules. */
export const crc32 = (data: Buffer | string): number => process.getBuiltinModule('node:zlib').crc32(data);

/** Compiled code is good only under the same tag, which changes with V8's version and flags. */
export const versionTag = (): number => process.getBuiltinModule('node:v8').cachedDataVersionTag();

const codeFile = (name: string): string => path.join(privateFolder(), `${process.version}-${process.arch}-${name}`);

/** Nothing if it is missing or damaged. */
export function readCode(name: string): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(codeFile(name));
    const code = bytes.subarray(CHECKSUM_BYTES);
    return bytes.readUInt32LE(0) === crc32(code) ? code : undefined;
  } catch {
    return undefined;
  }
}

/** If that fails, the next run compiles the code again. */
export function writeCode(name: string, create: () => Buffer): void {
  try {
    const bytes = Buffer.concat([Buffer.alloc(CHECKSUM_BYTES), create()]);
    bytes.writeUInt32LE(crc32(bytes.subarray(CHECKSUM_BYTES)), 0);
    const file = codeFile(name);
    const draft = codeFile(`${Math.random().toString(36).slice(2)}${path.extname(name)}`);
    fs.writeFileSync(draft, bytes);
    fs.renameSync(draft, file);
    dropOldFiles(path.dirname(file), path.extname(name));
  } catch {
    // It is only a cache.
  }
}

function dropOldFiles(folder: string, extension: string): void {
  const files = fs
    .readdirSync(folder)
    .filter((name) => name.endsWith(extension))
    .map((name) => ({ file: path.join(folder, name), written: fs.statSync(path.join(folder, name)).mtimeMs }));
  for (const { file } of files.sort((a, b) => b.written - a.written).slice(MAX_FILES)) fs.rmSync(file);
}
