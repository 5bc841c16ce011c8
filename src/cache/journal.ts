// SQLite's write-ahead log lets readers and a writer work at once, but it needs memory that all of them share through a
// mapped file. Network and virtual file systems do not give that, and there the plain journal is used.
import fs from 'node:fs';
import { attempt } from '../project-code/inputs.js';

/** Linux's numbers for them, from `statfs`. */
const REMOTE_TYPES: Record<string, number> = {
  '9p': 0x01021997,
  afs: 0x5346414f,
  ceph: 0x00c36400,
  cifs: 0xff534d42,
  fuse: 0x65735546,
  gpfs: 0x47504653,
  lustre: 0x0bd00bd0,
  nfs: 0x6969,
  smb: 0x517b,
  smb2: 0xfe534d42,
  vboxsf: 0x786f4256,
};

export function supportsWal(folder: string): boolean {
  // A mapped drive resolves to its share's name.
  if (process.platform === 'win32') return !attempt(() => fs.realpathSync.native(folder))?.startsWith('\\\\');
  const type = attempt(() => fs.statfsSync(folder).type);
  // macOS numbers its file systems as it loads them, so any but that of the system's own disk may be remote.
  if (process.platform === 'darwin') return type === attempt(() => fs.statfsSync('/').type);
  return type === undefined || !Object.values(REMOTE_TYPES).includes(type >>> 0);
}
