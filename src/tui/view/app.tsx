import { Box } from 'ink';
import { useCallback, useSyncExternalStore } from 'react';
import type { Dashboard } from '../dashboard.js';
import { isTyping } from '../model/keys.js';
import { inside, SMALLEST } from '../model/layout.js';
import { layout, selectedRow, type State } from '../model/state.js';
import { Blank } from './blank.js';
import { Canvas, Lines, type Display } from './canvas.js';
import { Detail, detailLines } from './detail.js';
import { dialogContent, DialogPane, dialogSize } from './dialog.js';
import { Footer } from './footer.js';
import { Header } from './header.js';
import { List } from './list.js';
import { Overview } from './overview.js';
import { wrap } from './text.js';
import { useKeys } from './use-keys.js';

export function App({ dashboard, display }: { dashboard: Dashboard; display: Display }) {
  const watch = useCallback((watcher: () => void) => dashboard.watch(watcher), [dashboard]);
  const state = useSyncExternalStore(watch, () => dashboard.state);
  useKeys((key, isPasted) => {
    if (!isPasted || isTyping(dashboard.state)) dashboard.press(key);
    if (dashboard.state.scroll) dashboard.limitScroll(scrollLimit(dashboard.state));
  });
  return (
    <Canvas size={state.size} display={display}>
      <Screen state={state} />
    </Canvas>
  );
}

/** Only the view knows how long the text is that scrolls. */
function scrollLimit(state: State): number {
  const content = dialogContent(state);
  const [lines, size] = content ? [content.lines, dialogSize(state)] : [detailLines(state), layout(state).detail];
  return Math.max(0, lines.length - inside(size).height);
}

function Screen({ state }: { state: State }) {
  const { width, height } = state.size;
  if (width < SMALLEST.width || height < SMALLEST.height) {
    const text = `The dashboard needs ${SMALLEST.width} columns and ${SMALLEST.height} rows. q quits.`;
    return <Lines lines={wrap(text, width)} width={width} />;
  }
  return (
    <>
      <Header state={state} />
      <Body state={state} />
      <Footer state={state} />
    </>
  );
}

function Body({ state }: { state: State }) {
  const { sideBySide, body, list, detail, overview } = layout(state);
  const content = dialogContent(state);
  const dialog = content && <DialogPane state={state} content={content} />;
  const hasRows = selectedRow(state) !== undefined;
  if (dialog && !sideBySide) return dialog;
  return (
    <Box flexDirection={sideBySide ? 'row' : 'column'}>
      {hasRows ? <List state={state} size={list} /> : <Blank state={state} size={dialog ? list : body} />}
      {dialog}
      {!dialog && hasRows && !state.isEnlarged && (
        <Box flexDirection="column">
          <Detail state={state} size={detail} />
          {overview && <Overview listing={state.listing} grouping={state.grouping} size={overview} />}
        </Box>
      )}
    </Box>
  );
}
