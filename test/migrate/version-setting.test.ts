import { expect, test } from 'vitest';
import { withVersion } from '../../src/migrate/version-setting.js';

test.each([
  ['a.json', '{\n    "rules": {}\n}\n', '{\n    "stylelintVersion": 15,\n    "rules": {}\n}\n'],
  ['a.json', '// {\r\n{\r\n\t"rules": {}\r\n}', '// {\r\n{\r\n\t"stylelintVersion": 15,\r\n\t"rules": {}\r\n}'],
  ['.stylelintrc', '{}', '{"stylelintVersion": 15}'],
  ['.stylelintrc', '# Ours\n---\nrules: {}\n', '# Ours\n---\nstylelintVersion: 15\nrules: {}\n'],
  [
    'package.json',
    '{"a": {}, "stylelint": { "rules": {} }}',
    '{"a": {}, "stylelint": { "stylelintVersion": 15, "rules": {} }}',
  ],
  ['a.js', 'module.exports = {\n  rules: {},\n};', 'module.exports = {\n  stylelintVersion: 15,\n  rules: {},\n};'],
  ['a.js', "export default { 'rules': {} }", "export default { 'stylelintVersion': 15, 'rules': {} }"],
  ['a.mjs', 'export default defineConfig({ rules });', 'export default defineConfig({ stylelintVersion: 15, rules });'],
  [
    'a.ts',
    'const other = { a };\nconst config: Config = { rules };\nexport default config;\n',
    'const other = { a };\nconst config: Config = { stylelintVersion: 15, rules };\nexport default config;\n',
  ],
  ['a.cjs', "module.exports = require('b');\n", "module.exports = { ...require('b'), stylelintVersion: 15 };\n"],
  [
    'a.js',
    "import b from 'b';\nexport default b;",
    "import b from 'b';\nexport default { ...b, stylelintVersion: 15 };",
  ],
])('adds the version to %s: %j', (file, text, changed) => expect(withVersion(file, text, 15)).toBe(changed));

test.each([
  ['a.js', "export { default } from 'b';"],
  ['a.js', 'module.exports = merge(a,\n b);'],
  ['package.json', '{ "stylelint": "./other.json" }'],
])('finds no place in %s: %j', (file, text) => expect(withVersion(file, text, 15)).toBeUndefined());
