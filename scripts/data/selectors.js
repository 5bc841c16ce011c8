// The names that selectors are made of.
import webref from '@webref/css/css.json' with { type: 'json' };
import html from 'html-tags';
import { mathmlTagNames } from 'mathml-tag-names';
import mdn from 'mdn-data/css/selectors.json' with { type: 'json' };
import svg from 'svg-tags';

const pseudos = (colons) => [
  ...new Set(webref.selectors.flatMap(({ name }) => new RegExp(`^${colons}([\\w-]+)`).exec(name)?.[1] ?? [])),
];

export const specifiedPseudoClasses = pseudos(':');
export const specifiedPseudoElements = pseudos('::');
export const prefixedPseudoElements = Object.keys(mdn).flatMap((name) => (name.startsWith('::-') ? name.slice(2) : []));

export const htmlTags = html;
export const svgTags = svg;
export const mathmlTags = mathmlTagNames;
