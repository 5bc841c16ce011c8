import { testFixKinds } from '../fix-kinds.js';
import { html, less, scss } from '../harness.js';

testFixKinds('font-family-name-quotes', 'always-where-required', {
  safe: [['a { font-family: "Arial Black" }', 'a { font-family: Arial Black }']],
  unsafe: [
    ['a { font-family: "Arial Black" }', 'a { font-family: Arial Black }', scss],
    ['a { font-family: "math" }', 'a { font-family: math }'],
    ['a { font-family: "inherit" }', 'a { font-family: inherit }'],
    ['a { font-family: "Open  Sans" }', 'a { font-family: Open  Sans }'],
    ['a { font-family: Exo 2b }', 'a { font-family: "Exo 2b" }'],
  ],
  none: [
    ['a { font-family: "initial", serif }'],
    ['a { font-family: "Emoji One" }'],
    ['@font-face { font-family: "emoji" }'],
  ],
});

testFixKinds('font-family-name-quotes', 'always-unless-keyword', {
  safe: [
    ['<a style="font-family: Arial"></a>', '<a style="font-family: \'Arial\'"></a>', html],
    ["<a style='font-family: Arial'></a>", '<a style=\'font-family: "Arial"\'></a>', html],
  ],
});

testFixKinds('font-weight-notation', 'numeric', {
  safe: [['a { font: bold var(--size) Arial }', 'a { font: 700 var(--size) Arial }']],
  unsafe: [
    ['a { font: normal var(--weight) 1em serif }', 'a { font: 400 var(--weight) 1em serif }'],
    ['a { font: var(--size) Arial Bold }', 'a { font: var(--size) Arial 700 }'],
  ],
});

testFixKinds('font-weight-notation', 'named-where-possible', {
  unsafe: [['a { font-weight: 400 + @step }', 'a { font-weight: normal + @step }', less]],
});
