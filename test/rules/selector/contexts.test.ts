import { expect, test } from 'vitest';
import { lint } from '../../../src/index.js';

const rules = { 'no-descending-specificity': true, 'no-duplicate-selectors': true };

test.each([
  [17, 'postcss-less', "// it's", [5]],
  [17, 'postcss-less', '// \'a\' and "b"', [3, 4, 5]],
  [17, 'postcss-less', '// 1"', [3, 4, 5]],
  [17, 'postcss-less', "/* it's */", [3, 4, 5]],
  [17, 'postcss-scss', "// it's", [3, 4, 5]],
  [18, 'postcss-less', "// it's", [3, 4, 5]],
])('under %i with %s, after %s the lines %j have a problem', async (stylelintVersion, customSyntax, comment, lines) => {
  const code = ['b {} nav p { top: 0 }', comment, "p { content: '' }", 'b {}', 'b {}'].join('\n');
  const { results } = await lint({ code, customSyntax, config: { rules, stylelintVersion } });
  expect(results[0].warnings.map(({ line }) => line)).toEqual(lines);
});
