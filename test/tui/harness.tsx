// The dashboard's components, mounted on a workspace, with a keyboard and a screen to read.
import { render } from 'ink-testing-library';
import { expect, onTestFinished, vi } from 'vitest';
import { ProjectWorkspace } from '../../src/daemon/open.js';
import { Dashboard } from '../../src/tui/dashboard.js';
import { App } from '../../src/tui/view/app.js';
import { eventually } from '../daemon/support.js';

export const [ESCAPE, DOWN, PAGE_DOWN] = ['\x1B', '\x1B[B', '\x1B[6~'];

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** On a real project, watched in this process, unless a `workspace` is given. */
export function mount({ root, env }, { width = 80, height = 24, color = false, ...setup } = {}) {
  const workspace = setup.workspace ?? new ProjectWorkspace(root, { daemon: false, lasting: true });
  const shell = { size: { width, height }, edit: vi.fn(), suspend: vi.fn(), redraw: vi.fn(), quit: vi.fn() };
  const dashboard = new Dashboard({ cwd: root, view: 'all', request: { env }, workspace, ...setup }, shell);
  let rows = [];
  const ink = render(<App dashboard={dashboard} display={{ color, show: (frame) => (rows = frame) }} />);
  onTestFinished(async () => {
    ink.unmount();
    await dashboard.close();
    await workspace.close();
  });

  const screen = {
    shell,
    rows: () => rows,
    text: () => rows.join('\n'),
    shows: (wanted) => eventually(() => expect(screen.text()).toMatch(wanted)),
    selects: (wanted) => eventually(() => expect(rows.find((row) => row.includes('▌'))).toMatch(wanted)),
    async type(...inputs) {
      for (const input of inputs) {
        ink.stdin.write(input);
        // Ink waits a turn for what may follow an escape character.
        await turn();
      }
    },
    resize(size) {
      shell.size = size;
      dashboard.resize();
    },
  };
  return screen;
}
