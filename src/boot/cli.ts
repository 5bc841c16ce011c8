#!/usr/bin/env node
import { wantsDaemon } from '../daemon/wanted.js';
import { load, saveCode } from './load.js';

const args = process.argv.slice(2);
const isClient = wantsDaemon() && !args.includes('--no-daemon');
const role = `${isClient ? 'client' : 'direct'}-${args[0] === 'diff' ? 'diff' : 'lint'}`;

// A plugin or a configuration may leave a timer behind, so the process does not wait to end by itself.
void load(role)
  .cli()
  .main(args)
  .then((code) => {
    saveCode();
    process.exit(code);
  });
