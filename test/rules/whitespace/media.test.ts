import { scss } from '../harness.js';
import { testFamily } from './table.js';

testFamily('media-feature-colon', [
  [
    'space-after',
    'always',
    '@MEDIA (hover«:»none) {} @supports (top:0) {}',
    '@MEDIA (hover: none) {} @supports (top:0) {}',
  ],
  ['space-before', 'never', '@media (hover «:» none) /* a : b */ {}', '@media (hover: none) /* a : b */ {}'],
  ['space-after', 'never', '@media (width«: »0) {}', '@media (width:0) {}'],
  ['space-before', 'always', '@media (width«:» 0) {}', '@media (width : 0) {}'],
]);

testFamily('media-feature-range-operator', [
  ['space-after', 'always', '@media (1px<«w»idth<=«2»px) {}', '@media (1px< width<= 2px) {}'],
  ['space-before', 'never', '@media (width« >»= 1px) {}', '@media (width>= 1px) {}'],
  ['space-before', 'always', '@media #{if($a == 1 or $a != 2, print, all)} {}', undefined, scss],
  ['space-after', 'never', '@media (width=« »0) {}', '@media (width=0) {}'],
  ['space-before', 'always', '@media (widt«h=» 0) {}', '@media (width = 0) {}'],
]);

testFamily('media-feature-parentheses', [
  ['space-inside', 'never', '@media (width: a«bs( »1px)) {}', '@media (width: abs(1px)) {}'],
  ['space-inside', 'always', '@media («h»ove«r)» and (  color  ) {}', '@media ( hover ) and (  color  ) {}'],
  ['space-inside', 'never', '@media (« »hover) and (\ncolor\n) {}', '@media (hover) and (\ncolor\n) {}'],
]);

testFamily('media-query-list-comma', [
  [
    'space-after',
    'always-single-line',
    '@media all«,»print {} @media all,\nprint {}',
    '@media all, print {} @media all,\nprint {}',
  ],
  ['space-before', 'never', '@media all «,» print {}', '@media all, print {}'],
  ['newline-after', 'always', '@media all, /* a */ /* b *«/ »print {}', '@media all, /* a */ /* b */\n print {}'],
  ['newline-after', 'always', '@media all, // why\n print {}', undefined, scss],
  ['newline-after', 'never-multi-line', '@media all«,\n »print {}', '@media all,print {}'],
  ['newline-before', 'always-multi-line', '@media all\n , tv«,» print {}', '@media all\n , tv\n, print {}'],
  [
    'newline-after',
    'always-multi-line',
    '@media all, print {} @media not\n all«, »print {}',
    '@media all, print {} @media not\n all,\n print {}',
  ],
  ['newline-before', 'always', '@media all «,» print {}', '@media all\n , print {}'],
  [
    'newline-before',
    'never-multi-line',
    '@media all , print {} @media not\n all «,» print {}',
    '@media all , print {} @media not\n all, print {}',
  ],
  ['space-after', 'always', '@media all«,»print {}', '@media all, print {}'],
  ['space-after', 'never', '@media all«, »print {}', '@media all,print {}'],
  [
    'space-after',
    'never-single-line',
    '@media all«, »print {} @media not\n all, print {}',
    '@media all,print {} @media not\n all, print {}',
  ],
  ['space-before', 'always', '@media all«,» print {}', '@media all , print {}'],
  [
    'space-before',
    'always-single-line',
    '@media all«,» print {} @media not\n all, print {}',
    '@media all , print {} @media not\n all, print {}',
  ],
  [
    'space-before',
    'never-single-line',
    '@media all «,» print {} @media not\n all , print {}',
    '@media all, print {} @media not\n all , print {}',
  ],
]);
