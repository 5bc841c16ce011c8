// Writes the library's type declarations to dist/types: those of src/index.ts, and only what they refer to.
import path from 'node:path';
import ts from 'typescript';

const root = path.join(import.meta.dirname, '..');
const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root, {
  noEmit: false,
  incremental: false,
  declaration: true,
  stripInternal: true,
  emitDeclarationOnly: true,
  rootDir: path.join(root, 'src'),
  outDir: path.join(root, 'dist/types'),
});

const wanted = new Set([path.join(root, 'src/index.ts')]);
const program = ts.createProgram([...wanted, ...fileNames.filter((name) => name.endsWith('.d.ts'))], options);
for (const file of wanted) {
  const { emitSkipped } = program.emit(program.getSourceFile(file), (target, text) => {
    ts.sys.writeFile(target, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) wanted.add(path.resolve(file, '..', fileName.replace(/\.js$/, '.ts')));
    }
  });
  if (emitSkipped) throw new Error(`No declarations could be written for ${file}`);
}
