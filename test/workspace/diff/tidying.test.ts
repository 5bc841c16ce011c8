// Tidying is never punished: fixes, a formatter and moves make no problem new under rules that read only their node.
import fc from 'fast-check';
import prettier from 'prettier';
import { expect, test } from 'vitest';
import { builtInRules } from '../../../src/rules/index.js';
import { LocalWorkspace } from '../../../src/workspace/local-workspace.js';
import { repository } from '../../support.js';
import { diffOf } from './harness.js';

const SEED = Number(process.env.TIDYING_SEED ?? 18);

/** No fix and no formatter can break one of these where it held. */
const rules = {
  'alpha-value-notation': 'percentage',
  'color-function-notation': 'modern',
  'color-hex-length': 'short',
  'color-no-hex': true,
  'custom-property-pattern': '^[a-z-]+$',
  'declaration-block-no-redundant-longhand-properties': true,
  'declaration-no-important': true,
  'font-family-no-missing-generic-family-keyword': true,
  'function-disallowed-list': ['/^calc$/i'],
  'length-zero-no-unit': true,
  'media-feature-range-notation': 'context',
  'number-max-precision': 2,
  'property-no-unknown': true,
  'selector-class-pattern': '^[a-z-]+$',
  'selector-max-id': 0,
  'selector-no-qualifying-type': true,
  'selector-not-notation': 'complex',
  'selector-pseudo-element-colon-notation': 'double',
  'unit-disallowed-list': ['em'],
};

const declarations = fc.subarray([
  'color:rgba(0,0,0,.5)!important',
  'background:#FFFFFF url(a.png),#ABC',
  'margin:.5em 0px 1.0EM',
  'COLR:red',
  "font-family:'Arial',\"Helvetica Neue\"",
  'width:calc(1.2345em + 0px)',
  'row-gap:var(--Row,1px)',
  'column-gap:var(--Column,.50em)',
  '--Gap:1em',
  'box-shadow:0px 0px 1em rgba(0,0,0,0.123),0 0 #000000',
], { minLength: 1, maxLength: 5 }); // prettier-ignore

const block = fc
  .tuple(
    fc.constantFrom('#a[type=text]', ".Card:before,#b[x='y']", 'A.b:not(.C):not(#d)', '.e>.F_g', 'p'),
    declarations,
    fc.constantFrom('', '@media (min-width:30.0em)', '@supports (top:0px)'),
  )
  .map(([selector, list, atRule]) => {
    const text = `${selector}{\n${list.join(';\n')}\n}\n`;
    return { text: atRule ? `${atRule}{\n${text}}\n` : text, list };
  });

const samples = fc.sample(
  fc.array(fc.record({ block, from: fc.nat(2), to: fc.nat(3) }), { minLength: 2, maxLength: 6 }),
  {
    seed: SEED,
    numRuns: 25,
  },
);

/** Each sample is a folder of one repository. `place` picks a block's file. */
function filesOf(place, textOf = ({ text }) => text) {
  const files = {};
  for (const [i, sample] of samples.entries()) {
    for (const entry of sample) {
      const name = `${i}/${entry[place]}.css`;
      files[name] = (files[name] ?? '') + textOf(entry.block);
    }
  }
  return files;
}

const original = filesOf('from');

function rewrite(repo, files) {
  repo.write({ ...Object.fromEntries(Object.keys(original).map((name) => [name, null])), ...files });
}

async function fix({ root, env }) {
  const workspace = new LocalWorkspace(root, 'inline');
  await workspace.lint({ fix: true, unsafeFixes: true, env });
  await workspace.close();
}

async function format(repo, files = original) {
  for (const name of Object.keys(files))
    repo.write({ [name]: await prettier.format(repo.read(name), { parser: 'css' }) });
}

const reversed = ({ text, list }) => text.replace(list.join(';\n'), list.toReversed().join(';\n'));

test('the rules of this test read only their node', () => {
  expect(Object.keys(rules).filter((name) => builtInRules.get(name).reads !== 'node')).toEqual([]);
});

test.each([
  ['--fix', fix],
  ['a formatter', format],
  ['sorted declarations', (repo) => rewrite(repo, filesOf('from', reversed))],
  ['blocks that move between files', (repo) => rewrite(repo, filesOf('to'))],
  ['--fix and a formatter', (repo) => fix(repo).then(() => format(repo))],
  ['moves and a formatter', (repo) => (rewrite(repo, filesOf('to')), format(repo, filesOf('to')))],
])('nothing is new after %s', async (_, tidy) => {
  const repo = repository({ '.stylelintrc.json': { rules }, ...original });
  await tidy(repo);
  const { problems, summary } = await diffOf(repo, { scope: 'new' });
  expect(problems).toEqual([]);
  expect(summary.existing).toBeGreaterThan(200);
});
