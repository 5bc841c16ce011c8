import { scss } from '../harness.js';
import { testFamily } from './table.js';

testFamily('block-opening-brace', [
  ['newline-after', 'never-multi-line', 'p {«\n  /* a */\n  »top: 0 }', 'p {  /* a */top: 0 }'],
  ['space-before', 'always', '«p{» top: 0 } q{}', 'p { top: 0 } q{}'],
  ['space-before', 'always', 'p«\r\n{» top: 0 }', 'p { top: 0 }'],
  ['space-before', 'never', 'p /* a */« {» top: 0 }', 'p /* a */{ top: 0 }'],
  ['space-before', 'always-multi-line', 'p{ top: 0 } «q{»\ntop: 0 }', 'p{ top: 0 } q {\ntop: 0 }'],
  ['space-before', ['always', { ignoreSelectors: '/^p/', ignoreAtRules: 'layer' }], '@layer a{ p{ top: 0 } }'],
  ['space-before', 'always', 'p // why«\n{» top: 0 }', undefined, scss],
  ['space-after', 'never-single-line', 'p {« »top: 0 } q { top: 0\n}', 'p {top: 0 } q { top: 0\n}'],
  ['space-after', ['always', { ignore: 'at-rules' }], '@layer a {p {«t»op: 0}}', '@layer a {p { top: 0}}'],
  ['newline-before', 'always', 'p« {» top: 0 } q\n  { top: 0 }', 'p\n { top: 0 } q\n  { top: 0 }'],
  ['newline-after', 'always', 'p { /* a */\n top: 0 } q {\n /* b */ top: 0 } s { /* c */ }'],
  ['newline-after', 'always', 'p {«  \n »top: 0 }', 'p {\n top: 0 }'],
  ['newline-after', 'never-multi-line', 'p {«\n/* a */\n»top: 0;\n}', 'p {/* a */top: 0;\n}'],
  ['newline-after', ['always', { ignore: 'rules' }], '@layer a {« »p { top: 0 } }', '@layer a {\n p { top: 0 } }'],
]);

testFamily('block-closing-brace', [
  ['space-before', 'always-single-line', 'p { top: «0}» q {}', 'p { top: 0 } q {}'],
  ['space-before', 'never', 'p { top: 0; // why«\n}»', undefined, scss],
  ['space-after', 'always', 'p {}«q» {}; s {}', 'p {} q {}; s {}'],
  ['space-after', 'never-multi-line', 'p {} q {\n}« »s {}', 'p {} q {\n}s {}'],
  ['newline-before', 'always', 'p { top: 0;;\n} q { --a: 0\n} s { @apply b\n}'],
  ['newline-before', 'always', 'p { top: 0 !important /* a */ «\n}»', 'p { top: 0 !important /* a */\n}'],
  ['newline-before', 'always-multi-line', 'p { top: 0 } q {\ntop: «0}»', 'p { top: 0 } q {\ntop: 0\n}'],
  ['newline-before', 'never-multi-line', 'p {\ntop: 0; ;« }»', 'p {\ntop: 0;;}'],
  ['newline-after', 'always', 'p {} /* a */\nq {};\ns {} /* last */'],
  ['newline-after', 'always', 'p {}« /* a */ »q {}', 'p {} /* a */\n q {}'],
  ['newline-after', 'never-single-line', 'p {}«\n»q {\n}\ns {}', 'p {}q {\n}\ns {}'],
  ['newline-after', ['always', { ignoreAtRules: ['if'] }], '@if $a {} @else {}', undefined, scss],
  ['newline-after', 'always', 'p { margin: 0 { top: 1px } top: 0 } // why\nq {}', undefined, scss],
]);
