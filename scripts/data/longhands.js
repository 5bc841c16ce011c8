import webref from '@webref/css/css.json' with { type: 'json' };

const properties = webref.properties.filter(({ name }) => !name.startsWith('-'));

const partsOf = ({ longhands = [], resetLonghands = [], legacyAliasOf = [] }) =>
  [longhands, resetLonghands, legacyAliasOf].flat();

/** One line for each shorthand or alias: its name, and then what it sets or resets, separated by spaces. */
export const shorthandLines = properties
  .filter((property) => partsOf(property).length)
  .map((property) => [property.name, ...partsOf(property)].join(' '))
  .join('\n');

const groups = new Set(properties.flatMap(({ logicalPropertyGroup }) => logicalPropertyGroup ?? []));

/** One line for each set of physical and flow-relative properties that map to each other. */
export const logicalGroupLines = [...groups]
  .map((group) => properties.flatMap(({ name, logicalPropertyGroup }) => (logicalPropertyGroup === group ? name : [])))
  .map((names) => names.join(' '))
  .join('\n');
