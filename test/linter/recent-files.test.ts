// Linting an edit to a file that is already known gives what linting the whole file does.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Linter } from '../../src/linter/linter.js';
import { RecentFiles } from '../../src/linter/recent-files.js';
import { builtInRules } from '../../src/rules/index.js';
import { builtInSyntaxes } from '../../src/syntax/syntaxes.js';
import { project } from '../support.js';

const all = [...builtInRules.values()];
const snippet = fc.constantFrom(
  ...all.flatMap(({ examples }) =>
    examples.filter(({ syntax }) => syntax !== 'postcss-html').flatMap(({ bad, good }) => [bad, good]),
  ),
);
const crumb = fc.constantFrom(
  '',
  ' ',
  '\n',
  '\n\n',
  '\r\n',
  ';',
  '}',
  '{',
  '(',
  ')',
  '"',
  '\\',
  '/*',
  '/* c */',
  '// c',
  'a: b;',
  '@a;',
  '\uFEFF',
  '/* stylelint-disable-line */',
);
const edit = fc.record({
  at: fc.nat(),
  atBorder: fc.boolean(),
  cut: fc.constantFrom(0, 0, 1, 5, 40),
  insert: fc.oneof(snippet, crumb),
});

function apply(text, { at, atBorder, cut, insert }) {
  const start = atBorder ? text.indexOf('}', at % (text.length + 1)) + 1 : at % (text.length + 1);
  return text.slice(0, start) + insert + text.slice(start + cut);
}

test.each(['a.css', 'a.scss'])('edits to %s, under every rule', async (name) => {
  const { root, path } = project();
  const languageOptions = { directionality: { block: 'top-to-bottom', inline: 'left-to-right' } };
  const linters = [0, 1, 2].map((n) => {
    const rules = Object.fromEntries(
      all.map((rule) => [rule.name, rule.examples[n % rule.examples.length].options ?? true]),
    );
    return new Linter({ cwd: root, config: { rules, languageOptions } });
  });
  const pieces = fc.array(fc.tuple(snippet, fc.constantFrom('\n', '\n\n', ' ')), { minLength: 3, maxLength: 7 });
  const property = fc.asyncProperty(
    fc.nat(2),
    pieces,
    fc.array(edit, { minLength: 4, maxLength: 8 }),
    async (n, start, edits) => {
      let text = start.flat().join('');
      for (const each of edits) {
        const job = { path: path(name), text: apply(text, each), identify: true, needsAstHash: true };
        const whole = await linters[n].lint(job);
        expect(await linters[n].lint({ ...job, beingEdited: true })).toEqual(whole);
        if (whole.astHash) text = job.text;
      }
    },
  );
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) });
});

test('the nodes that an edit does not touch are kept, and moved', async () => {
  const recent = new RecentFiles(await builtInSyntaxes.postcss(), undefined);
  const nodesOf = (text) => recent.parse('a.css', text).roots[0].children;
  const before = nodesOf('a {}\nb {}\nc {}');
  const after = nodesOf('a {}\nb { top: 0 }\nc {}');
  expect(after.map((node, i) => [node === before[i], node.start])).toEqual([
    [true, 0],
    [false, 5],
    [true, 18],
  ]);
});
