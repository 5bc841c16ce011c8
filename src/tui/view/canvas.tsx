// Ink lays the boxes out, and their lines are joined into a frame here. Ink's <Text> would measure and restyle every
// cell of the screen again for each frame, which makes keys lag on a large one.
import { Box, type DOMElement } from 'ink';
import { createContext, useContext, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Size } from '../model/layout.js';
import { fit, paint, type Line } from './text.js';

export interface Display {
  readonly color: boolean;
  /** Takes each frame, as the rows of the screen. */
  show(rows: readonly string[]): void;
}

interface Block {
  readonly lines: readonly Line[];
  readonly width: number;
}

type Blocks = Map<DOMElement, Block>;

const BlocksContext = createContext<Blocks>(new Map());

/** Shows a frame whenever it renders, so what it holds must keep no state of its own. */
export function Canvas({ size, display, children }: { size: Size; display: Display; children: ReactNode }) {
  const [blocks] = useState<Blocks>(() => new Map());
  useLayoutEffect(() => {
    display.show(compose(blocks, size.height, display.color));
  });
  // An absolute box gives Ink's own output no height, and so nothing to do.
  return (
    <Box position="absolute" flexDirection="column" width={size.width}>
      <BlocksContext value={blocks}>{children}</BlocksContext>
    </Box>
  );
}

export function Lines({ lines, width }: Block) {
  const blocks = useContext(BlocksContext);
  const box = useRef<DOMElement>(null);
  useLayoutEffect(() => {
    const element = box.current as DOMElement;
    blocks.set(element, { lines, width });
    return () => void blocks.delete(element);
  });
  return <Box ref={box} width={width} height={lines.length} flexShrink={0} />;
}

function offsetOf(element: DOMElement | undefined, side: 'left' | 'top'): number {
  return element ? (element.yogaNode?.getComputedLayout()[side] ?? 0) + offsetOf(element.parentNode, side) : 0;
}

/** The blocks tile the screen, so each row is their lines from left to right. */
function compose(blocks: Blocks, height: number, color: boolean): string[] {
  const rows = Array.from({ length: height }, () => '');
  for (const [element, { lines, width }] of [...blocks].sort(([a], [b]) => offsetOf(a, 'left') - offsetOf(b, 'left'))) {
    const top = offsetOf(element, 'top');
    for (const [i, line] of lines.slice(0, height - top).entries()) rows[top + i] += paint(fit(line, width), color);
  }
  return rows;
}
