// npm run bench [-- races [NAME…] | scale | soak [SAVES] | agreement] [--runs N]. docs/performance.md describes the method.
import os from 'node:os';
import { parseArgs } from 'node:util';
import { agreement } from './agreement.js';
import { races } from './races.js';
import { scale } from './scale.js';
import { soak } from './soak.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' } },
});
const [name = 'races', ...rest] = positionals;
const benchmark = { races, scale, soak, agreement }[name];
if (!benchmark) {
  console.error('The benchmarks are races, scale, soak and agreement.');
  process.exit(64);
}

console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${process.platform}, Node ${process.version}\n`,
);
await benchmark(Number(values.runs), rest);
