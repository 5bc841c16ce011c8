import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import type { ValueFunction } from '../../syntax/value.js';
import { inScss } from './example.js';

const CHANNEL_FUNCTION =
  /^(?:(?:color\.)?(?:alpha|blackness|blue|green|hue|lightness|red|saturation)|opacity|color\.whiteness)$/;

/** For each function that shifts a channel by a fixed amount, the argument that scales that channel. */
const SCALED_CHANNELS = new Map([
  ['darken', '$lightness'],
  ['lighten', '$lightness'],
  ['saturate', '$saturation'],
  ['desaturate', '$saturation'],
  ['opacify', '$alpha'],
  ['transparentize', '$alpha'],
  ['fade-in', '$alpha'],
  ['fade-out', '$alpha'],
]);

/** `opacity(50%)`, `alpha(opacity=50)` and `alpha(from red / 0.5)` are CSS. */
const isCssOpacity = ({ name, children: [first] }: ValueFunction, property: string): boolean =>
  (name === 'opacity' || name === 'alpha') &&
  (property.endsWith('filter') || first?.type === 'number' || /^(?:from$|opacity\b)/.test(first?.name ?? ''));

export default [
  defineRule({
    name: 'scss/function-color-channel',
    summary: "Read a color's channels with `color.channel()`.",
    why: 'Sass has deprecated `red()`, `hue()` and the like, which know only RGB, HSL and HWB. `color.channel()` works in every color space.',
    reads: 'node',
    primary: enabled,
    examples: inScss({ bad: '$tone: color.hue($brand);', good: '$tone: color.channel($brand, "hue", $space: hsl);' }),
    only: { valueFunction: (name) => CHANNEL_FUNCTION.test(name) },
    create: ({ report, tolerate }) => ({
      valueFunction(fn, { name: property }) {
        const { head } = fn;
        if (!CHANNEL_FUNCTION.test(head.text) || property === 'filter') return;
        if (isCssOpacity(fn, property)) tolerate(head);
        else report(head, `Use color.channel() instead of ${head.text}()`);
      },
    }),
  }),
  defineRule({
    name: 'scss/function-color-relative',
    summary: 'Change colors with `color.scale()`, not by a fixed amount.',
    why: '`darken()`, `saturate()` and the like add a fixed amount, so a dark color soon turns black. `color.scale()` goes a share of the way that is left.',
    reads: 'node',
    primary: enabled,
    examples: inScss({
      bad: 'a { color: darken($brand, 20%); }',
      good: 'a { color: color.scale($brand, $lightness: -20%); }',
    }),
    only: { valueFunction: SCALED_CHANNELS },
    create: ({ report, tolerate }) => ({
      valueFunction({ head, parent, children }, { name: property }) {
        const channel = SCALED_CHANNELS.get(head.text);
        if (!channel || (property === 'filter' && parent?.name !== 'drop-shadow')) return;
        // With one argument it is the filter of CSS.
        if (head.text === 'saturate' && !children.some(({ name }) => name === ',')) tolerate(head);
        else report(head, `Use color.scale() with ${channel} instead of ${head.text}()`);
      },
    }),
  }),
];
