// Which media features exist, and where a prelude names them.
import { memoize } from '../syntax/memo.js';
import { blank } from '../syntax/scan.js';
import { part, textPartOf, type TextPart } from '../syntax/span.js';
import type { AtRule } from '../syntax/tree.js';
import { parseValue } from '../syntax/value.js';
import { mediaFeatureValues, rangeFeatures } from './generated/media-features.js';
import { parseMediaQueries, type MediaQuery } from './media-queries.js';

const ranges = new Set(rangeFeatures);

/** Whether a feature, named without `min-` or `max-`, has values that can be compared. */
export const isRangeFeature = (name: string): boolean => ranges.has(name);

export const withoutBound = (name: string): string => name.replace(/^(?:min|max)-/, '');

/** The keywords and `<types>` that each feature takes, by its name in lower case, with `min-` and `max-` too. */
export const knownMediaFeatures: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(mediaFeatureValues).flatMap(([name, values]) =>
    (ranges.has(name) ? ['', 'min-', 'max-'] : ['']).map((bound) => [bound + name, values] as const),
  ),
);

/** The names of the features in `@media`, also of those that only a preprocessor can read, as in `(width: $gap)`. */
export const mediaFeatureNamesOf = (atRule: AtRule): readonly TextPart[] =>
  atRule.name === 'media' ? namesIn(atRule.prelude.uncommented) : [];

const namesIn = memoize((text) => parseMediaQueries(text).flatMap(namesInQuery), 1024);

function namesInQuery(query: MediaQuery): TextPart[] {
  if (query.valid) {
    const names = [...query.features.map(({ name }) => name), ...query.unreadable.flatMap(guessNames)];
    return names.sort((a, b) => a.from - b.from);
  }
  // In `#{$type} and (color)` the parentheses can still be read.
  return parseValue(query.text)
    .nodes.filter((node) => node.type === 'function' && !node.name)
    .flatMap((node) =>
      parseMediaQueries(node.text)
        .flatMap((inner) => (inner.valid ? namesInQuery(inner) : guessNames(inner)))
        .map((name) => shift(name, query.from + node.from)),
    );
}

const NAME = String.raw`-*[a-z_][\w-]*(?![\w(.$#@{-])`;
const NAME_BY_OPERATOR = new RegExp(
  String.raw`(?<![\w$@#.}-])(?=[a-z_-])(?:(?<=^\(\s*)${NAME}(?=\s*:)|${NAME}(?=\s*[<>=])|(?<=[<>=]\s*)${NAME})`,
  'gi',
);

/** The words in parentheses that come before the colon, or stand beside a comparison. */
function guessNames({ from, text }: TextPart): TextPart[] {
  const [parentheses] = parseValue(text).nodes;
  if (parentheses?.type !== 'function' || parentheses.name) return [];
  const nested = parentheses.children.flatMap((node) =>
    node.type === 'function' ? part(node.head.to + 1, node.to) : [],
  );
  return [...blank(text, nested).matchAll(NAME_BY_OPERATOR)].map(({ index, 0: name }) =>
    shift(textPartOf(text, index, index + name.length), from),
  );
}

const shift = ({ from, to, text }: TextPart, by: number): TextPart => ({ from: from + by, to: to + by, text });
