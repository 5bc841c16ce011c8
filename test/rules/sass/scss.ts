import { check, scss, tolerated } from '../harness.js';

/** The harness, for one rule of the `scss/` group and code in SCSS. */
export const scssRule = (name) => ({
  check: (setting, marked, more) => check(`scss/${name}`, setting, marked, { ...scss, ...more }),
  tolerated: (setting, code) => tolerated(`scss/${name}`, setting, code, scss),
});
