import type { Example } from '../../core/rule.js';

const size = ['width', 'height'];
const TIGHT = 'a {\n  width: 0;\n  color: red;\n}';
const SPACED = 'a {\n  width: 0;\n\n  color: red;\n}';

export const propertyExamples: readonly Example[] = [
  { options: [['top', 'color']], bad: 'a { color: red; top: 0 }', good: 'a { top: 0; color: red }' },
  {
    options: [[{ groupName: 'size', order: 'flexible', properties: size }, 'color']],
    bad: 'a { height: 0; color: red; width: 0 }',
    good: 'a { height: 0; width: 0; color: red }',
  },
  { options: [['width', { emptyLineBefore: 'always', properties: ['color'] }]], bad: TIGHT, good: SPACED },
  { options: [[{ noEmptyLineBetween: true, properties: ['width', 'color'] }]], bad: SPACED, good: TIGHT },
  {
    options: [size, { unspecified: 'ignore' }],
    bad: 'a { height: 0; top: 0; width: 0 }',
    good: 'a { width: 0; top: 0; height: 0 }',
  },
  { options: [size, { unspecified: 'top' }], bad: 'a { width: 0; top: 0 }', good: 'a { top: 0; width: 0 }' },
  { options: [size, { unspecified: 'bottom' }], bad: 'a { top: 0; width: 0 }', good: 'a { width: 0; top: 0 }' },
  {
    options: [size, { unspecified: 'bottomAlphabetical' }],
    bad: 'a { width: 0; top: 0; left: 0 }',
    good: 'a { width: 0; left: 0; top: 0 }',
  },
  { options: [size, { emptyLineBeforeUnspecified: 'always' }], bad: TIGHT, good: SPACED },
  { options: [size, { emptyLineBeforeUnspecified: 'never' }], bad: SPACED, good: TIGHT },
  {
    options: [size, { emptyLineBeforeUnspecified: 'threshold', emptyLineMinimumPropertyThreshold: 3 }],
    bad: SPACED,
    good: TIGHT,
  },
];
