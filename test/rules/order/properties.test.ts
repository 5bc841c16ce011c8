import { describe, expect, test } from 'vitest';
import { check, checker } from '../harness.js';

const name = 'order/properties-order';
const size = ['width', 'height'];

describe('the order', () => {
  test.each([
    [[size], 'a { height: 0; «width: 0» }', 'a { width: 0; height: 0 }'],
    [[size], 'a { height: 0; top: 0; «WIDTH: 0;» }', 'a { WIDTH: 0; height: 0; top: 0; }'],
    [[size], 'a { top: 0; width: 0; left: 0; height: 0 }'],
    [[['mask']], 'a { mask: none; «-webkit-mask: none;» }', 'a { -webkit-mask: none; mask: none; }'],
    [
      [['font-smoothing', 'top']],
      'a { top: 0; «-moz-osx-font-smoothing: auto;» }',
      'a { -moz-osx-font-smoothing: auto; top: 0; }',
    ],
    [[[{ order: 'flexible', properties: size }, 'top']], 'a { height: 0; width: 0; top: 0 }'],
    [[[{ order: 'flexible', properties: size }, 'top']], 'a { top: 0; «height: 0;» }', 'a { height: 0; top: 0; }'],
    [[size, { unspecified: 'top' }], 'a { width: 0; «top: 0;» }', 'a { top: 0; width: 0; }'],
    [[size, { unspecified: 'top' }], 'a { top: 0; left: 0; width: 0 }'],
    [[size, { unspecified: 'bottom' }], 'a { top: 0; «width: 0;» }', 'a { width: 0; top: 0; }'],
    [[size, { unspecified: 'bottom' }], 'a { width: 0; top: 0; left: 0 }'],
    [
      [size, { unspecified: 'bottomAlphabetical' }],
      'a { width: 0; top: 0; «left: 0;» }',
      'a { width: 0; left: 0; top: 0; }',
    ],
    [[size, { unspecified: 'bottomAlphabetical' }], 'a { left: 0; «width: 0;» }', 'a { width: 0; left: 0; }'],
  ])('%j: %s', (...[setting, marked, fixed]) => check(name, setting, marked, { fixed }));

  test('a message names the group', async () => {
    const lint = await checker(name, [[{ groupName: 'size', properties: size }, 'top']]);
    expect(lint('a { top: 0; width: 0 }')[0].text).toBe(`Put width before top, in the group "size" (${name})`);
  });

  test('a wrong item is named', () =>
    expect(checker(name, [['top', { properties: size, emptyLineBefore: 'yes' }]])).rejects.toThrow(
      'at item 2 in "emptyLineBefore" must be',
    ));
});

describe('empty lines', () => {
  const groups = (emptyLineBefore, options = {}) => [
    [{ properties: size }, { emptyLineBefore, properties: ['top'] }, 'left'],
    options,
  ];
  const threshold = { emptyLineMinimumPropertyThreshold: 3 };

  test.each([
    [groups('always'), 'a {\nwidth: 0;\n«top: 0;»\nleft: 0;\n}', 'a {\nwidth: 0;\n\ntop: 0;\nleft: 0;\n}'],
    [groups('always'), 'a {\nwidth: 0; /* a */\n«left: 0;»\n}', 'a {\nwidth: 0; /* a */\n\nleft: 0;\n}'],
    [groups('always'), 'a {\nwidth: 0;\n/* a */\ntop: 0;\n}'],
    [groups('always'), 'a {\n\n«top: 0;»\n} b {\n\n«left: 0;»\n}', 'a {\ntop: 0;\n} b {\nleft: 0;\n}'],
    [groups('always'), 'a {\ntop: 0;\n«width: 0;»\n}', 'a {\nwidth: 0;\n\ntop: 0;\n}'],
    [groups('never'), 'a {\nwidth: 0;\n\n«top: 0;»\n\nleft: 0;\n}', 'a {\nwidth: 0;\ntop: 0;\n\nleft: 0;\n}'],
    [groups('threshold', threshold), 'a {\nwidth: 0;\n\n«top: 0;»\n}', 'a {\nwidth: 0;\ntop: 0;\n}'],
    [
      groups('threshold', threshold),
      'a {\nwidth: 0;\n«top: 0;»\nleft: 0;\n}',
      'a {\nwidth: 0;\n\ntop: 0;\nleft: 0;\n}',
    ],
    [
      [[{ noEmptyLineBetween: true, properties: size }]],
      'a {\nwidth: 0;\n\n«height: 0;»\n\ntop: 0;\n}',
      'a {\nwidth: 0;\nheight: 0;\n\ntop: 0;\n}',
    ],
    [
      [size, { emptyLineBeforeUnspecified: 'always' }],
      'a {\nwidth: 0;\n«top: 0;»\nleft: 0;\n}',
      'a {\nwidth: 0;\n\ntop: 0;\nleft: 0;\n}',
    ],
    [[size, { emptyLineBeforeUnspecified: 'never' }], 'a {\nwidth: 0;\n\n«top: 0;»\n}', 'a {\nwidth: 0;\ntop: 0;\n}'],
    [
      [size, { emptyLineBeforeUnspecified: 'threshold', ...threshold }],
      'a {\nwidth: 0;\n«top: 0;»\nleft: 0;\n}',
      'a {\nwidth: 0;\n\ntop: 0;\nleft: 0;\n}',
    ],
  ])('%j: %j', (...[setting, marked, fixed]) => check(name, setting, marked, { fixed }));
});
