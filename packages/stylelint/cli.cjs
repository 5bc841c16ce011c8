#!/usr/bin/env node
const { builtFile } = require('./hemline.cjs');

function findCommand() {
  try {
    return builtFile('cli.cjs');
  } catch (error) {
    console.error(`stylelint: ${error.message}`);
    process.exit(1);
  }
}

require(findCommand());
