// The valid names that a project's Stylelint may take for unknown. A comment that disables a rule there is needed.
// Names are in lower case.
import { lazy } from '../syntax/memo.js';
import { addedKeywords, addedMediaKeywords, addedWideKeywords, recentProperties } from './generated/recent.js';

const properties = lazy(() => new Set(recentProperties.split(' ')));

/** Whether the property is younger than Stylelint 14. */
export const isRecentProperty = (name: string): boolean => properties().has(name);

const keywordsByProperty = new Map(Object.entries(addedKeywords));

/** Whether a value may fit only thanks to what we add to the published grammar, which the latest Stylelint has. */
export function needsAdditions(property: string, value: string): boolean {
  if (addedWideKeywords.includes(value)) return true;
  const keywords = keywordsByProperty.get(property);
  return !!keywords && (!keywords.length || value.split(/[\s,]+/).some((word) => keywords.includes(word)));
}

/** The grammars of older versions are not at hand. Nearly all that they lack is a function or a hyphenated keyword. */
export const mayBeRecentValue = (value: string): boolean => /\(|[a-z]-[a-z]|stretch|\d(?:r?(?:cap|ic|lh)|cq|[dls]v)/i.test(value);

export const isAddedMediaFeature = (name: string): boolean => name === 'device-posture';

export const isRecentMediaFeature = (name: string): boolean =>
  /^(?:prefers-reduced-data|dynamic-range|environment-blending|nav-controls|shape|ua-.*|video-.*|.*-viewport-segments)$/.test(name);

export const isAddedMediaKeyword = (feature: string, keyword: string): boolean =>
  Object.hasOwn(addedMediaKeywords, feature) && !!addedMediaKeywords[feature]?.includes(keyword);

/** As found by running Stylelint 14. */
export const recentAtRules: ReadonlySet<string> = new Set([
  'container', 'custom-media', 'custom-selector', 'font-palette-values', 'function', 'historical-forms', 'layer', 'position-try', 'scope',
  'scroll-timeline', 'starting-style', 'view-transition',
]); // prettier-ignore
