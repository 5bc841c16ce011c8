import { BANNER_MARGIN, bannerRows, notesOf, shownFeed, type State } from '../model/state.js';
import { progressBar, sparkline } from './charts.js';
import { Lines } from './canvas.js';
import { counted, joined, lineWidth, number, span, spread, wrap, type Line, type Style } from './text.js';

export const SIGNS = { error: '✗', warning: '▲' } as const;

export function Header({ state }: { state: State }) {
  const { width } = state.size;
  const [note, ...others] = notesOf(state);
  const margined = (left: Line, right: Line) => [span(' '), ...spread(left, right, width - 2)];
  const lines = [
    margined(joined([[span(' Hemline ', 'badge')], ...comparison(state)], 2), connection(state)),
    margined(counts(state), activity(state, width - 4 - lineWidth(counts(state)))),
  ];
  if (note) {
    const more = [span('n', 'accent'), span(others.length ? ` ${counted(others.length + 1, 'note')}` : ' read', 'dim')];
    const text = wrap(note, width - BANNER_MARGIN, 'warning');
    for (let row = 0; row < bannerRows(state); row++)
      lines.push(margined([span(row ? '  ' : '! ', 'warning'), ...(text[row] ?? [])], row ? [] : more));
  }
  return <Lines lines={lines} width={width} />;
}

function comparison({ inGit, branch, base: wanted, feeds }: State): Line[] {
  if (!inGit) return [[span('no Git repository', 'dim')]];
  const { base } = feeds.diff;
  const ref = base?.ref ?? wanted;
  const commit = base && (base.commit ? `${base.commit.slice(0, 7)} ${base.subject}` : 'no commits yet');
  const head = branch ?? (base && 'detached HEAD');
  return [
    head ? [span(head, 'bold')] : [],
    ref ? [span('against ', 'dim'), span(ref, 'accent'), span(commit ? ` ${commit}` : '', 'dim')] : [],
  ];
}

function connection(state: State): Line {
  const { status, milliseconds: time } = shownFeed(state);
  if (status === 'lost') return [span(' ○ reconnecting', 'warning')];
  const took = time === undefined ? '' : ` linted in ${time < 1000 ? `${time} ms` : `${(time / 1000).toFixed(1)} s`} `;
  const host = state.host === 'daemon' ? [span(' ● ', 'good'), span('daemon')] : [span(' ○ no daemon', 'dim')];
  return [span(status === 'ready' && state.size.width >= 70 ? took : '', 'dim'), ...host];
}

function counts(state: State): Line {
  const { status, trend } = shownFeed(state);
  if (status === 'failed') return [span('Nothing was checked', 'error')];
  if (!trend.length) return [span('Linting…', 'dim')];
  const { errors, warnings, fixable } = state.listing;
  const { summary } = state.feeds.diff;
  const part = (count: number, text: string, style: Style): Line => [span(text, count ? style : 'dim')];
  const parts = [
    part(errors, `${SIGNS.error} ${counted(errors, 'error')}`, 'error'),
    part(warnings, `${SIGNS.warning} ${counted(warnings, 'warning')}`, 'warning'),
    summary ? part(summary.new, `+${number(summary.new)} new`, 'keyword') : [],
    summary ? part(summary.fixed, `-${number(summary.fixed)} fixed`, 'good') : [],
    fixable && state.size.width >= 100 ? part(0, `${number(fixable)} fixable`, 'dim') : [],
  ];
  return joined(parts, 2);
}

/** The bar of a long run, or else the trend. */
function activity(state: State, room: number): Line {
  const { progress, trend, status } = shownFeed(state);
  const running = state.writing && state.writing.total > 1 ? state.writing : progress;
  if (running && running.done < running.total) {
    return progressBar(running, Math.max(4, Math.min(30, room - 12)));
  }
  if (status === 'failed' || trend.length < 2 || room < 8) return [];
  return [span('trend ', 'dim'), span(sparkline(trend.slice(6 - room)), 'accent')];
}
