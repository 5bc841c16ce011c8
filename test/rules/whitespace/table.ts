import { expect, test } from 'vitest';
import { builtInRules } from '../../../src/rules/index.js';
import { check } from '../harness.js';

/** Tests a family. A row holds a member, its setting, marked code, and perhaps the fixed code and the syntax. */
export function testFamily(family, rows, shared = {}) {
  test.each(rows)(`${family}-%s %j: %j`, (...[member, setting, marked, fixed, environment]) =>
    check(`${family}-${member}`, setting, marked, { fixed, ...shared, ...environment }),
  );

  test(`${family} has a row with a problem for every keyword`, () => {
    const isMember = new RegExp(`^${family}-(?:space|newline|whitespace)-[a-z]+$`);
    const wanted = [...builtInRules.values()]
      .filter(({ name }) => isMember.test(name))
      .flatMap(({ name, primary }) => primary.schema.enum.map((keyword) => `${name} ${keyword}`));
    const covered = rows
      .filter(([, , marked]) => marked.includes('«'))
      .map(([member, setting]) => `${family}-${member} ${[setting].flat()[0]}`);
    expect(wanted).not.toEqual([]);
    expect(wanted.filter((each) => !covered.includes(each))).toEqual([]);
  });
}
