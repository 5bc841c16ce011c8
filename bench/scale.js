// How time and memory grow with the number of files, and with the size of one.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { COLD, editorOf, filesBySize, median, megabytes, run, timeLinter, withDaemon } from './measure.js';
import { corpus, git, hemline, scaled, stylesheetsOf, variant } from './setup.js';

/** Long enough for the daemon to let its spare workers go and give memory back. */
const SETTLE_MILLISECONDS = 15_000;

async function medianTime(runs, turn) {
  const times = [];
  for (let i = 0; i < runs; i++) times.push((await turn()).milliseconds);
  return median(times);
}

async function measureRepository(times, runs) {
  const root = scaled(times);
  git(root, 'checkout', '-q', '.');
  run([...hemline, 'cache', 'clear'], root);
  const cold = await medianTime(times > 10 ? 1 : 3, () => timeLinter([...hemline, ...COLD, '**/*.css'], root));
  const edit = editorOf(root, filesBySize(root, 0.9, 5, '0/'));
  const [diff, idle] = await withDaemon(root, async (client) => {
    await client.lint({});
    const time = await medianTime(runs + 2, () => (edit(), timeLinter([...hemline, 'diff'], root)));
    await pause(SETTLE_MILLISECONDS);
    return [time, (await client.status()).memoryBytes];
  });
  git(root, 'checkout', '-q', '.');
  console.log(
    `| ${times}x | ${stylesheetsOf(root).length} | ${(cold / 1000).toFixed(1)} s | ${diff.toFixed(0)} ms | ${megabytes(idle)} |`,
  );
}

function measureOneFile(times) {
  const root = corpus('css');
  const largest = fs.readFileSync(path.join(root, ...filesBySize(root, 1, 1)), 'utf8');
  const file = path.join(root, 'large.css');
  fs.writeFileSync(file, Array.from({ length: times }, (_, n) => variant(largest, n)).join(''));
  return medianTime(3, () => timeLinter([...hemline, ...COLD, file], root)).finally(() => fs.rmSync(file));
}

export async function scale(runs) {
  console.log('| Corpus | Files | Cold | Warm diff | Idle daemon |\n| --- | --- | --- | --- | --- |');
  for (const times of [1, 10, 100]) await measureRepository(times, runs);
  const [one, ten] = [await measureOneFile(1), await measureOneFile(10)];
  console.log(
    `\nThe largest file takes ${one.toFixed(0)} ms, and one ten times its size ${ten.toFixed(0)} ms: ${(ten / one).toFixed(1)}x`,
  );
}
