import { less, scss } from '../harness.js';
import { testFamily } from './table.js';

testFamily('value-list-comma', [
  ['newline-after', 'always', 'p { mask: a«, »b }', 'p { mask: a,\n b }'],
  ['space-after', 'always', 'p { mask: url(a,b)«,»"c,d" /* e,f */ }', 'p { mask: url(a,b), "c,d" /* e,f */ }'],
  ['space-after', 'always', 'p { @list: a,b; mask+: a,b }', undefined, less],
  ['space-after', 'always', 'p { content: "#{join($a, "«,»")}" }', undefined, scss],
  ['space-after', 'never-single-line', 'p { mask: a«, »b; font:\n a, b }', 'p { mask: a,b; font:\n a, b }'],
  ['space-before', 'never', 'p { mask: a «,» b // why\n «,» c }', 'p { mask: a, b // why\n , c }', scss],
  ['newline-after', 'always-multi-line', 'p { mask: a, /* a */\n b«, \n »c }', 'p { mask: a, /* a */\n b,\n \n c }'],
  ['newline-after', 'always', 'p { mask: a, // why\n b }', undefined, scss],
  ['newline-before', 'always', 'p { mask: a\n , b«,» c }', 'p { mask: a\n , b\n, c }'],
  ['newline-after', 'never-multi-line', 'p { mask: a, b } q { mask:\n a«, »b }', 'p { mask: a, b } q { mask:\n a,b }'],
  [
    'newline-before',
    'always-multi-line',
    'p { mask: a , b } q { mask:\n a «,» b }',
    'p { mask: a , b } q { mask:\n a\n , b }',
  ],
  [
    'newline-before',
    'never-multi-line',
    'p { mask: a , b } q { mask:\n a «,» b }',
    'p { mask: a , b } q { mask:\n a, b }',
  ],
  ['space-after', 'never', 'p { mask: a«, »b }', 'p { mask: a,b }'],
  ['space-after', 'always-single-line', 'p { mask: a«,»b } q { mask:\n a,b }', 'p { mask: a, b } q { mask:\n a,b }'],
  ['space-before', 'always', 'p { mask: a«,» b }', 'p { mask: a , b }'],
  [
    'space-before',
    'always-single-line',
    'p { mask: a«,» b } q { mask:\n a, b }',
    'p { mask: a , b } q { mask:\n a, b }',
  ],
  [
    'space-before',
    'never-single-line',
    'p { mask: a «,» b } q { mask:\n a , b }',
    'p { mask: a, b } q { mask:\n a , b }',
  ],
]);
