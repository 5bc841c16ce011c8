import { expect, test } from 'vitest';
import { project } from '../support.js';

test('under Stylelint 17, postcss-html for every file leaves stylesheets unchecked, with a note', () => {
  const config = { customSyntax: 'postcss-html', rules: { 'block-no-empty': true } };
  const p = project({ '.stylelintrc.json': config, 'a.scss': 'a {}', 'b.vue': '<style>b {}</style>' });
  expect(p.problems(['a.scss', 'b.vue'])).toEqual(['a.scss:1:3 block-no-empty', 'b.vue:1:10 block-no-empty']);
  p.write({ 'node_modules/stylelint/package.json': { name: 'stylelint', version: '17.6.0' } });
  const { stdout, stderr } = p.run(['a.scss', 'b.vue', '-f', 'json']);
  expect(p.list(JSON.parse(stdout))).toEqual(['b.vue:1:10 block-no-empty']);
  expect(stderr).toMatch(/^hemline: "postcss-html" finds no styles in \.scss files, so they are not checked\. .*\n$/);
});
