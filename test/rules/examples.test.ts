import { describe, expect, test } from 'vitest';
import { builtInRules } from '../../src/rules/index.js';
import { checker, checkFix } from './harness.js';

describe.each([...builtInRules.values()])('$name', ({ name, summary, examples, fixable, reads }) => {
  test('has a summary and an example', () => {
    expect(summary).toMatch(/^[A-Z].*\.$/);
    expect(examples).not.toEqual([]);
  });

  // A rule that reads the change needs a repository, and is tested with `diff`.
  test.skipIf(reads === 'change')(
    'reports its bad examples, passes its good ones, and fixes if it says so',
    async () => {
      let fixes = false;
      for (const { options = true, bad, good, ...environment } of examples) {
        const lint = await checker(name, options, { ...environment, unsafeFixes: true });
        expect(new Set(lint(bad).map(({ rule }) => rule)), bad).toEqual(new Set([name]));
        expect(lint(good), good).toEqual([]);
        if ((await checkFix(name, lint, bad, environment.syntax)) !== bad) fixes = true;
      }
      expect(fixes).toBe(fixable ?? false);
    },
  );
});
