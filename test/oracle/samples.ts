// Our sample stylesheets, the ways to fix them, and their compilers.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import less from 'less';
import * as sass from 'sass';
import { fixUntilSettled } from '../../src/core/fix.js';
import { activate } from '../../src/core/settings.js';
import { builtInRules } from '../../src/rules/index.js';
import { memoizeByObject } from '../../src/syntax/object-memo.js';
import { builtInSyntaxes } from '../../src/syntax/syntaxes.js';
import { checkText } from '../check-text.js';

const folder = new URL('fixtures/', import.meta.url);

const SYNTAXES = { '.css': 'postcss', '.scss': 'postcss-scss', '.less': 'postcss-less' };

export const samples = readdirSync(folder)
  .filter((name) => path.extname(name) in SYNTAXES)
  .map((name) => ({ name, text: readFileSync(new URL(name, folder), 'utf8') }));

/** Every fixing rule with each setting that its examples show, so that a new rule or option joins by itself. */
const settings = [...builtInRules.values()]
  .filter(({ fixable }) => fixable)
  .flatMap(({ name, examples }) => {
    const byText = new Map(examples.map(({ options = true }) => [JSON.stringify(options), options]));
    return [...byText.values()].map((setting) => [name, setting]);
  });

/** The rules that rewrite more than whitespace, as most projects set them. Their fixes follow from each other. */
export const TOGETHER = {
  'alpha-value-notation': 'percentage',
  'at-rule-no-vendor-prefix': true,
  'color-function-alias-notation': 'without-alpha',
  'color-function-notation': 'modern',
  'color-hex-length': 'short',
  'declaration-block-no-duplicate-properties': true,
  'declaration-block-no-redundant-longhand-properties': true,
  'declaration-property-value-keyword-no-deprecated': true,
  'font-family-name-quotes': 'always-where-recommended',
  'function-calc-no-unspaced-operator': true,
  'function-name-case': 'lower',
  'hue-degree-notation': 'angle',
  'length-zero-no-unit': true,
  'media-feature-range-notation': 'context',
  'order/properties-alphabetical-order': true,
  'property-no-deprecated': true,
  'property-no-vendor-prefix': true,
  'selector-no-vendor-prefix': true,
  'selector-not-notation': 'complex',
  'selector-pseudo-element-colon-notation': 'double',
  'shorthand-property-no-redundant-values': true,
  'value-keyword-case': 'lower',
  'value-no-vendor-prefix': true,
};

/** The sample after `--fix` under these rules. */
export async function fix({ name, text }, config, unsafeFixes = false) {
  const parser = await builtInSyntaxes[SYNTAXES[path.extname(name)]]();
  const rules = Object.entries(config).map(([rule, setting]) => activate(builtInRules.get(rule), setting));
  const input = { rules, references: [], languageOptions: {}, path: name, open: () => undefined, unsafeFixes };
  return (await fixUntilSettled(text, (each) => ({ problems: checkText(each, parser, input) }))).text;
}

/** Each different text that the safe fixes make of the sample: under one rule at a time, and under many together. */
export const fixedVersions = memoizeByObject(async (sample) => {
  const versions = new Map();
  for (const config of [...settings.map(([rule, setting]) => ({ [rule]: setting })), TOGETHER]) {
    const text = await fix(sample, config);
    const label = config === TOGETHER ? 'all together' : JSON.stringify(config);
    if (text !== sample.text && !versions.has(text)) versions.set(text, { label, text });
  }
  return [...versions.values()];
});

/** The CSS that a browser would get. Sass compresses it, as a build for production does. */
export async function compile(name, text) {
  if (name.endsWith('.less')) return (await less.render(text)).css;
  return name.endsWith('.scss')
    ? sass.compileString(text, { style: 'compressed', logger: sass.Logger.silent }).css
    : text;
}
