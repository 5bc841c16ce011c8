// Finds the name of a color that is written in hex or as a function.
import { colord, extend } from 'colord';
import hwb from 'colord/plugins/hwb';
import lab from 'colord/plugins/lab';
import lch from 'colord/plugins/lch';
import names from 'colord/plugins/names';
import { lazy, memoize } from '../syntax/memo.js';
import { parseValue } from '../syntax/value.js';

/** The functions that `nameOfColor` can read. */
export const NAMEABLE_FUNCTIONS: ReadonlySet<string> = new Set([
  'rgb', 'rgba', 'hsl', 'hsla', 'hwb', 'lab', 'lch', 'gray',
]); // prettier-ignore

const loadPlugins = lazy(() => extend([hwb, lab, lch, names]));

/** The name of an opaque color, if it has one. */
export const nameOfColor: (text: string) => string | undefined = memoize((text) => {
  loadPlugins();
  const color = colord(normalized(text));
  return color.isValid() && color.alpha() === 1 ? color.toName() : undefined;
});

/** The color in a form that colord reads: no comments, no commas in `hwb()`, and `lab()` for the withdrawn `gray()`. */
function normalized(text: string): string {
  const [fn] = parseValue(text).nodes;
  if (fn?.type !== 'function') return text;
  if (fn.name !== 'hwb' && fn.name !== 'gray') return `${fn.name}(${fn.children.map((node) => node.text).join(' ')})`;
  const channels = fn.children.filter(({ type }) => type !== 'separator').map((node) => node.text);
  if (fn.name === 'gray') channels.splice(1, 0, '0', '0');
  const alpha = channels.length > 3 ? ` / ${channels.splice(3).join(' ')}` : '';
  return `${fn.name === 'gray' ? 'lab' : 'hwb'}(${channels.join(' ')}${alpha})`;
}
