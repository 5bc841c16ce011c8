// Hemline beside its peers. The two sides take turns, and the first turn is not counted.
import fs from 'node:fs';
import path from 'node:path';
import {
  COLD,
  countProblems,
  editorOf,
  filesBySize,
  median,
  megabytes,
  peakMemory,
  run,
  timed,
  timeLinter,
  withDaemon,
} from './measure.js';
import { biome, corpus, git, hemline, minified, stylelint } from './setup.js';

const ours =
  (...args) =>
  (root) =>
    timeLinter([...hemline, ...args], root);
const theirs =
  (...args) =>
  (root, files) =>
    timeLinter([...stylelint, ...(args.length ? args : files)], root);
const biomeLint = (root) => timed(() => run([...biome, 'lint', '.'], root));

/** The plain command, with no daemon running and nothing cached. */
async function firstRun(root) {
  fs.rmSync(path.join(root, '.git/hemline'), { recursive: true, force: true });
  return ours('**/*.css')(root).finally(() => run([...hemline, 'daemon', 'stop'], root));
}

async function overSocket(_, files, client) {
  const { milliseconds, value } = await timed(() => client.lint({ files }));
  return { milliseconds, problems: countProblems(value.results) };
}

/** `edits` is where by size the edited files lie, and how many there are. */
const RACES = {
  cold: { peer: 'Stylelint', sides: [ours('**/*.css', ...COLD), theirs('**/*.css')] },
  'cold-scss': { peer: 'Stylelint', language: 'scss', sides: [ours('**/*.scss', ...COLD), theirs('**/*.scss')] },
  'cold-order': { peer: 'Stylelint', language: 'order', sides: [ours('**/*.scss', ...COLD), theirs('**/*.scss')] },
  first: { peer: 'Stylelint', sides: [firstRun, theirs('**/*.css')] },
  'cold-biome': { peer: 'Biome', sides: [ours('**/*.css', ...COLD), biomeLint] },
  cached: { peer: 'Stylelint --cache', sides: [ours('**/*.css', '--no-daemon'), theirs('**/*.css', '--cache')] },
  warm: { peer: 'Biome', daemon: true, edits: [0.9, 1], sides: [ours('**/*.css'), biomeLint] },
  'diff-cold': { peer: 'Stylelint, 5 files', edits: [0.9, 5], sides: [ours('diff', ...COLD), theirs()] },
  'diff-warm': { peer: 'Stylelint, 5 files', daemon: true, edits: [0.9, 5], sides: [ours('diff'), theirs()] },
  save: { peer: 'Stylelint, 1 file', daemon: true, edits: [0.9, 1], sides: [overSocket, theirs()] },
  'save-large': { peer: 'Stylelint, 1 file', daemon: true, edits: [1, 1], sides: [overSocket, theirs()] },
  'save-scss': {
    peer: 'Stylelint, 1 file',
    language: 'order',
    daemon: true,
    edits: [0.9, 1],
    sides: [overSocket, theirs()],
  },
};

async function race(name, { peer, language = 'css', daemon, edits, sides }, runs) {
  const root = corpus(language);
  git(root, 'checkout', '-q', '.');
  const files = edits ? filesBySize(root, ...edits) : [];
  const edit = editorOf(root, files);
  const turns = [[], []];
  async function play(client) {
    for (let turn = 0; turn <= runs; turn++) {
      for (const [i, side] of sides.entries()) {
        edit();
        turns[i].push(await side(root, files, client));
      }
    }
  }
  await (daemon ? withDaemon(root, play) : play()).finally(() => git(root, 'checkout', '-q', '.'));
  const [mine, peers] = turns.map((list) => median(list.slice(1).map(({ milliseconds }) => milliseconds)));
  const found = turns.map((list) => list.at(-1).problems ?? '-').join(' / ');
  console.log(
    `| ${name} | ${mine.toFixed(0)} ms | ${peer} | ${peers.toFixed(0)} ms | ${(peers / mine).toPrecision(peers < 100 * mine ? 2 : 3)}x | ${found} |`,
  );
}

export async function races(runs, names) {
  console.log('| Race | Hemline | Peer | Its time | Ratio | Problems |\n| --- | --- | --- | --- | --- | --- |');
  for (const [name, setup] of Object.entries(RACES))
    if (!names.length || names.includes(name)) await race(name, setup, runs);
  if (names.length) return;
  const root = corpus('css');
  const peaks = [[...hemline, ...COLD], stylelint].map((command) =>
    megabytes(peakMemory([...command, '**/*.css'], root)),
  );
  console.log(`\nPeak memory from cold: Hemline ${peaks[0]}, Stylelint ${peaks[1]}`);
  console.log(`On a minified file of 10 MB: ${megabytes(peakMemory([...hemline, ...COLD, 'all.css'], minified()))}`);
}
