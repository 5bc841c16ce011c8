// What stands in place of the panes when there are no rows to show, and why.
import { ExitCode } from '../../core/errors.js';
import { brokenConfig } from '../model/commands.js';
import { inside, type Size } from '../model/layout.js';
import { shownFeed, type State, type View } from '../model/state.js';
import { filters, tabs } from './list.js';
import { Pane } from './pane.js';
import { counted, lineWidth, repeat, wrap, type Line, type Style } from './text.js';

const NOTHING: Record<View, string> = {
  all: 'No problems',
  changed: 'No new problems, and none on changed lines',
  new: 'No new problems',
  lines: 'No problems on changed lines',
  files: 'No problems in changed files',
};

interface Explanation {
  readonly headline: string;
  readonly style: Style;
  readonly text?: string;
  readonly hint?: string;
}

export function Blank({ state, size }: { state: State; size: Size }) {
  const { width, height } = inside(size);
  const { headline, style, text, hint } = explain(state);
  const measure = Math.min(width, 100);
  const paragraphs = [
    wrap(headline, measure, style),
    text ? wrap(text, measure) : [],
    hint ? wrap(hint, measure, 'dim') : [],
  ];
  // A paragraph moves as one, since an error may point at a column of the line above.
  const lines = paragraphs.flatMap((paragraph) => {
    const indent = repeat(' ', (width - Math.max(0, ...paragraph.map(lineWidth))) >> 1);
    return paragraph.length ? [...paragraph.map((line) => [indent, ...line]), []] : [];
  });
  const above = Array.from({ length: Math.max(0, height - lines.length) >> 1 }, (): Line => []);
  return <Pane size={size} lines={[...above, ...lines]} title={tabs(state)} footnote={filters(state)} />;
}

function explain(state: State): Explanation {
  const { status, error, files, summary } = shownFeed(state);
  const { view, inGit, listing } = state;
  if (error?.code === ExitCode.config) {
    const hint = `${brokenConfig(state) ? 'Press e to open it. ' : ''}Linting resumes as soon as it is fixed.`;
    return { headline: '✗ The configuration is broken', style: 'error', text: error.message, hint };
  }
  if (error && view !== 'all' && !inGit) {
    const text = 'This view compares your files with a commit.';
    return { headline: 'No Git repository', style: 'warning', text, hint: 'Press 1 for all problems.' };
  }
  if (error) {
    const hint =
      view === 'all' ? 'Hemline tries again at the next change.' : 'Press b for another base, or 1 for all problems.';
    return { headline: `✗ Cannot ${view === 'all' ? 'lint' : 'compare'}`, style: 'error', text: error.message, hint };
  }
  if (status !== 'ready') return { headline: status === 'lost' ? 'Reconnecting…' : 'Linting…', style: 'dim' };
  const hidden = listing.errors + listing.warnings;
  if (hidden)
    return { headline: 'Nothing matches', style: 'bold', hint: `Press Esc to see the ${counted(hidden, 'problem')}.` };
  if (view === 'all' && !files.size)
    return { headline: 'No stylesheets', style: 'bold', hint: 'Watching for the first.' };
  const hint = summary
    ? `${summary.files ? counted(summary.files, 'stylesheet') : 'No stylesheet has'} changed.`
    : `Watching ${counted(files.size, 'stylesheet')}.`;
  return { headline: `✓ ${NOTHING[view]}`, style: 'good', hint };
}
