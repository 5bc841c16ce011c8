// What the project's code gets for `require('stylelint')`.
import type * as StandIn from '../plugins/stylelint.js';
import { load } from './load.js';

export const standIn = load('src/plugins/stylelint.js') as typeof StandIn;
