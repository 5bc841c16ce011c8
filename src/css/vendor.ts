const PREFIX = /^-\w+-/;

/** The vendor prefix of a name, such as `-webkit-`, or the empty string. */
export const prefixOf = (name: string): string =>
  name[0] === '-' && name[1] !== '-' ? (PREFIX.exec(name)?.[0] ?? '') : '';

export const unprefixed = (name: string): string => (name[0] === '-' ? name.slice(prefixOf(name).length) : name);
