import { load, saveCode } from './load.js';

void load('daemon')
  .daemon()
  .main(process.argv[2] ?? process.cwd())
  .then(() => {
    saveCode();
    process.exit(0);
  });
