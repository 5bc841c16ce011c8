import { testFixKinds } from '../fix-kinds.js';
import { less, scss } from '../harness.js';

testFixKinds('declaration-block-no-duplicate-properties', true, {
  safe: [
    ['a { color: red; top: 0; color: #00f }', 'a { top: 0; color: #00f }'],
    ['a { margin: 0; margin: 1em auto }', 'a { margin: 1em auto }'],
    ['a { top: calc(1px + 1%); top: calc(2px + 2%) }', 'a { top: calc(2px + 2%) }'],
    ['a { top: $a; top: $a }', 'a { top: $a }', scss],
  ],
  unsafe: [
    ['a { height: 100vh; height: 100dvh }', 'a { height: 100dvh }'],
    ['a { width: 100%; width: -moz-available }', 'a { width: -moz-available }'],
    ['a { width: 100%; width: stretch }', 'a { width: stretch }'],
    ['a { color: red; color: blue\\9 }', 'a { color: blue\\9 }'],
    ['a { top: 1px; top: 2 }', 'a { top: 2 }'],
    ['@keyframes a { to { top: 0 !important; top: 1px; } }', '@keyframes a { to { top: 0 !important; } }'],
    ['a { top: 0; top: $maybe-null }', 'a { top: $maybe-null }', scss],
    ['a { top: $a; $a: null; top: $a }', 'a { $a: null; top: $a }', scss],
  ],
  none: [['.a { composes: b; composes: c }']],
});

testFixKinds('declaration-block-no-redundant-longhand-properties', true, {
  safe: [
    ['a { row-gap: 1px; color: red; b { top: 0 } column-gap: 2px }', 'a { gap: 1px 2px; color: red; b { top: 0 } }'],
    ['a { row-gap: var(--a); column-gap: var(--a) }', 'a { gap: var(--a) var(--a) }'],
    ['a { background: red; background-color: red; }', 'a { background: red; }'],
    ['a { transition: 1s; transition-duration: 1s; }', 'a { transition: 1s; }'],
  ],
  unsafe: [
    ['a { row-gap: var(--a); column-gap: 0 }', 'a { gap: var(--a) 0 }'],
    ['a { row-gap: calc(var(--a) * 2); column-gap: 0 }', 'a { gap: calc(var(--a) * 2) 0 }'],
    ['a { row-gap: $a; column-gap: $b }', 'a { gap: $a $b }', scss],
    ['a { grid-row-start: 4; grid-row-end: 2 }', 'a { grid-row: 4 / 2 }', less],
    ['a { flex-grow: 1; flex-shrink: 1; flex-basis: -moz-fit-content }', 'a { flex: 1 1 -moz-fit-content }'],
    [
      'a { transition-property: top; transition-duration: 1s; transition-timing-function: ease; transition-delay: 0s }',
      'a { transition: top 1s ease 0s }',
    ],
    [
      'a { row-gap: 0; @media print { column-gap: 1px } column-gap: 0; }',
      'a { gap: 0 0; @media print { column-gap: 1px } }',
    ],
    [
      'a { margin-inline-start: 0; margin-right: 1px; margin-inline-end: 0; }',
      'a { margin-inline: 0 0; margin-right: 1px; }',
    ],
    ['a { row-gap: 0; @include b; column-gap: 0; }', 'a { gap: 0 0; @include b; }', scss],
    ['a { row-gap: 0; .b(); column-gap: 0; }', 'a { gap: 0 0; .b(); }', less],
    ['a { transition: 1s; transition-delay: 1s; }', 'a { transition: 1s; }'],
    ['a { margin: var(--a); margin-top: var(--a); }', 'a { margin: var(--a); }'],
    ['a { border-radius: 1px 2px; border-top-left-radius: 1px 2px; }', 'a { border-radius: 1px 2px; }'],
    [
      'a { border-color: red; border-top: 1px solid; border-top-color: red; }',
      'a { border-color: red; border-top: 1px solid; }',
    ],
  ],
  none: [
    ['a { border-inline-width: 1px 2px; border-inline-style: solid; border-inline-color: var(--a) }'],
    ['a { grid-template-areas: "a"; grid-template-rows: auto; grid-template-columns: subgrid }'],
    ['a { row-gap: red; column-gap: 0 }'],
    ['a { row-gap: 0; $a: 1px; column-gap: $a }', scss],
    ['a { margin: { top: 0; right: 0; bottom: 0; left: 0 } }', scss],
  ],
});

testFixKinds('shorthand-property-no-redundant-values', true, {
  safe: [['a { margin: calc(var(--a)) calc(var(--a)) }', 'a { margin: calc(var(--a)) }']],
  unsafe: [
    ['a { margin: 0 $a 0 }', 'a { margin: 0 $a }', scss],
    ['a { margin: theme(a) theme(a) }', 'a { margin: theme(a) }'],
    ['a { margin: anchor-size(--A width) anchor-size(--a width) }', 'a { margin: anchor-size(--A width) }'],
    ['a { -webkit-border-radius: 1px 2px 1px 2px }', 'a { -webkit-border-radius: 1px 2px }'],
    ['a { margin: inherit inherit }', 'a { margin: inherit }'],
    ['a { gap: 0 0 0 }', 'a { gap: 0 }'],
  ],
});
