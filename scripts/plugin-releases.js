// Adds the releases that are new on npm to src/config/plugin-releases.ts. Read their changelogs first: from then on the
// built-in rules run in their place.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { transformSync } from 'esbuild';

const MAJORS = { 'stylelint-scss': [6, 7], 'stylelint-order': [6, 7, 8, 9] };

const inConfig = (name) => path.join(import.meta.dirname, '../src/config', name);
const run = (command, args, cwd) => execFileSync(command, args, { cwd, encoding: 'utf8' });

function importSource(name) {
  const { code } = transformSync(fs.readFileSync(inConfig(name), 'utf8'), { loader: 'ts' });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

const { digestOfPackage } = await importSource('plugin-digest.ts');
const { RELEASES } = await importSource('plugin-releases.ts');

function digestOfRelease(spec) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'hemline-release-'));
  try {
    run('tar', ['xzf', run('npm', ['pack', '--silent', spec], folder).trim()], folder);
    return digestOfPackage(path.join(folder, 'package'), fs.readFileSync);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

for (const [name, majors] of Object.entries(MAJORS)) {
  const digests = (RELEASES[name] ??= {});
  for (const version of JSON.parse(run('npm', ['view', name, 'versions', '--json']))) {
    if (!version.includes('-') && majors.includes(parseInt(version)))
      digests[version] ??= digestOfRelease(`${name}@${version}`);
  }
}

const target = inConfig('plugin-releases.ts');
const [head] = fs.readFileSync(target, 'utf8').split(' = ');
fs.writeFileSync(target, `${head} = ${JSON.stringify(RELEASES, null, 2)};\n`);
run('npx', ['prettier', '--write', target]);
