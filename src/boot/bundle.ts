// The root of the one bundle. Each part is set up only when a thread asks for it, which `require` does for a bundler.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Cli from '../cli/main.js';
import type * as Daemon from '../daemon/main.js';
import type * as Library from '../index.js';
import type * as Stylelint from '../plugins/stylelint.js';
import type * as Worker from '../workers/worker.js';

export const cli = () => require('../cli/main.js') as typeof Cli;
export const daemon = () => require('../daemon/main.js') as typeof Daemon;
export const library = () => require('../index.js') as typeof Library;
export const stylelint = () => require('../plugins/stylelint.js') as typeof Stylelint;
export const worker = () => require('../workers/worker.js') as typeof Worker;
