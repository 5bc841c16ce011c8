// The queries in the prelude of `@media`, as the specification's grammar reads them. All offsets count in the prelude.
import * as library from '@csstools/media-query-list-parser';
import { isTokenEOF, isTokenWhiteSpaceOrComment, type CSSToken } from '@csstools/css-tokenizer';
import { memoize } from '../syntax/memo.js';
import { part, textPartOf, type Part, type TextPart } from '../syntax/span.js';
import type { AtRule } from '../syntax/tree.js';
import { checkBrackets } from './brackets.js';

/** A test in parentheses, which its span includes: `(color)`, `(width: 1px)` or `(1px < width <= 2px)`. */
export interface MediaFeature extends TextPart {
  readonly form: 'boolean' | 'plain' | 'range';
  /** As written, with any `min-` or `max-`. */
  readonly name: TextPart;
  /** The colon of a plain feature, or the comparisons of a range. */
  readonly operators: readonly TextPart[];
  readonly values: readonly TextPart[];
  /** Its span, with the space around it if it is all of a condition. */
  readonly padded: Part;
}

/** What stands between two commas, with the space around it. */
export interface MediaQuery extends TextPart {
  /** False if it breaks the grammar, as one with a preprocessor's variable may. It then has no type or features. */
  readonly valid: boolean;
  /** Such as `screen`. */
  readonly type: TextPart | undefined;
  readonly features: readonly MediaFeature[];
  /** Parentheses and functions that hold no feature that CSS can read, such as `(width: $gap)`. */
  readonly unreadable: readonly TextPart[];
}

const NONE: readonly never[] = [];

/** The queries of `@media`; none for another at-rule. */
export const mediaQueriesOf = (atRule: AtRule): readonly MediaQuery[] =>
  atRule.name === 'media' ? parseMediaQueries(atRule.prelude.uncommented) : NONE;

/** The features of all valid queries of `@media`. */
export const mediaFeaturesOf = (atRule: AtRule): readonly MediaFeature[] =>
  atRule.name === 'media' ? featuresIn(atRule.prelude.uncommented) : NONE;

export const parseMediaQueries = memoize((text) => parseCommonQuery(text) ?? parseAnyQueries(text), 1024);

const featuresIn = memoize((text) => parseMediaQueries(text).flatMap(({ features }) => features), 1024);

const WORD = String.raw`-{0,2}[a-z][a-z\d-]*`;
const FEATURE = String.raw`\((${WORD})(?:(:) ?(${WORD}|\d*\.?\d+[a-z]*)| ([<>]=?) (\d*\.?\d+[a-z]*))?\)`;
const COMMON_QUERY = new RegExp(`^(?:(?:only )?(all|print|screen)|${FEATURE})(?: and ${FEATURE})*$`, 'd');
const COMMON_FEATURE = new RegExp(FEATURE, 'dg');

/** Nearly every prelude is one query of a few plain features, which needs no tokenizer. */
export function parseCommonQuery(text: string): MediaQuery[] | undefined {
  const query = COMMON_QUERY.exec(text);
  if (!query) return undefined;
  const group = ({ indices }: RegExpExecArray, index: number): TextPart[] =>
    indices?.[index] ? [textPartOf(text, ...indices[index])] : [];
  const matches = [...text.matchAll(COMMON_FEATURE)];
  const padding = query[1] && matches.length === 1 ? 1 : 0;
  const features = matches.map((match): MediaFeature => {
    const whole = textPartOf(text, match.index, match.index + match[0].length);
    return {
      ...whole,
      padded: part(whole.from - padding, whole.to),
      form: match[2] ? 'plain' : match[4] ? 'range' : 'boolean',
      name: group(match, 1)[0] as TextPart,
      operators: group(match, match[2] ? 2 : 4),
      values: group(match, match[2] ? 3 : 5),
    };
  });
  return [{ ...textPartOf(text, 0, text.length), valid: true, type: group(query, 1)[0], features, unreadable: [] }];
}

export function parseAnyQueries(text: string): MediaQuery[] {
  checkBrackets(text);
  return library.parse(text, { preserveInvalidMediaQueries: true }).flatMap((query) => {
    const invalid = library.isMediaQueryInvalid(query);
    const tokens = invalid ? query.media.flatMap((node) => node.tokens()) : query.tokens();
    if (!significant(tokens).length) return [];
    const features: MediaFeature[] = [];
    const unreadable: TextPart[] = [];
    query.walk(({ node }) => {
      if (library.isMediaFeature(node)) features.push(toFeature(text, node));
      else if (library.isGeneralEnclosed(node)) unreadable.push(cover(text, significant(node.tokens())));
    });
    const type = library.isMediaQueryWithType(query) ? significant(query.mediaType) : [];
    const typePart = type.length ? cover(text, type) : undefined;
    return { ...cover(text, tokens), valid: !invalid, type: typePart, features, unreadable };
  });
}

function toFeature(text: string, node: library.MediaFeature): MediaFeature {
  const { feature } = node;
  const partOf = (tokens: CSSToken[]) => cover(text, significant(tokens));
  const { from, to } = cover(text, node.tokens());
  const whole = { ...partOf(node.tokens()), padded: part(from, to), name: partOf([feature.getNameToken()]) };
  if (library.isMediaFeatureBoolean(feature)) return { ...whole, form: 'boolean', operators: [], values: [] };
  if (library.isMediaFeaturePlain(feature)) {
    return { ...whole, form: 'plain', operators: [partOf([feature.colon])], values: [partOf(feature.value.tokens())] };
  }
  const between = library.isMediaFeatureRangeValueNameValue(feature);
  const operators = between ? [feature.valueOneOperator, feature.valueTwoOperator] : [feature.operator];
  const values = between ? [feature.valueOne, feature.valueTwo] : [feature.value];
  return {
    ...whole,
    form: 'range',
    operators: operators.map(partOf),
    values: values.map((value) => partOf(value.tokens())),
  };
}

const significant = (tokens: CSSToken[]) => tokens.filter((token) => !isTokenWhiteSpaceOrComment(token));

function cover(text: string, tokens: CSSToken[]): TextPart {
  const written = tokens.filter((token) => token && !isTokenEOF(token));
  return textPartOf(text, written[0]?.[2] ?? 0, (written.at(-1)?.[3] ?? -1) + 1);
}
