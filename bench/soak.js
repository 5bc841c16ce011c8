// Thousands of saves under a subscription: the daemon's memory should level off, and it should then sit still.
import fs from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { editorOf, filesBySize, median, megabytes, timed, withDaemon } from './measure.js';
import { corpus, git } from './setup.js';

const STRETCHES = 5;
const SETTLE_MILLISECONDS = 7000;
const IDLE_MILLISECONDS = 30_000;

/** User and system time, from Linux's count of hundredths of a second. */
function cpuMilliseconds(pid) {
  const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return 10 * (Number(fields[11]) + Number(fields[12]));
}

export async function soak(_, [saves = 10_000]) {
  const stretch = Math.ceil(saves / STRETCHES);
  const root = corpus('css');
  git(root, 'checkout', '-q', '.');
  const editors = filesBySize(root, 0.8, 20).map((file) => editorOf(root, [file]));
  await withDaemon(root, async (client) => {
    let updated = () => {};
    await client.subscribe({}, { onUpdate: () => updated(), onError: console.error });
    const save = (n) => new Promise((resolve) => ((updated = resolve), editors[n % editors.length]()));
    const memory = async () => megabytes((await client.status()).memoryBytes);

    console.log('| Saves | Save to update | Memory at work | Memory at rest |\n| --- | --- | --- | --- |');
    for (let done = 0; done < saves; done += stretch) {
      const times = [];
      for (let n = 0; n < stretch; n++) times.push((await timed(() => save(n))).milliseconds);
      const atWork = await memory();
      await pause(SETTLE_MILLISECONDS);
      console.log(`| ${done + stretch} | ${median(times).toFixed(0)} ms | ${atWork} | ${await memory()} |`);
    }

    const { pid } = await client.status();
    if (process.platform !== 'linux') return;
    // V8 goes on collecting for a while after the last work.
    await pause(IDLE_MILLISECONDS);
    const before = cpuMilliseconds(pid);
    await pause(IDLE_MILLISECONDS);
    console.log(`\nCPU time in ${IDLE_MILLISECONDS / 1000} idle seconds: ${cpuMilliseconds(pid) - before} ms`);
  }).finally(() => git(root, 'checkout', '-q', '.'));
}
