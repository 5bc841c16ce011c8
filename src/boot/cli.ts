#!/usr/bin/env node
import { main } from '../cli/main.js';
import { saveCode, takeRole } from './load.js';

const args = process.argv.slice(2);
takeRole(args[0] === 'diff' ? 'diff' : 'command');

// A plugin or a configuration may leave a timer behind, so the process does not wait to end by itself.
void main(args).then((code) => {
  saveCode();
  process.exit(code);
});
