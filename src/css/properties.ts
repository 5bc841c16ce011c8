// Which properties exist. Names are in lower case.
import { lazy } from '../syntax/memo.js';
import {
  mistakenProperties,
  otherProperties,
  prefixedProperties,
  specifiedProperties,
} from './generated/properties.js';
import type { LanguageOptions } from './language-options.js';
import { unprefixed } from './vendor.js';

/** The properties that have a grammar. */
export const standardProperties = lazy((): ReadonlySet<string> => new Set(specifiedProperties.split(' ')));

/** Properties of old browsers, and of drafts that have no grammar yet or any more. */
const rareProperties = lazy(() => new Set(otherProperties.split(' ')));

/** A property that has a grammar is also known under any vendor prefix. */
export function isKnownProperty(name: string, { syntax }: LanguageOptions = {}): boolean {
  if (standardProperties().has(name)) return true;
  // Old versions of Internet Explorer read a property despite such a mark before it.
  if (/^[+#/&]/.test(name)) name = name.slice(1);
  const hasGrammar = (each: string) => standardProperties().has(each) || Object.hasOwn(syntax?.properties ?? {}, each);
  return hasGrammar(name) || hasGrammar(unprefixed(name)) || rareProperties().has(name);
}

const shippedWithPrefix = lazy(() => new Set(prefixedProperties.split(' ')));

/** Whether a browser has had a property under exactly this prefixed name. */
export const isShippedPrefixedProperty = (name: string): boolean =>
  shippedWithPrefix().has(name) || rareProperties().has(name);

/** Whether the name is that of a descriptor, such as `src`, or of a property that CSS has dropped. */
export const isDescriptorOrDropped = (name: string): boolean => mistakenProperties.includes(name);
