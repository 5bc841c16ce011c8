// What a built-in rule's declaration still lacks for its page in the reference.
import { isPlainObject } from '../../src/core/options.js';
import { splitSetting } from '../../src/core/settings.js';

const wordsIn = (value) =>
  Array.isArray(value) || isPlainObject(value) ? Object.values(value).flatMap(wordsIn) : [value];

/** The keywords of an option, whether or not it explains them. */
const keywordsOf = (schema) => [
  ...(schema.enum ?? []),
  ...[schema.items, schema.additionalProperties, ...(schema.anyOf ?? [])].filter(isPlainObject).flatMap(keywordsOf),
];

export function gapsIn({ why, primary, secondary = {}, examples }) {
  const settings = examples.map(({ options = true }) => splitSetting(options));
  const missing = (label, option, values) =>
    values.length
      ? [...new Set(keywordsOf(option.schema))]
          .filter((keyword) => !wordsIn(values).includes(keyword))
          .map((keyword) => `an example of ${label} ${JSON.stringify(keyword)}`)
      : [`an example of ${label}`];
  return [
    ...(/^\S.{30,}\.$/s.test(why ?? '') ? [] : ['why']),
    ...missing(
      'its option',
      primary,
      settings.map(([first]) => first),
    ),
    ...Object.entries(secondary).flatMap(([name, option]) =>
      missing(
        name,
        option,
        settings.flatMap(([, second]) => (name in second ? [second[name]] : [])),
      ),
    ),
  ];
}
