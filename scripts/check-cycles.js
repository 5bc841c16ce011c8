// Fails if modules of src/ import each other in a circle. Imports of types and `import()` count too.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const source = path.join(import.meta.dirname, '../src');
const files = fs.readdirSync(source, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
const byStem = new Map(files.map((file) => [file.replace(/\.tsx?$/, ''), file]));

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(fs.readFileSync(path.join(source, file), 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(({ fileName }) => byStem.get(path.join(path.dirname(file), fileName).replace(/\.js$/, '')) ?? []);
}

const checked = new Set();

function visit(file, chain) {
  if (chain.includes(file)) {
    console.error(`Import cycle: ${[...chain.slice(chain.indexOf(file)), file].join(' → ')}`);
    process.exitCode = 1;
  } else if (!checked.has(file)) {
    for (const imported of new Set(importsOf(file))) visit(imported, [...chain, file]);
    checked.add(file);
  }
}

for (const file of files) visit(file, []);
