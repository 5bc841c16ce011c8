// Tables of code that a rule reports, by the kind of fix that it gets.
import { describe, expect, test } from 'vitest';
import { builtInRules } from '../../src/rules/index.js';
import { checker, checkFix } from './harness.js';

/**
 * A row of `safe` or `unsafe` is the code, what it becomes, and perhaps an environment. A row of `none` is the code, and
 * perhaps an environment.
 */
export function testFixKinds(name, setting, { safe = [], unsafe = [], none = [] }) {
  async function fixesOf(code, environment) {
    const fix = async (unsafeFixes) => {
      const lint = await checker(name, setting, { ...environment, unsafeFixes });
      expect(new Set(lint(code).map(({ rule }) => rule))).toEqual(new Set([name]));
      return checkFix(name, lint, code, environment?.syntax);
    };
    return [await fix(false), await fix(true)];
  }

  describe(`${name} ${JSON.stringify(setting)}`, () => {
    for (const [code, fixed, environment] of safe) {
      test(`safe: ${code}`, async () => expect(await fixesOf(code, environment)).toEqual([fixed, fixed]));
    }
    for (const [code, fixed, environment] of unsafe) {
      test(`unsafe: ${code}`, async () => {
        expect(await fixesOf(code, environment)).toEqual([code, fixed]);
        expect(builtInRules.get(name).fixSafety).toBeDefined();
      });
    }
    for (const [code, environment] of none) {
      test(`no fix: ${code}`, async () => expect(await fixesOf(code, environment)).toEqual([code, code]));
    }
  });
}
