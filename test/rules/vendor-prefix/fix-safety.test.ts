import { testFixKinds } from '../fix-kinds.js';
import { scss } from '../harness.js';

testFixKinds('property-no-vendor-prefix', true, {
  safe: [
    ['a { -webkit-transform: none }', 'a { transform: none }'],
    ['a { -moz-appearance: none; appearance: none }', 'a { appearance: none; appearance: none }'],
    [
      'a { transform: none; -ms-transform: none; -o-transform: none }',
      'a { transform: none; transform: none; transform: none }',
    ],
    [
      'a { -o-transition: -o-transform 1s; transition: transform 1s }',
      'a { transition: -o-transform 1s; transition: transform 1s }',
    ],
    [
      'a { -webkit-border-radius: 1px 2px; border-radius: 1px 2px }',
      'a { border-radius: 1px 2px; border-radius: 1px 2px }',
    ],
  ],
  unsafe: [
    ['a { -moz-appearance: textfield }', 'a { appearance: textfield }'],
    ['a { -webkit-columns: 2 }', 'a { columns: 2 }'],
    ['a { flex: 1 1 0%; -ms-flex: 1 1 auto }', 'a { flex: 1 1 0%; flex: 1 1 auto }'],
    ['a { flex: 1; flex-grow: 2; -ms-flex: 1 }', 'a { flex: 1; flex-grow: 2; flex: 1 }'],
    ['a { -ms-order: 1 !important; order: 1 }', 'a { order: 1 !important; order: 1 }'],
    ['a { -webkit-border-radius: 1px 2px }', 'a { border-radius: 1px 2px }'],
    ['a { -webkit-user-select: none; user-select: none }', 'a { user-select: none; user-select: none }'],
  ],
  none: [
    ['a { -webkit-mask-composite: xor }'],
    ['a { -ms-filter: "progid:A.B()" }'],
    ['a { -ms-grid-row-align: center }'],
  ],
});

testFixKinds('value-no-vendor-prefix', true, {
  safe: [
    ['a { display: -webkit-flex }', 'a { display: flex }'],
    ['a { position: -webkit-sticky; position: sticky }', 'a { position: sticky; position: sticky }'],
    ['a { background: -webkit-linear-gradient(red, blue) }', 'a { background: linear-gradient(red, blue) }'],
  ],
  unsafe: [
    ['a { top: -moz-calc(1px); top: -moz-calc(1px) }', 'a { top: calc(1px); top: calc(1px) }'],
    ['a { position: -webkit-sticky }', 'a { position: sticky }'],
    ['a { width: 100%; width: -moz-fit-content }', 'a { width: 100%; width: fit-content }'],
    [
      'a { background: -webkit-linear-gradient($from, red, blue) }',
      'a { background: linear-gradient($from, red, blue) }',
      scss,
    ],
  ],
  none: [
    ['a { background: -webkit-linear-gradient(top, red, blue) }'],
    ['a { background: -webkit-linear-gradient(0deg, red, blue) }'],
    ['a { background: -moz-radial-gradient(center, red, blue) }'],
  ],
});

testFixKinds('at-rule-no-vendor-prefix', true, {
  safe: [
    ['@-webkit-keyframes a { to { top: 0 } }', '@keyframes a { to { top: 0 } }'],
    [
      '@-moz-keyframes a { to { top: 0 } } @keyframes a { to { left: 0 } }',
      '@keyframes a { to { top: 0 } } @keyframes a { to { left: 0 } }',
    ],
    [
      '@keyframes a { to { top: 0 } } @-o-keyframes a { to { top: 0 } }',
      '@keyframes a { to { top: 0 } } @keyframes a { to { top: 0 } }',
    ],
  ],
  unsafe: [
    ['@-moz-keyframes a { to { top: 0 } }', '@keyframes a { to { top: 0 } }'],
    [
      '@keyframes a { to { top: 0 } } @-webkit-keyframes a { to { left: 0 } }',
      '@keyframes a { to { top: 0 } } @keyframes a { to { left: 0 } }',
    ],
  ],
  none: [['@-moz-document url-prefix() {}'], ['@-ms-viewport { width: device-width }']],
});

testFixKinds('selector-no-vendor-prefix', true, {
  safe: [
    [
      '::-moz-selection { color: red } ::selection { color: red }',
      '::selection { color: red } ::selection { color: red }',
    ],
  ],
  unsafe: [
    [
      '::-moz-selection { color: red } ::selection { color: blue }',
      '::selection { color: red } ::selection { color: blue }',
    ],
    ['a, a::-moz-placeholder { color: red }', 'a, a::placeholder { color: red }'],
  ],
});
