// What CSS has deprecated, with its successor if it has one that can simply take its place. Kept by hand, because no
// data package names successors. The deprecated names are in lower case.

type Successors = ReadonlyMap<string, string | undefined>;

/** Gives each of the names, separated by spaces, the same entry. */
const each = <T>(names: string, entry?: T) => names.split(' ').map((name) => [name, entry] as const);

const inOldFlexbox = (name: string, successor?: string) =>
  ['-webkit-', '-moz-', '-ms-', '-khtml-'].map((prefix) => [prefix + name, successor] as const);

export const deprecatedProperties: Successors = new Map([
  ...inOldFlexbox('box-align', 'align-items'),
  ...inOldFlexbox('box-flex', 'flex-grow'),
  ...inOldFlexbox('box-ordinal-group', 'order'),
  ...['box-direction', 'box-lines', 'box-orient', 'box-pack'].flatMap((name) => inOldFlexbox(name)),
  ...['gap', 'column-gap', 'row-gap'].map((name) => [`grid-${name}`, name] as const),
  ...['break-after', 'break-before', 'break-inside'].map((name) => [`page-${name}`, name] as const),
  ...['', '-top', '-right', '-bottom', '-left'].map(
    (side) => [`scroll-snap-margin${side}`, `scroll-margin${side}`] as const,
  ),
  ['position-try-options', 'position-try-fallbacks'],
  ['word-wrap', 'overflow-wrap'],
  ...each<string>('clip ime-mode -webkit-user-modify -moz-user-modify -khtml-user-modify'),
  ...['coordinate', 'destination', 'points-x', 'points-y', 'type-x', 'type-y'].flatMap((name) =>
    each<string>(`scroll-snap-${name}`),
  ),
]);

const systemColors: Successors = new Map([
  ...each('activeborder inactiveborder windowframe', 'ButtonBorder'),
  ...each('threeddarkshadow threedhighlight threedlightshadow threedshadow', 'ButtonBorder'),
  ...each('buttonhighlight buttonshadow threedface', 'ButtonFace'),
  ...each('activecaption appworkspace background inactivecaption infobackground menu scrollbar window', 'canvas'),
  ...each('captiontext infotext menutext windowtext', 'CanvasText'),
  ...each('inactivecaptiontext', 'GrayText'),
]);

const COLORED = `accent background border border-top border-right border-bottom border-left border-block \
border-block-start border-block-end border-inline border-inline-start border-inline-end caret column-rule flood \
lighting outline scrollbar stop text-decoration text-emphasis`;

const CONTROLS = `button checkbox listbox menulist meter progress-bar push-button radio searchfield slider-horizontal \
square-button textarea`;

const keywords = (properties: string, names: string, successor?: string) =>
  each<Successors>(properties, new Map(each(names, successor)));

/** By property. */
export const deprecatedKeywords: ReadonlyMap<string, Successors | undefined> = new Map([
  ['color', systemColors],
  ...COLORED.split(' ').map((name) => [`${name}-color`, systemColors] as const),
  ...keywords('appearance', CONTROLS, 'auto'),
  ...keywords('box-sizing', 'padding-box'),
  ...keywords('image-orientation', 'flip'),
  ...keywords('overflow overflow-x overflow-y', 'overlay', 'auto'),
  ...keywords('text-decoration text-decoration-line', 'blink'),
  ...keywords('text-justify', 'distribute', 'inter-character'),
  ...keywords('text-orientation', 'sideways-right', 'sideways'),
  ...keywords('user-select', 'element', 'contain'),
  ...keywords('width min-width max-width height min-height max-height', 'intrinsic min-intrinsic'),
  ...keywords('word-break', 'break-word'),
  ...keywords('zoom', 'reset', '1'),
]);

export const deprecatedMediaTypes: ReadonlySet<string> = new Set([
  'aural', 'braille', 'embossed', 'handheld', 'projection', 'speech', 'tty', 'tv',
]); // prettier-ignore
