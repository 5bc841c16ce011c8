import postcss from 'postcss';
import { expect, test, vi } from 'vitest';
import { skippingPlainText } from '../../src/syntax/without-styles.js';

test.each([
  ['postcss-markdown', '# Styles\n```js\na\n```', false],
  ['postcss-markdown', '```SCSS\na {}\n```', true],
  ['postcss-markdown', '~~~ less\na {}\n~~~', true],
  ['postcss-markdown', '<p STYLE = "top: 0">', true],
  ['postcss-markdown', '<style>a {}</style>', true],
  ['postcss-styled-syntax', 'export const a = 1;', false],
  ['postcss-styled-syntax', 'css`top: 0`', true],
  ['postcss-styled-syntax', 'styled.a(() => `top: 0`)', true],
  ['postcss-styled-syntax', 'const url = `/a/${b}`;', false],
  ['postcss-html', '<p :style="a" data-style="b">', false],
  ['postcss-html', '<p id="a"style="top: 0">', true],
  ['postcss-html', '<STYLE>a {}</STYLE>', true],
  ['postcss-other', 'anything', true],
])('%s, given %j, is run: %s', (name, text, isRun) => {
  const parse = vi.fn(() => postcss.document());
  const document = skippingPlainText({ parse }, name).parse(text, {});
  expect([parse.mock.calls.length, document.type]).toEqual([Number(isRun), 'document']);
});
