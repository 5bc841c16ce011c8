// The elements of HTML, SVG and MathML. SVG's names are case-sensitive; the others are not.
// The lists kept by hand hold what the data packages lack: obsolete and experimental elements.
import { lazy } from '../syntax/memo.js';
import type { SelectorNode, SimpleSelector } from '../syntax/selector.js';
import type { StyleRule } from '../syntax/tree.js';
import { htmlTags, mathmlTags, svgTags } from './generated/selectors.js';
import { isKeyframe } from './keyframes.js';
import { takesWords } from './pseudos.js';

const OBSOLETE_HTML = new Set(
  `acronym applet basefont bgsound big blink center content dir font frame frameset isindex keygen listing marquee
  menuitem multicol nextid nobr noembed noframes param plaintext popup rb rtc selectmenu shadow spacer strike tt
  xmp`.split(/\s+/),
);

const OBSOLETE_SVG = new Set(
  `altGlyph altGlyphDef altGlyphItem animateColor color-profile cursor font-face font-face-format font-face-name
  font-face-src font-face-uri glyph glyphRef hatchPath hkern missing-glyph tref vkern`.split(/\s+/),
);

const EXPERIMENTAL_HTML = 'fencedframe geolocation install listbox model portal selectlist usermedia'.split(' ');

const html = lazy(() => new Set([...htmlTags, ...EXPERIMENTAL_HTML, ...OBSOLETE_HTML]));
const caseless = lazy(() => new Set([...html(), ...mathmlTags]));
const svg = lazy(() => new Set([...svgTags, ...OBSOLETE_SVG, 'feDropShadow', 'hatch', 'hatchpath']));

export const knownElements = (): string[] => [...caseless(), ...svg()];

export const isHtmlElement = (name: string): boolean => html().has(name.toLowerCase());

/** Whether the name, in the case given, is that of an SVG element, such as `foreignObject`. */
export const isSvgElement = (name: string): boolean => svg().has(name);

export const isKnownElement = (name: string): boolean => caseless().has(name.toLowerCase()) || isSvgElement(name);

export const isObsoleteElement = (name: string): boolean =>
  OBSOLETE_HTML.has(name.toLowerCase()) || OBSOLETE_SVG.has(name);

/** A name that is left to authors: in lower case, with a hyphen. */
export const isCustomElement = (name: string): boolean =>
  /^[a-z].*-/.test(name) && name === name.toLowerCase() && !isKnownElement(name);

/** Whether it is the `-title` of `&-title`, which a preprocessor joins to the parent's last name. */
export const isSuffix = ({ type, prev }: SelectorNode): boolean => type === 'type' && prev?.type === 'nesting';

/** The `_` of `_:-ms-fullscreen, .a {}` matches nothing: its pseudo-class makes other browsers drop the rule. */
export const isBrowserHack = ({ name, next }: SelectorNode): boolean => name === '_' && next?.type === 'pseudo';

/**
 * Whether what parsed as a type selector stands for an element. Other words parse alike: the argument of `:lang()` or
 * `:nth-child()`, the suffix in `&-suffix`, a `%placeholder`, and a set of custom properties: `--set {}`.
 */
export function namesElement(node: SimpleSelector): boolean {
  const { name, parent } = node;
  if (isSuffix(node) || name[0] === '%' || name.startsWith('--')) return false;
  return parent.parent === undefined || !takesWords(parent.parent);
}

/** Not a step of an animation. Outside `@keyframes`, as in a mixin, a step is known by having no letters. */
export const selectsElements = (rule: StyleRule): boolean => !isKeyframe(rule) && /[a-z]/i.test(rule.selector.bare);
