// Lines in a border, with labels set into it and a scroll bar.
import { inside, type Size } from '../model/layout.js';
import { Lines } from './canvas.js';
import { cut, fit, lineWidth, repeat, span, spread, type Line } from './text.js';

interface PaneProps {
  readonly size: Size;
  /** Those that fit, from `top` on. */
  readonly lines: readonly Line[];
  readonly top?: number;
  /** How many lines there are in all, for the scroll bar. */
  readonly total?: number;
  readonly title?: Line;
  readonly corner?: Line;
  readonly footnote?: Line;
}

export function Pane({ size, lines, top = 0, total = 0, title = [], corner = [], footnote = [] }: PaneProps) {
  const { width, height } = inside(size);
  const thumb = Math.max(1, Math.round((height * height) / total));
  const thumbTop = Math.round(((height - thumb) * top) / (total - height));
  const body = Array.from({ length: height }, (_, i) => [
    span('│ ', 'dim'),
    ...fit(lines[i] ?? [], width),
    total > height && thumbTop <= i && i < thumbTop + thumb ? span(' ┃', 'accent') : span(' │', 'dim'),
  ]);
  const rows = [edge('╭╮', title, corner, width), ...body, edge('╰╯', [], footnote, width)];
  return <Lines lines={rows} width={size.width} />;
}

/** A pane for lines that are all at hand. */
export function ScrollPane({ scroll, ...props }: Omit<PaneProps, 'top' | 'total'> & { scroll: number }) {
  const { lines, size } = props;
  const top = Math.max(0, Math.min(scroll, lines.length - inside(size).height));
  return <Pane {...props} lines={lines.slice(top)} top={top} total={lines.length} />;
}

function edge([first, last]: string, left: Line, right: Line, width: number): Line {
  const label = (line: Line) => (line.length ? [span(' '), ...cut(line, width - 2), span(' ')] : []);
  const fitsBoth = lineWidth(left) + lineWidth(right) + 5 <= width;
  const middle = spread(label(left), fitsBoth || !left.length ? label(right) : [], width, repeat('─', 1, 'dim'));
  return [span(`${first}─`, 'dim'), ...middle, span(`─${last}`, 'dim')];
}
