// The terminal: taken for the dashboard, and given back as it was on every way out.
import type { Size } from './model/layout.js';

const CSI = '\u001B[';

/** The alternate screen, no cursor, no wrapping of long lines, pasted text in brackets, and the mouse's buttons. */
const TAKE = `${CSI}?1049h${CSI}?25l${CSI}?7l${CSI}?2004h${CSI}?1000h${CSI}?1006h`;
const GIVE_BACK = `${CSI}?1006l${CSI}?1000l${CSI}?2004l${CSI}?7h${CSI}?25h${CSI}?1049l`;

/** A terminal that knows these shows what lies between them at once. */
const [BEGIN_FRAME, END_FRAME] = [`${CSI}?2026h`, `${CSI}?2026l`];

export class Terminal {
  private frame: readonly string[] = [];
  private drawn: readonly string[] = [];
  private isTaken = false;
  private readonly onStop = () => this.suspend();

  get size(): Size {
    return { width: process.stdout.columns || 80, height: process.stdout.rows || 24 };
  }

  take(): void {
    // A job in the background stops at this call, before it can draw over the shell.
    process.stdin.setRawMode(true);
    process.stdout.write(TAKE);
    process.on('SIGTSTP', this.onStop);
    this.isTaken = true;
    this.redraw();
  }

  giveBack(): void {
    if (!this.isTaken) return;
    this.isTaken = false;
    process.off('SIGTSTP', this.onStop);
    process.stdout.write(GIVE_BACK);
    process.stdin.setRawMode(false);
  }

  /** Gives the terminal back for as long as the action blocks. */
  lend(action: () => void): void {
    this.giveBack();
    try {
      action();
    } finally {
      this.take();
      // Only the job in the foreground hears of a new size.
      if (process.platform !== 'win32') process.kill(process.pid, 'SIGWINCH');
    }
  }

  /** Stops the whole job, `npx` and all, as Ctrl-Z does outside raw mode. */
  suspend(): void {
    if (process.platform !== 'win32') this.lend(() => process.kill(0, 'SIGTSTP'));
  }

  redraw(): void {
    this.drawn = [];
    this.draw(this.frame);
  }

  /** Writes the rows that changed. */
  draw(rows: readonly string[]): void {
    this.frame = rows;
    if (!this.isTaken) return;
    const changes = rows.map((row, i) => (row === this.drawn[i] ? '' : `${CSI}${i + 1}H${CSI}2K${row}`)).join('');
    this.drawn = rows;
    if (changes) process.stdout.write(BEGIN_FRAME + changes + END_FRAME);
  }
}
