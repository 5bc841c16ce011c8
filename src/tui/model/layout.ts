// How the screen is shared out. A pane's size includes its border.
export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Layout {
  readonly sideBySide: boolean;
  /** All that lies between the header and the footer. */
  readonly body: Size;
  readonly list: Size;
  readonly detail: Size;
  /** A chart under the details, on a large screen. */
  readonly overview?: Size;
}

export const SMALLEST: Size = { width: 40, height: 12 };

const HEADER_ROWS = 2;
export const FOOTER_ROWS = 1;
const SIDE_BY_SIDE_WIDTH = 130;
const OVERVIEW_HEIGHT = 34;

export function layoutOf({ width, height: rows }: Size, bannerRows: number, isEnlarged = false): Layout {
  const height = rows - HEADER_ROWS - bannerRows - FOOTER_ROWS;
  const body = { width, height };
  if (isEnlarged) return { sideBySide: false, body, list: body, detail: { width, height: 0 } };
  if (width >= SIDE_BY_SIDE_WIDTH) {
    const left = Math.round(width * 0.54);
    const lower = height >= OVERVIEW_HEIGHT ? Math.floor(height * 0.3) : 0;
    const right = (rows: number) => ({ width: width - left, height: rows });
    const panes = { sideBySide: true, body, list: { width: left, height }, detail: right(height - lower) };
    return lower ? { ...panes, overview: right(lower) } : panes;
  }
  const upper = Math.floor(height / 2);
  return { sideBySide: false, body, list: { width, height: upper }, detail: { width, height: height - upper } };
}

/** The room inside a pane's border, with a column of air on each side. */
export const inside = ({ width, height }: Size): Size => ({ width: width - 4, height: Math.max(1, height - 2) });
