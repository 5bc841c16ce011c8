// What Chromium or a specification accepts, and the data packages lack. Kept by hand, since no package follows what
// browsers ship: scripts/compare-with-chromium.js and test/css/grammar/specifications.test.ts list what is missing.
// A definition that starts with `|` adds to the one there is; any other replaces it.

const RANGE = '[ auto | normal | <length-percentage> | <timeline-range-name> <length-percentage>? ]{0,2}';

const LOGICAL_SIZES = ['', 'min-', 'max-'].flatMap((bound) => [`${bound}block-size`, `${bound}inline-size`]);
const PREFIXED_SIZES = '-webkit-fill-available | -webkit-fit-content | -webkit-max-content | -webkit-min-content';

export const additions = {
  cssWideKeywords: ['revert-rule'],
  types: { 'timeline-range-name': '| scroll', 'spacing-trim': '| normal' },
  properties: {
    '-webkit-appearance': "| <'appearance'>",
    '-webkit-background-origin': '| [ <visual-box> | border | content | padding ]#',
    '-webkit-line-break': "| <'line-break'> | after-white-space",
    '-webkit-text-orientation': "| <'text-orientation'> | vertical-right",
    '-webkit-mask':
      '[ <mask-reference> || <position> [ / <bg-size> ]? || <repeat-style> || [ <geometry-box> | border | padding | content | text ] || ' +
      '[ <geometry-box> | no-clip | border | padding | content ] || <compositing-operator> || <masking-mode> ]#',
    '-webkit-mask-composite': '[ <composite-style> | <compositing-operator> | plus-lighter ]#',
    '-webkit-mask-box-image': "| <'border-image'>",
    '-webkit-perspective': "| <'perspective'> | <number>",
    '-webkit-ruby-position': "| <'ruby-position'> | after | before",
    '-webkit-text-stroke': '| [ <line-width> || <color> ]',
    '-webkit-text-stroke-width': '| <line-width>',
    appearance: '| slider-vertical',
    ...Object.fromEntries(['cx', 'cy', 'r', 'rx', 'ry', 'x', 'y'].map((name) => [name, '| <number>'])),
    ...Object.fromEntries(LOGICAL_SIZES.map((name) => [name, `| ${PREFIXED_SIZES}`])),
    'baseline-shift': '| baseline | <number>',
    'container-type': '| [ [ size | inline-size ] || scroll-state || anchored ]',
    // Firefox and Safari have had these, behind a flag.
    'grid-template-columns': '| masonry',
    'grid-template-rows': '| masonry',
    'overflow-anchor': '| visible',
    'position-visibility': '| [ anchors-valid || anchors-visible || no-overflow ]',
    resize: '| auto',
    'ruby-overhang': '| none',
    size: '| [ <page-size> || [ portrait | landscape ] ]',
    speak: '| none | normal | spell-out | digits | literal-punctuation | no-punctuation',
    'text-justify': '| distribute',
    'text-orientation': '| sideways-right',
    'timeline-trigger': `[ [ none | <dashed-ident> ]* <single-animation-timeline>* ${RANGE} [ / ${RANGE} ]? ]!#`,
  },
  atrules: { 'position-try': { descriptors: { 'place-self': "<'place-self'>" } } },
};

/** The same for media features. */
export const mediaAdditions = {
  'device-posture': ['continuous', 'folded'],
  'display-mode': ['window-controls-overlay', 'tabbed', 'borderless', 'unframed'],
  // Browsers shipped it before the specification dropped it.
  'light-level': ['dim', 'normal', 'washed'],
};
