// The valid names that a project's Stylelint may take for unknown. A comment that disables a rule there is needed.
// Names are in lower case.
import { lazy } from '../syntax/memo.js';
import { addedKeywords, addedMediaKeywords, addedWideKeywords, recentProperties } from './generated/recent.js';

const properties = lazy(() => new Set(recentProperties.split(' ')));

/** Whether the property is younger than Stylelint 14. */
export const isRecentProperty = (name: string): boolean => properties().has(name);

const keywordsByProperty = new Map<string, readonly string[]>(Object.entries(addedKeywords));

/** Whether a value may fit only thanks to what we add to the published grammar, which the latest Stylelint has. */
export function needsAdditions(property: string, value: string): boolean {
  if (addedWideKeywords.includes(value)) return true;
  const keywords = keywordsByProperty.get(property);
  return !!keywords && (!keywords.length || value.split(/[\s,]+/).some((word) => keywords.includes(word)));
}

/** The grammars of older versions are not at hand. Nearly all that they lack is a function or a hyphenated keyword. */
export const mayBeRecentValue = (value: string): boolean =>
  /\(|[a-z]-[a-z]|stretch|overlay|canvas|window|\d(?:r?(?:cap|ic|lh)|cq|[dls]v)/i.test(value);

export const isAddedMediaKeyword = (feature: string, keyword: string): boolean =>
  Object.hasOwn(addedMediaKeywords, feature) && !!addedMediaKeywords[feature]?.includes(keyword);

// The two lists were found by running Stylelint on all our at-rules, pseudos and media features.

const UNKNOWN_TO_LATEST = new Set([
  '@color-profile', '@location', '@navigation', '@supports-condition',
  ':animated-image', ':first-of-page', ':interest-source', ':interest-target', ':last-of-page', ':link-to', ':local-link',
  ':navigation-source', ':nth-col', ':nth-last-col', ':nth-of-page', ':snapped', ':snapped-block', ':snapped-inline',
  ':snapped-x', ':snapped-y', ':start-of-page', ':target-after', ':target-before', ':target-current', ':xr-overlay',
  '::column', '::cue-region', '::field-content', '::interest-button', '::nth-fragment', '::reveal-icon',
  '::permission-icon', '::select-listbox',  '::view-transition-group-children',
  'device-posture', 'display-state', 'resizable', 'shape', 'ua-color-scheme',
]); // prettier-ignore

const UNKNOWN_TO_OLDER = new Set([
  '@container', '@font-palette-values', '@function', '@historical-forms', '@layer', '@position-try', '@scope',
  '@scroll-timeline', '@starting-style', '@view-transition',
  ':active-view-transition', ':active-view-transition-type', ':buffering', ':has-slotted', ':heading', ':high-value',
  ':low-value', ':modal', ':muted', ':open', ':optimal-value', ':popover-open', ':seeking', ':stalled', ':unchecked',
  ':volume-locked',
  '::checkmark', '::clear-icon', '::color-swatch', '::details-content', '::field-component', '::field-separator',
  '::picker', '::picker-icon', '::scroll-button', '::scroll-marker', '::scroll-marker-group', '::search-text',
  '::slider-fill', '::slider-thumb', '::slider-track', '::step-control', '::step-down', '::step-up', '::view-transition',
  '::view-transition-group', '::view-transition-image-pair', '::view-transition-new', '::view-transition-old',
  'environment-blending', 'horizontal-viewport-segments', 'nav-controls', 'prefers-reduced-data',
  'vertical-viewport-segments', 'video-color-gamut',
]); // prettier-ignore

/** Takes an at-rule with its `@`, a pseudo with its colons, or a media feature. `isOlder` means Stylelint 14 to 17. */
export const isRecentName = (name: string, isOlder: boolean): boolean =>
  UNKNOWN_TO_LATEST.has(name) || (isOlder && UNKNOWN_TO_OLDER.has(name));
