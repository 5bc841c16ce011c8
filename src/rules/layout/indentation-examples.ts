import type { Example } from '../../core/rule.js';

const prelude = (indent: string) => `@media print,\n${indent}screen {\n}`;
const value = (indent: string) => `a {\n  mask: none,\n${indent}none;\n}`;
const call = (inside: string, closing: string) => `a {\n  top: abs(\n${inside}1px\n${closing});\n}`;
const embedded = (indent: string) => `<style>\n${indent}a {}\n${indent}b {}\n</style>`;
const FLAT = 'a {\ntop: 0;\n}';
const html = 'postcss-html';

export const indentationExamples: readonly Example[] = [
  { options: 2, bad: FLAT, good: 'a {\n  top: 0;\n}' },
  { options: 'tab', bad: 'a {\n  top: 0;\n}', good: 'a {\n\ttop: 0;\n}' },
  { options: [2, { baseIndentLevel: 1 }], bad: embedded(''), good: embedded('  '), syntax: html },
  {
    options: [2, { baseIndentLevel: 'auto' }],
    bad: '<style>\n  a {}\n    b {}\n</style>',
    good: embedded('    '),
    syntax: html,
  },
  { options: [2, { except: ['block'] }], bad: '@media print {\n  a {}\n}', good: '@media print {\na {}\n}' },
  { options: [2, { except: ['param'] }], bad: prelude('  '), good: prelude('') },
  { options: [2, { except: ['value'] }], bad: value('    '), good: value('  ') },
  { options: [2, { ignore: ['inside-parens'] }], bad: FLAT, good: call('       ', '     ') },
  { options: [2, { ignore: ['param'] }], bad: FLAT, good: prelude('       ') },
  { options: [2, { ignore: ['value'] }], bad: FLAT, good: value('        ') },
  { options: [2, { indentClosingBrace: true }], bad: 'a {\n  top: 0;\n}', good: 'a {\n  top: 0;\n  }' },
  { options: [2, { indentInsideParens: 'twice' }], bad: call('    ', '  '), good: call('      ', '    ') },
  {
    options: [2, { indentInsideParens: 'once-at-root-twice-in-block' }],
    bad: call('    ', '  '),
    good: `@supports (\n  top: 0\n) {}\n${call('      ', '    ')}`,
  },
];
