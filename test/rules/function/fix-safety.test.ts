import { testFixKinds } from '../fix-kinds.js';
import { html, scss } from '../harness.js';

testFixKinds('function-url-quotes', 'always', {
  safe: [['<a style="mask: url(a.svg)"></a>', '<a style="mask: url(\'a.svg\')"></a>', html]],
  none: [["a { mask: url(a'b') }"]],
});

testFixKinds('function-url-quotes', 'never', {
  safe: [['a { mask: url("a?$b=1") }', 'a { mask: url(a?$b=1) }']],
  none: [['a { mask: url("a?$b=1") }', scss]],
});

testFixKinds('function-calc-no-unspaced-operator', true, {
  safe: [['a { top: calc(1px  + 2px) }', 'a { top: calc(1px + 2px) }']],
  unsafe: [['a { top: calc(1px+ 2px) }', 'a { top: calc(1px + 2px) }']],
});
