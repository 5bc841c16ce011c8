import { testFixKinds } from '../fix-kinds.js';
import { less, scss } from '../harness.js';

testFixKinds('color-function-notation', 'modern', {
  safe: [
    ['a { color: hsla(hue(red), 1%, 2%, 0.5) }', 'a { color: hsl(hue(red) 1% 2% / 0.5) }', scss],
    ['a { color: rgba(var(--r), 0, 0, var(--a)) }', 'a { color: rgb(var(--r) 0 0 / var(--a)) }'],
    ['a { color: rgba(1, 2, 3, 0.5) }', 'a { color: rgb(1 2 3 / 0.5) }', less],
  ],
  unsafe: [
    ['a { color: hsl(200, var(--sl), 0.5) }', 'a { color: hsl(200 var(--sl) 0.5) }'],
    ['a { color: hsl(200, 50, 50) }', 'a { color: hsl(200 50 50) }'],
    ['a { color: rgb(10%, 0, 0) }', 'a { color: rgb(10% 0 0) }'],
    ['a { color: rgba(1, 2, 3, fade(1)) }', 'a { color: rgb(1 2 3 / fade(1)) }', scss],
    ['a { color: rgba(1, 2, 3, 0.5) * 2 }', 'a { color: rgb(1 2 3 / 0.5) * 2 }', less],
  ],
  none: [['a { color: hsla(200, var(--sl), 0.5) }']],
});

testFixKinds('color-function-alias-notation', 'without-alpha', {
  safe: [
    ['a { color: rgba(1, 2, 3, 0.5) }', 'a { color: rgb(1, 2, 3, 0.5) }', scss],
    ['a { color: rgba(1 2 3 / 0.5) }', 'a { color: rgb(1 2 3 / 0.5) }', less],
  ],
  none: [['a { color: rgba(1, 2, 3, 0.5) }', less]],
});

testFixKinds('color-function-alias-notation', 'with-alpha', {
  safe: [['a { color: rgb(1, 2, 3) }', 'a { color: rgba(1, 2, 3) }', less]],
  unsafe: [['a { color: darken(rgb(1, 2, 3), 1%) }', 'a { color: darken(rgba(1, 2, 3), 1%) }', less]],
});

testFixKinds('alpha-value-notation', 'percentage', {
  safe: [
    ['a { opacity: var(--a, 0.5) }', 'a { opacity: var(--a, 50%) }'],
    ['$ink: rgba(0, 0, 0, 0.5);', '$ink: rgba(0, 0, 0, 50%);', scss],
  ],
  unsafe: [
    ['a { opacity: pick(1) }', 'a { opacity: pick(100%) }', scss],
    ['a { color: rgb(0 0 $blue / 0.5) }', 'a { color: rgb(0 0 $blue / 50%) }', scss],
  ],
  none: [['a { opacity: calc(1 / 2) }'], ['a { opacity: min(var(--a), 0.5) }']],
});

testFixKinds('color-hex-length', 'short', {
  unsafe: [['a { background: -moz-element(#aabbcc) }', 'a { background: -moz-element(#abc) }']],
});
