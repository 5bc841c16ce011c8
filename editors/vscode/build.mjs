// Bundles the extension, with the licences that go with it.
import fs from 'node:fs';
import { build } from 'esbuild';
import { writeNotices } from '../../scripts/notices.js';

const { metafile } = await build({
  entryPoints: ['src/extension.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  platform: 'node',
  external: ['vscode'],
  metafile: true,
});
writeNotices(import.meta.dirname, Object.keys(metafile.inputs));
fs.copyFileSync('../../LICENSE', 'dist/LICENSE.txt');
