import { less, scss } from '../harness.js';
import { testFamily } from './table.js';

testFamily('function-comma', [
  ['space-after', 'always', 'p { top: min(0,/* a */ /* b */1px) }'],
  ['space-after', 'always', 'p { top: min(0«, /* a */\n»1px) }'],
  ['space-after', 'never', 'p { top: min(0«, /* a */ /* b */ »1px) }', 'p { top: min(0,/* a *//* b */1px) }'],
  [
    'space-after',
    'always',
    'p { top: min(1px«,»2px) url(a,b) var(--a,) }',
    'p { top: min(1px, 2px) url(a,b) var(--a,) }',
  ],
  ['space-after', 'always', '$map: (a: 1,b: min(1,/* a */ 2));', undefined, scss],
  ['space-after', 'always', 'p { top: min(1px«, // why\n»2px) }', undefined, less],
  ['space-after', 'never-single-line', 'p { top: min(0,\n max(1px«, »2px)) }', 'p { top: min(0,\n max(1px,2px)) }'],
  ['space-before', 'never', 'p { top: min(1px «,» 2px) }', 'p { top: min(1px, 2px) }'],
  [
    'newline-after',
    'always-multi-line',
    'p { top: min(0, /* a */\n 1px«, »2px) }',
    'p { top: min(0, /* a */\n 1px,\n2px) }',
  ],
  ['newline-before', 'always', 'p { top: min(0\n  , 1px «,» 2px) }', 'p { top: min(0\n  , 1px\n, 2px) }'],
  ['newline-after', 'always', 'p { top: min(0«, »1px) }', 'p { top: min(0,\n1px) }'],
  [
    'newline-after',
    'never-multi-line',
    'p { top: min(0, 1px) } q { top: max(\n0«, »1px) }',
    'p { top: min(0, 1px) } q { top: max(\n0,1px) }',
  ],
  [
    'newline-before',
    'always-multi-line',
    'p { top: min(0 , 1px) } q { top: max(\n0 «,» 1px) }',
    'p { top: min(0 , 1px) } q { top: max(\n0\n, 1px) }',
  ],
  [
    'newline-before',
    'never-multi-line',
    'p { top: min(0 , 1px) } q { top: max(\n0 «,» 1px) }',
    'p { top: min(0 , 1px) } q { top: max(\n0, 1px) }',
  ],
  [
    'space-after',
    'always-single-line',
    'p { top: min(0«,»1px) } q { top: max(\n0,1px) }',
    'p { top: min(0, 1px) } q { top: max(\n0,1px) }',
  ],
  ['space-before', 'always', 'p { top: min(0«,» 1px) }', 'p { top: min(0 , 1px) }'],
  [
    'space-before',
    'always-single-line',
    'p { top: min(0«,» 1px) } q { top: max(\n0, 1px) }',
    'p { top: min(0 , 1px) } q { top: max(\n0, 1px) }',
  ],
  [
    'space-before',
    'never-single-line',
    'p { top: min(0 «,» 1px) } q { top: max(\n0 , 1px) }',
    'p { top: min(0, 1px) } q { top: max(\n0 , 1px) }',
  ],
]);

testFamily('function-parentheses', [
  ['space-inside', 'never-single-line', 'p { top: abs(« »0) max( 0,\n1px) }', 'p { top: abs(0) max( 0,\n1px) }'],
  ['newline-inside', 'always', 'p { top: abs(«/»* a */1px\n) }', 'p { top: abs(\n/* a */1px\n) }'],
  ['newline-inside', 'never-multi-line', 'p { top: abs(«\n»/* a */ 1px) }', 'p { top: abs(/* a */1px) }'],
  ['space-inside', 'always', 'p { top: abs(«1»p«x)» env() }', 'p { top: abs( 1px ) env() }'],
  ['space-inside', 'never', 'p { top: calc(« »( 1px )« )» }', 'p { top: calc(( 1px )) }'],
  ['space-inside', 'never-single-line', 'p { top: abs( 1px\n) }'],
  ['newline-inside', 'always-multi-line', 'p { top: abs( /* a */\n1p«x)» }', 'p { top: abs( /* a */\n1px\n) }'],
  ['newline-inside', 'always', 'p { mask: url(«/»/a.tes«t)» }', 'p { mask: url(\n//a.test\n) }'],
  ['newline-inside', 'never-multi-line', 'p { top: min(«/* a */ »0,\n1px« )» }', 'p { top: min(/* a */0,\n1px) }'],
  [
    'space-inside',
    'always-single-line',
    'p { top: abs(««0»)» } q { top: max(0,\n1px) }',
    'p { top: abs( 0 ) } q { top: max(0,\n1px) }',
  ],
]);

testFamily('function', [
  ['whitespace-after', 'always', 'p { inset: abs(1px)«0» abs(1px)/2 }', 'p { inset: abs(1px) 0 abs(1px)/2 }'],
  ['whitespace-after', 'always', '@import url(a.css)«p»rint;', '@import url(a.css) print;'],
  ['whitespace-after', 'always', 'p { top: #{abs($a)}px; left: abs($a)«-»1 }', undefined, scss],
  ['whitespace-after', 'never', 'p { inset: abs(1px)« »0 !important }', 'p { inset: abs(1px)0 !important }'],
  ['whitespace-after', 'never', 'p { top: calc(var(--a)« »+ 1px) }'],
]);
