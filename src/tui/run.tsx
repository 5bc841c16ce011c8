// Runs the dashboard on this process's terminal until the user leaves.
import { PassThrough } from 'node:stream';
import { render } from 'ink';
import { Dashboard, type Setup, type Shell } from './dashboard.js';
import { runEditor } from './editor.js';
import { Terminal } from './terminal.js';
import { App } from './view/app.js';

export async function runDashboard(setup: Setup, color: boolean): Promise<void> {
  const terminal = new Terminal();
  let quit = () => {};
  let isEditing = false;
  const ended = new Promise<void>((resolve, reject) => {
    quit = () => resolve();
    process.on('uncaughtException', reject).on('SIGTERM', quit).on('SIGHUP', quit);
    process.on('SIGINT', () => isEditing || quit());
    for (const stream of [process.stdin, process.stdout]) stream.on('error', quit);
    process.stdin.on('end', quit);
  });

  const shell: Shell = {
    get size() {
      return terminal.size;
    },
    edit(file, position) {
      isEditing = true;
      // A Ctrl-C that was meant for the editor reaches this process in the next turn of the event loop.
      setImmediate(() => setImmediate(() => (isEditing = false)));
      terminal.lend(() => runEditor(file, position));
    },
    suspend: () => terminal.suspend(),
    redraw: () => terminal.redraw(),
    quit,
  };
  const dashboard = new Dashboard(setup, shell);
  process.on('exit', () => terminal.giveBack());
  process.stdout.on('resize', () => (dashboard.resize(), terminal.redraw()));

  terminal.take();
  const display = { color, show: (rows: readonly string[]) => terminal.draw(rows) };
  // Ink itself must not draw: for a frame as tall as the screen, it would clear the scrollback.
  const nowhere = Object.assign(new PassThrough().resume(), { columns: terminal.size.width });
  const ink = render(<App dashboard={dashboard} display={display} />, {
    stdout: nowhere as NodeJS.WritableStream as NodeJS.WriteStream,
    exitOnCtrlC: false,
  });
  try {
    await Promise.race([ended, ink.waitUntilExit()]);
  } finally {
    terminal.giveBack();
    ink.unmount();
    await dashboard.close();
  }
}
