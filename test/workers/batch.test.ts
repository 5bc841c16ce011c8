import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Batch, jobsOf } from '../../src/workers/batch.js';
import { project } from '../support.js';

test('however the two threads take turns, each job goes to exactly one', () => {
  const property = fc.property(fc.nat(6), fc.array(fc.boolean()), (count, turns) => {
    const all = Array.from({ length: count }, (_, index) => ({ path: `${index}.css` }));
    const batch = new Batch([...all]);
    // As between threads, the jobs are copied and the numbers are shared.
    const worker = jobsOf(structuredClone(batch));
    const [linted, takenBack] = [[], []];
    for (const isWorker of turns) {
      const job = isWorker ? worker.next().value : batch.takeBack();
      if (job) (isWorker ? linted : takenBack).push(job);
      if (job && isWorker) expect(batch.running()).toEqual(job);
    }
    linted.push(...worker);
    expect(linted).toEqual(batch.jobs);
    expect([...linted, ...takenBack.reverse()]).toEqual(all);
  });
  fc.assert(property, { seed: 1 });
});

test('a run that is shared with a worker gives each file its own problems', () => {
  const names = Array.from({ length: 40 }, (_, index) => `${10 + index}.css`);
  const text = (index) => `${'a { top: 0 }\n'.repeat(2500 + index)}b {}\n`;
  const { problems } = project({
    '.stylelintrc.json': { rules: { 'block-no-empty': true } },
    ...Object.fromEntries(names.map((name, index) => [name, text(index)])),
  });
  expect(problems(['--no-cache'])).toEqual(names.map((name, index) => `${name}:${2501 + index}:3 block-no-empty`));
});
