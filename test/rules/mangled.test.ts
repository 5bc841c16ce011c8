// All rules at once, on stylesheets as an editor sends them in the middle of typing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyFixes } from '../../src/core/fix.js';
import { activate } from '../../src/core/settings.js';
import { builtInRules } from '../../src/rules/index.js';
import { builtInSyntaxes } from '../../src/syntax/syntaxes.js';
import { checkText } from '../check-text.js';

const all = [...builtInRules.values()];
const snippets = all.flatMap(({ examples }) => examples.flatMap(({ bad, good }) => [bad, good]));
const debris = [
  ...'(){}[]"\'\\/*,;:!@#$%&|.+-<>= \n',
  '/* c */',
  '// c\n',
  '#{$a}',
  '@{a}',
  '\r\n',
  '()',
  'url(',
  'var(',
  'calc(',
  '__proto__',
  'constructor',
  '🧵',
];
const languageOptions = { directionality: { block: 'top-to-bottom', inline: 'left-to-right' } };

const damage = fc.record({ at: fc.nat(), cut: fc.nat(5), insert: fc.constantFrom('', ...debris) });
const mangled = fc
  .tuple(
    fc.array(fc.constantFrom(...snippets), { minLength: 1, maxLength: 3 }),
    fc.array(damage, { maxLength: 3 }),
    fc.option(fc.nat(), { freq: 2 }),
  )
  .map(([parts, damages, end]) => {
    const cutAt = (text, at) => at % (text.length + 1);
    const text = damages.reduce(
      (each, { at, cut, insert }) => each.slice(0, cutAt(each, at)) + insert + each.slice(cutAt(each, at) + cut),
      parts.join('\n'),
    );
    // Closing what was cut short lets more of it reach the rules.
    return end === null ? text : `${text.slice(0, cutAt(text, end))}${end % 2 ? '}' : ''}`;
  });

test.each(['postcss', 'postcss-scss', 'postcss-less'])(
  'no rule throws or points outside the text under %s',
  async (name) => {
    const syntax = await builtInSyntaxes[name]();
    const settings = [0, 1, 2, 3].map((n) =>
      all.map((rule) => activate(rule, rule.examples[n % rule.examples.length].options ?? true)),
    );
    const property = fc.property(mangled, fc.constantFrom(...settings.keys()), (text, n) => {
      const problems = checkText(text, syntax, { rules: settings[n], languageOptions, references: [] });
      for (const { line, column, rule, edits = [] } of problems) {
        const offsets = [0, ...edits.flatMap(({ start, end }) => [start, end]), text.length];
        expect(line >= 1 && column >= 1 && offsets.every((offset, i) => offset >= (offsets[i - 1] ?? 0)), rule).toBe(
          true,
        );
      }
      checkText(
        applyFixes(
          text,
          problems.map(({ edits }) => edits),
        ),
        syntax,
        { rules: settings[n], languageOptions, references: [] },
      );
    });
    fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 1500) });
  },
);
