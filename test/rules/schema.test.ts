import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { builtInRules } from '../../src/rules/index.js';
import { packageRoot } from '../support.js';

const schema = JSON.parse(fs.readFileSync(path.join(packageRoot, 'schema.json'), 'utf8'));
const accepts = new Ajv({ strictTuples: false, allowUnionTypes: true }).compile(schema);

test('the schema accepts the options of every example', () => {
  const asJson = (value) =>
    JSON.parse(JSON.stringify(value, (_, each) => (each instanceof RegExp ? String(each) : each)));
  const configs = [...builtInRules.values()].flatMap(({ name, examples }) =>
    examples.map(({ options = true }) => ({ rules: { [name]: asJson(options) } })),
  );
  expect(configs.filter((config) => !accepts(config))).toEqual([]);
});

test.each([
  [
    true,
    {
      rules: { 'scss/any': 1, 'block-no-empty': null },
      overrides: [{ files: '*.scss', customSyntax: 'postcss-scss' }],
    },
  ],
  [false, { rules: { 'block-no-emty': true } }],
  [false, { rules: { 'color-hex-length': 'shrt' } }],
  [false, { overrides: [{ files: '*', rules: { 'block-no-empty': [true, { severity: 'fatal' }] } }] }],
])('it answers %s for %j', (valid, config) => expect(accepts(config)).toBe(valid));
