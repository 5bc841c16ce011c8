// The primary option of the rules that take an order: a list of names and objects.
import { OptionError, type Option } from '../../core/options.js';

/** A list whose items are checked one by one. A single item may stand without brackets. */
export const orderedList = <T>(
  expects: string,
  item: Pick<Option<T>, 'schema' | 'parse' | 'keywords'>,
): Option<T[]> => ({
  expects,
  keywords: item.keywords,
  schema: { type: 'array', items: item.schema },
  parse: (value) =>
    (Array.isArray(value) ? value : [value]).map((each: unknown, index) =>
      within(`at item ${index + 1}`, () => item.parse(each)),
    ),
});

/** Reads one field of an object in the list; nothing if it is not given. */
export const field = <T>(object: Record<string, unknown>, name: string, option: Option<T>): T | undefined =>
  object[name] === undefined ? undefined : within(`in "${name}"`, () => option.parse(object[name]));

/** Adds the place to the message of an `OptionError`. */
function within<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof OptionError ? new OptionError(`${place} ${error.message}`) : error;
  }
}
