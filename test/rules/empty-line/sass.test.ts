import { describe, test } from 'vitest';
import { check, scss } from '../harness.js';

const except = (primary, ...keywords) => [primary, { except: keywords }];
const ignore = (primary, ...keywords) => [primary, { ignore: keywords }];

const testRule = (name, rows) =>
  describe(name, () =>
    test.each(rows)('%j: %j', (...[setting, marked, fixed]) => check(name, setting, marked, { ...scss, fixed })),
  );

testRule('scss/dollar-variable-empty-line-before', [
  ['always', '$a: 0;\n«$b: 0;» «$c: 0;»\nm.$d: 0;', '$a: 0;\n\n$b: 0;\n\n$c: 0;\nm.$d: 0;'],
  ['always', 'p {}\n \n«$a: 0;»', 'p {}\n\n \n$a: 0;'],
  ['never', '\n\n$a: 0;\n\n\n«$b: 0;»\n\np {}', '\n\n$a: 0;\n$b: 0;\n\np {}'],
  [except('always', 'first-nested'), 'p {\n\n  «$a: 0;»\n}', 'p {\n  $a: 0;\n}'],
  [except('never', 'first-nested'), 'p {\n  «$a: 0;»\n  $b: 0;\n}', 'p {\n\n  $a: 0;\n  $b: 0;\n}'],
  [except('always', 'after-comment'), 'p {} // a\n\n«$a: 0;»', 'p {} // a\n$a: 0;'],
  [except('always', 'after-dollar-variable'), '$a: 0;\n\n«$b: 0;»', '$a: 0;\n$b: 0;'],
  [except('never', 'after-comment', 'after-dollar-variable'), '// a\n«$a: 0;»\n«$b: 0;»', '// a\n\n$a: 0;\n\n$b: 0;'],
  [ignore('always', 'after-comment', 'after-dollar-variable'), '// a\n$a: 0;\n$b: 0;\n\n$c: 0;'],
  [ignore('always', 'inside-single-line-block'), 'p { $a: 0; } «$b: 0;»', 'p { $a: 0; }\n\n$b: 0;'],
]);

testRule('scss/dollar-variable-empty-line-after', [
  ['always', 'p {\n  «$a: 0;»\n}\n«$b: 0;»\n$c: 0;', 'p {\n  $a: 0;\n\n}\n$b: 0;\n\n$c: 0;'],
  ['never', '«$a: 0;»\n\np {}\n\n$b: 0;\n\n', '$a: 0;\np {}\n\n$b: 0;\n\n'],
  [except('always', 'last-nested'), 'p {\n  «$a: 0;»\n\n}', 'p {\n  $a: 0;\n}'],
  [except('never', 'last-nested'), 'p {\n  $a: 0;\n  «$b: 0;»\n}', 'p {\n  $a: 0;\n  $b: 0;\n\n}'],
  [except('always', 'before-comment'), '«$a: 0;»\n\n// b', '$a: 0;\n// b'],
  [except('always', 'before-dollar-variable'), '$a: 0;\n$b: 0;\n\n$c: 0;'],
  [except('never', 'before-dollar-variable'), '«$a: 0;»\n$b: 0;', '$a: 0;\n\n$b: 0;'],
  [ignore('always', 'before-comment'), '$a: 0; // b\n$c: 0;\n\n/* d */'],
  [ignore('always', 'inside-single-line-block'), 'p { $a: 0; top: 0 }'],
]);

testRule('scss/double-slash-comment-empty-line-before', [
  ['always', '// a\n«// b»\np {} // c\n/* d */', '// a\n\n// b\np {} // c\n/* d */'],
  ['never', 'p {}\n\n«/// a»\n\n/* b */', 'p {}\n/// a\n\n/* b */'],
  [except('always', 'first-nested'), 'p {\n\n  «// a»\n  «// b»\n}', 'p {\n  // a\n\n  // b\n}'],
  [except('never', 'first-nested'), 'p {\n  // a\n}'],
  [except('always', 'inside-block'), 'p {\n  top: 0;\n\n  «// a»\n}', 'p {\n  top: 0;\n  // a\n}'],
  [except('never', 'inside-block'), 'p {\n  «// a»\n}\n// b', 'p {\n\n  // a\n}\n// b'],
  [ignore('always', 'between-comments'), '/* a */\n// b\n// c'],
  [
    ignore('always', 'stylelint-commands'),
    'p {}\n// stylelint-disable color-named\n«// a»',
    'p {}\n// stylelint-disable color-named\n\n// a',
  ],
  [ignore('always', 'inside-block'), 'p {\n  // a\n}\n«// b»', 'p {\n  // a\n}\n\n// b'],
]);
