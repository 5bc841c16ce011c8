import { testFixKinds } from '../fix-kinds.js';
import { less, scss } from '../harness.js';

testFixKinds('length-zero-no-unit', true, {
  safe: [
    ['a { top: var(--a, 0px); translate: 0px 1px }', 'a { top: var(--a, 0); translate: 0 1px }'],
    ['a { --shadow: 0px 1px red; --move: translateX(0px) }', 'a { --shadow: 0 1px red; --move: translateX(0) }'],
    [
      '@property --a { syntax: "<length>"; initial-value: 0px }',
      '@property --a { syntax: "<length>"; initial-value: 0 }',
    ],
    ['@mixin a { margin: 0px $gap }', '@mixin a { margin: 0 $gap }', scss],
  ],
  unsafe: [
    ['a { --gap: 0px }', 'a { --gap: 0 }'],
    ['a { --gap: var(--a, 0px) }', 'a { --gap: var(--a, 0) }'],
    ['a { --flex: 1 0px }', 'a { --flex: 1 0 }'],
    ['a { -webkit-flex: 1 0px }', 'a { -webkit-flex: 1 0 }'],
    ['@property --a { syntax: "*"; initial-value: 0px }', '@property --a { syntax: "*"; initial-value: 0 }'],
    ['@container style(--a: 0px) {}', '@container style(--a: 0) {}'],
    ['@function --a(--b: 0px) { result: 0px }', '@function --a(--b: 0) { result: 0 }'],
    ['a { #{$prefix}gap: 0px }', 'a { #{$prefix}gap: 0 }', scss],
    ['a { top: $a + 0px; left: pick(0px) }', 'a { top: $a + 0; left: pick(0) }', scss],
    ['a { @include b((gap: 0px)); }', 'a { @include b((gap: 0)); }', scss],
    ['a { top: (@a + 0px) }', 'a { top: (@a + 0) }', less],
  ],
  none: [['a { top: -webkit-calc(0px + 1px) }'], ['a { opacity: progress(1vw, 0px, 9px) }']],
});

testFixKinds('number-leading-zero', 'never', {
  safe: [['a { top: $a*0.5 }', 'a { top: $a*.5 }', scss]],
  unsafe: [['a { @apply px-0.5; }', 'a { @apply px-.5; }']],
});

testFixKinds('number-no-trailing-zeros', true, {
  safe: [['a { line-height: 1.0 }', 'a { line-height: 1 }']],
  unsafe: [['a { z-index: 1.0 }', 'a { z-index: 1 }']],
});
