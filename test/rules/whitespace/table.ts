import { test } from 'vitest';
import { check } from '../harness.js';

/** Tests a family. A row holds a member, its setting, marked code, and perhaps the fixed code and the syntax. */
export const testFamily = (family, rows) =>
  test.each(rows)(`${family}-%s %j: %j`, (...[member, setting, marked, fixed, environment]) =>
    check(`${family}-${member}`, setting, marked, { fixed, ...environment }),
  );
