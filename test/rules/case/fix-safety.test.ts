import { testFixKinds } from '../fix-kinds.js';
import { less, scss } from '../harness.js';

testFixKinds('value-keyword-case', 'lower', {
  safe: [
    [
      'a { display: Block; fill: currentColor; -webkit-appearance: None }',
      'a { display: block; fill: currentcolor; -webkit-appearance: none }',
    ],
    [
      'a { transition: Opacity 1s Ease; container: a / Size }',
      'a { transition: opacity 1s ease; container: a / size }',
    ],
    ['a { background: linear-gradient(To Top, Red, tan) }', 'a { background: linear-gradient(to top, red, tan) }'],
    [
      'a { --font: Segoe UI, sans-serif; --ink: currentColor }',
      'a { --font: segoe ui, sans-serif; --ink: currentcolor }',
    ],
    ['$text: optimizeSpeed;', '$text: optimizespeed;', scss],
    ['$font: Arial, serif;', '$font: arial, serif;', scss],
  ],
  unsafe: [
    ['a { grid-template-columns: [mainStart] 1fr }', 'a { grid-template-columns: [mainstart] 1fr }'],
    ['a { grid-template-columns: repeat(2, [a Red b] 1fr) }', 'a { grid-template-columns: repeat(2, [a red b] 1fr) }'],
    ['a { container: Size / size }', 'a { container: size / size }'],
    ['a { counter-set: Page 1; view-transition-name: Hero }', 'a { counter-set: page 1; view-transition-name: hero }'],
    ['a { -webkit-animation: fadeIn 1s }', 'a { -webkit-animation: fadein 1s }'],
    ['a { transition: --myTint 1s }', 'a { transition: --mytint 1s }'],
    ['a { --area: Content }', 'a { --area: content }'],
    ['a { --font: BlinkMacSystemFont, serif }', 'a { --font: blinkmacsystemfont, serif }'],
    ['a { composes: Flex; color: brandRed }', 'a { composes: flex; color: brandred }'],
    ['a { color: v-bind(Red); background: paint(Circle) }', 'a { color: v-bind(red); background: paint(circle) }'],
    [':export { color: Red }', ':export { color: red }'],
    ['@counter-style a { symbols: A }', '@counter-style a { symbols: a }'],
    ['$map: (Top: 1);', '$map: (top: 1);', scss],
    ['$side: Left;', '$side: left;', scss],
    ['a { top: pick(Auto) }', 'a { top: pick(auto) }', scss],
  ],
});

testFixKinds('function-name-case', 'lower', {
  safe: [
    ['a { top: CALC(1px) }', 'a { top: calc(1px) }'],
    ['a { color: RGBA(0, 0, 0, 1) }', 'a { color: rgba(0, 0, 0, 1) }', less],
  ],
  unsafe: [
    ['a { top: --myGap(1) }', 'a { top: --mygap(1) }'],
    ['a { top: toRem(1) }', 'a { top: torem(1) }'],
    ['a { color: RGBA(var(--rgb), 1) }', 'a { color: rgba(var(--rgb), 1) }', scss],
  ],
});

testFixKinds('unit-case', 'lower', {
  safe: [['a { top: 1PX; left: calc(1EM + $a) }', 'a { top: 1px; left: calc(1em + $a) }', scss]],
  unsafe: [
    ['a { top: $a + 1PX }', 'a { top: $a + 1px }', scss],
    ['$gap: 1PX;', '$gap: 1px;', scss],
    ['a { top: size(2XL) }', 'a { top: size(2xl) }'],
  ],
});

testFixKinds('color-hex-case', 'lower', {
  safe: [['$ink: #FFF;', '$ink: #fff;', scss]],
  unsafe: [
    ['a { background: element(#Fab) }', 'a { background: element(#fab) }'],
    ['a { color: #Theme[ink] }', 'a { color: #theme[ink] }', less],
  ],
});

testFixKinds('at-rule-name-case', 'lower', {
  safe: [['@Media print {}', '@media print {}', scss]],
  unsafe: [
    ['a { @Media print { top: 0 } }', 'a { @media print { top: 0 } }', scss],
    ['@Import "a.css";', '@import "a.css";'],
    ['@Tailwind base;', '@tailwind base;'],
  ],
});

testFixKinds('property-case', 'lower', {
  safe: [['a { Top: 0 }', 'a { top: 0 }']],
  unsafe: [
    [':export { Top: 0 }', ':export { top: 0 }'],
    ['a { Top: 0; left: $Top }', 'a { top: 0; left: $Top }', less],
    ['a { mainColor: red }', 'a { maincolor: red }'],
  ],
});

testFixKinds('selector-pseudo-class-case', 'upper', {
  safe: [['a:hover {}', 'a:HOVER {}']],
  unsafe: [
    [':global(.a) {}', ':GLOBAL(.a) {}'],
    ['.a:hover {} .b { &:extend(.a:hover); }', '.a:HOVER {} .b { &:extend(.a:hover); }', less],
  ],
});

testFixKinds('selector-type-case', 'lower', {
  safe: [['A {}', 'a {}']],
  unsafe: [
    ['StackLayout {}', 'stacklayout {}'],
    ['DIV {} .b { &:extend(DIV); }', 'div {} .b { &:extend(DIV); }', less],
  ],
});
