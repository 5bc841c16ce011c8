// Numbers as small pictures.
import type { Progress } from '../model/feed.js';
import type { Group } from '../model/listing.js';
import { number, repeat, span, type Line } from './text.js';

const LEVELS = '▁▂▃▄▅▆▇█';

/** Scaled from the lowest value to the highest, so that a few fixes among thousands of problems show. */
export function sparkline(values: readonly number[]): string {
  const low = Math.min(...values);
  const range = Math.max(...values) - low || 1;
  return values.map((value) => LEVELS[Math.round(((value - low) / range) * (LEVELS.length - 1))]).join('');
}

export function progressBar({ done, total }: Progress, width: number): Line {
  const filled = Math.round((width * done) / total);
  return [repeat('━', filled, 'accent'), repeat('─', width - filled, 'dim'), span(` ${number(done)}/${number(total)}`)];
}

/** A group's count and its bar, which is as long as `width` for the `largest`. Warnings differ in shape too. */
export function countBar({ items: { length }, errors }: Group, largest: number, width: number): Line {
  const cells = Math.ceil((width * length) / largest);
  const red = Math.ceil((cells * errors) / length);
  return [
    span(`${number(length).padStart(number(largest).length)} `),
    repeat('■', red, 'error'),
    repeat('□', cells - red, 'warning'),
    repeat(' ', width - cells),
  ];
}
