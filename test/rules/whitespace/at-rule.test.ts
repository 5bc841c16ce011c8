import { less } from '../harness.js';
import { testFamily } from './table.js';

testFamily('at-rule-name', [
  ['space-after', 'always', '@support«s»(top: 0) {} @font-face{}', '@supports (top: 0) {} @font-face{}'],
  ['space-after', 'always-single-line', '@laye«r  »a; @layer\n  b;', '@layer a; @layer\n  b;'],
  ['space-after', 'always', '@gap:1px; a { .mixin(); @rules(); }', undefined, less],
  ['newline-after', 'always', '@laye«r »a;', '@layer\n a;'],
  ['newline-after', 'always-multi-line', '@layer a; @laye«r »b,\n c;', '@layer a; @layer\n b,\n c;'],
]);

testFamily('at-rule-semicolon', [
  ['newline-after', 'always', '@layer a;« \n»p {}', '@layer a;\n \np {}'],
  ['newline-after', 'always', '@layer a;« »@layer b; /* last */', '@layer a;\n @layer b; /* last */'],
  ['newline-after', 'always', '@layer a;« /* a */ »b {}', '@layer a; /* a */\n b {}'],
  ['space-before', 'always', '@layer «a;» b { @apply c }', '@layer a ; b { @apply c }'],
  ['space-before', 'never', '@layer a;\n\n@layer b« ;» p {}', '@layer a;\n\n@layer b; p {}'],
]);
