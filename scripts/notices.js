import fs from 'node:fs';
import path from 'node:path';

/** The packages that the scripts in a folder import, for their data. */
function packagesImportedIn(folder) {
  const scripts = fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
  return scripts
    .flatMap((text) => [...text.matchAll(/(?:from |require\()'((?:@[\w-]+\/)?\w[\w-]*)(?:\/[^']*)?'/g)])
    .map(([, name]) => name);
}

/** Writes the licences of the packages whose code or data is in the bundle. `inputs` are the bundled files. */
export function writeNotices(root, inputs) {
  const bundled = inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  const data = ['data', 'grammar']
    .map((name) => path.join(root, 'scripts', name))
    .filter(fs.existsSync)
    .flatMap(packagesImportedIn);
  const notices = [...bundled, ...data.map((name) => `node_modules/${name}`)]
    .filter((folder, i, all) => all.indexOf(folder) === i)
    .map((relative) => {
      const folder = path.resolve(root, relative);
      const { name, version, license = '' } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
      const file = fs.readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      return `${name} ${version}\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8').trim() : license}\n`;
    });
  const text = ['Hemline’s bundle holds code or data of these packages.\n', ...[...new Set(notices)].sort()];
  fs.writeFileSync(path.join(root, 'dist/THIRD-PARTY-NOTICES.txt'), text.join(`\n${'-'.repeat(80)}\n`));
}
