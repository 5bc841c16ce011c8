import { expect, test } from 'vitest';
import { loadsOf, namespaceOf } from '../../../src/css/sass/loads.js';

const read = (name, text) => loadsOf({ name, prelude: { text } } as never);

test.each([
  ['"sass:math"', 'math'],
  ['"../lib/_colors.import.scss"', 'colors'],
  ['"colors" /* short */ as c', 'c'],
  ['"colors" as * with ($a: 1)', '*'],
])('names the module of @use %s', (prelude, namespace) => {
  expect(read('use', prelude).map(namespaceOf)).toEqual([namespace]);
});

test('reads the clauses of @forward', () => {
  expect(read('forward', '"list" as list-* hide reset, $gap with ($a: 1 !default)')).toMatchObject([
    {
      url: { text: 'list', from: 1 },
      alias: { text: 'list-*' },
      filter: { shows: false, names: ['reset', '$gap'] },
      configuration: { type: 'map' },
    },
  ]);
});

test('tells the imports of Sass from those of CSS', () => {
  const loads = read('import', '"a", "b.css", url( c ), url("d"), "//e", "f" screen, print');
  expect(loads.map(({ url, isCss }) => `${url.text} ${isCss}`).join()).toBe(
    'a false,b.css true,c true,d true,//e true,f true',
  );
});
