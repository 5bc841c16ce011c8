import { testFixKinds } from '../fix-kinds.js';
import { scss } from '../harness.js';

const english = { languageOptions: { directionality: { block: 'top-to-bottom', inline: 'left-to-right' } } };
const englishScss = { ...english, ...scss };

testFixKinds('property-layout-mappings', 'flow-relative', {
  safe: [['a { left: 0 }', 'a { inset-inline-start: 0 }', english]],
  unsafe: [
    ['[dir="rtl"] a { left: 0 }', '[dir="rtl"] a { inset-inline-start: 0 }', english],
    ['a { writing-mode: vertical-rl; width: 0 }', 'a { writing-mode: vertical-rl; inline-size: 0 }', english],
    ['a { margin: 0 $a }', 'a { margin-block: 0; margin-inline: $a }', englishScss],
  ],
  none: [['a { margin: { left: 0 } }', englishScss]],
});

testFixKinds('unit-layout-mappings', 'flow-relative', {
  unsafe: [['a { top: $a + 1vw }', 'a { top: $a + 1vi }', englishScss]],
});
