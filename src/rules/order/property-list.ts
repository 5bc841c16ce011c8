// Reads the list of order/properties-order into a table, once for each configuration.
import { checked, isPlainObject, listOf, oneOf, prepared, text, toggle, type Option } from '../../core/options.js';
import { field, orderedList } from './list-option.js';
import { plainName } from './property-sorting.js';

export const emptyLine = oneOf({
  always: 'Require an empty line.',
  never: 'Forbid empty lines.',
  threshold: 'Require one in a block with at least `emptyLineMinimumPropertyThreshold` properties, and else forbid it.',
});

export type EmptyLine = ReturnType<typeof emptyLine.parse>;

interface Group {
  readonly properties: readonly string[];
  readonly name?: string | undefined;
  readonly flexible?: boolean;
  readonly emptyLineBefore?: EmptyLine | undefined;
  readonly noEmptyLineBetween?: boolean | undefined;
}

/** Where a listed property belongs. */
export interface Place {
  /** Its position in the list. A fix sorts by it. */
  readonly index: number;
  /** The same, except that all properties of a flexible group share one. */
  readonly rank: number;
  readonly group: Group;
  /** The last group, up to its own, that has `emptyLineBefore`. */
  readonly section: Group | undefined;
}

export interface PropertyList {
  /** Takes a name in lower case. */
  readonly placeOf: (name: string) => Place | undefined;
  /** Whether any group says something about empty lines. */
  readonly hasEmptyLines: boolean;
}

const names = listOf(text());
const flag = toggle('');
const groupObject = checked(
  'a property or a group with "properties"',
  {},
  (value): value is Record<string, unknown> => isPlainObject(value) && value.properties !== undefined,
);

function readGroup(item: unknown): Group {
  if (typeof item === 'string') return { properties: [item] };
  const group = groupObject.parse(item);
  return {
    properties: field(group, 'properties', names) ?? [],
    name: field(group, 'groupName', text()),
    flexible: group.order === 'flexible',
    emptyLineBefore: field(group, 'emptyLineBefore', emptyLine),
    noEmptyLineBetween: field(group, 'noEmptyLineBetween', flag),
  };
}

function tabulate(groups: readonly Group[]): PropertyList {
  const places = new Map<string, Place>();
  let section: Group | undefined;
  let index = 0;
  for (const group of groups) {
    const first = index;
    if (group.emptyLineBefore) section = group;
    for (const name of group.properties) {
      places.set(name, { index, rank: group.flexible ? first : index, group, section });
      index++;
    }
  }
  return {
    placeOf: (name) => places.get(plainName(name)),
    hasEmptyLines: section !== undefined || groups.some((group) => group.noEmptyLineBetween),
  };
}

const groupSchema = {
  type: 'object',
  required: ['properties'],
  properties: {
    properties: names.schema,
    groupName: { type: 'string' },
    order: { type: 'string' },
    emptyLineBefore: emptyLine.schema,
    noEmptyLineBetween: flag.schema,
  },
};

export const propertyList: Option<PropertyList> = {
  ...prepared(
    orderedList('a list of unprefixed properties and of groups', {
      schema: { anyOf: [{ type: 'string' }, groupSchema] },
      parse: readGroup,
    }),
    tabulate,
  ),
  about:
    'A group is an object with `properties`. It may have a `groupName` for messages, `order: "flexible"` to allow any ' +
    'order within it, `emptyLineBefore` (`"always"`, `"never"` or `"threshold"`) and `noEmptyLineBetween: true`.',
};
