import { html, scss } from '../harness.js';
import { testFamily } from './table.js';

testFamily('declaration-bang', [
  ['space-before', 'always', 'p { top: 0«!»important; content: "!" }', 'p { top: 0 !important; content: "!" }'],
  ['space-before', 'always', '$a: url(b!c)«!»default; $d: 1!=2;', '$a: url(b!c) !default; $d: 1!=2;', scss],
  ['space-after', 'always', '$a: 1 «!»default;', undefined, scss],
  ['space-after', 'never', 'p { top: 0 «!  »important }', 'p { top: 0 !important }'],
  ['space-before', 'never', 'p { top: 0 «!» important }', 'p { top: 0! important }'],
]);

testFamily('declaration-colon', [
  ['space-after', 'always', 'p { top:«0»; $a:0 }', 'p { top: 0; $a:0 }', scss],
  ['space-after', 'always', '<p style="top:«0»">', '<p style="top: 0">', html],
  ['space-after', 'always', 'p { --empty:« »; }'],
  ['space-after', 'always-single-line', 'p { top:«\n »0; margin:0\n 1px }', 'p { top: 0; margin:0\n 1px }'],
  ['space-after', 'never', 'p { margin:« »auto { top:0 } }', undefined, scss],
  ['space-before', 'never', 'p { top «/* : */ :» 0 }', 'p { top /* : */: 0 }'],
  ['newline-after', 'always', 'p { top: /* a */\n 0; left: /* b *«/ »0 }', 'p { top: /* a */\n 0; left: /* b */\n 0 }'],
  ['newline-after', 'always-multi-line', 'p { top: 0; margin«: »0\n 1px }', 'p { top: 0; margin:\n 0\n 1px }'],
  ['space-before', 'always', 'p { top:« »0 }', 'p { top : 0 }'],
]);

testFamily('declaration-block-semicolon', [
  ['space-after', 'always', 'p { top: 0;«l»eft: 0; }', 'p { top: 0; left: 0; }'],
  ['space-before', 'always', 'p { --a«:;» }', 'p { --a: ; }'],
  ['space-after', 'always-single-line', 'p { top: 0;«l»eft: 0;}', 'p { top: 0; left: 0;}'],
  ['space-after', 'always', '$a: 0;$b: 0;', undefined, scss],
  ['space-before', 'never', 'p { top: 0« ;» --empty:« ;» left: 0 }', 'p { top: 0; --empty: ; left: 0 }'],
  ['newline-after', 'always', 'p { top: 0; /* a */\n left: 0; /* b */ }'],
  [
    'newline-after',
    'always-multi-line',
    'p {\n top: 0;« »q { top: 0; left: 0 } }',
    'p {\n top: 0;\n q { top: 0; left: 0 } }',
  ],
  ['newline-after', 'never-multi-line', 'p { top: 0;« // why\n»left: 0 }', undefined, scss],
  ['newline-before', 'always', 'p { top: 0\n ; left: «0;» }', 'p { top: 0\n ; left: 0\n; }'],
  ['newline-after', 'always', 'p { top: 0;« »left: 0 }', 'p { top: 0;\n left: 0 }'],
  [
    'newline-before',
    'always-multi-line',
    'p { top: 0 ; left: 0 } q {\n top: 0« ;» left: 0 }',
    'p { top: 0 ; left: 0 } q {\n top: 0\n ; left: 0 }',
  ],
  [
    'newline-before',
    'never-multi-line',
    'p { top: 0 ; left: 0 } q {\n top: 0« ;» left: 0 }',
    'p { top: 0 ; left: 0 } q {\n top: 0; left: 0 }',
  ],
  ['space-after', 'never', 'p { top: 0;« »left: 0 }', 'p { top: 0;left: 0 }'],
  [
    'space-after',
    'never-single-line',
    'p { top: 0;« »left: 0 } q {\n top: 0; left: 0 }',
    'p { top: 0;left: 0 } q {\n top: 0; left: 0 }',
  ],
  [
    'space-before',
    'always-single-line',
    'p { top: «0;» left: 0 } q {\n top: 0; left: 0 }',
    'p { top: 0 ; left: 0 } q {\n top: 0; left: 0 }',
  ],
  [
    'space-before',
    'never-single-line',
    'p { top: 0« ;» left: 0 } q {\n top: 0 ; left: 0 }',
    'p { top: 0; left: 0 } q {\n top: 0 ; left: 0 }',
  ],
]);
