// `npm run bench:timing -- [--samples N] [word]` looks for timing leaks, in the experiments whose
// names have the word. It fails if it finds one, or misses that of the control.
import { parseArgs } from 'node:util';
import { BN_get_product } from 'modp';
import { figure } from '../format.js';
import { discreteLogExperiments } from './discrete-log.js';
import { rsaExperiments } from './rsa.js';
import { KEPT_SHARES, runExperiment } from './welch.js';

/** Chance alone takes one t past this about once in 150,000 tries. */
const THRESHOLD = 4.5;

const { values, positionals } = parseArgs({
  options: { samples: { type: 'string', default: '100000' } },
  allowPositionals: true,
});
const samples = Number(values.samples);
const experiments = [...discreteLogExperiments, ...rsaExperiments].filter(({ name }) =>
  name.includes(positionals[0] ?? ''),
);
if (!Number.isInteger(samples) || samples < 100 || experiments.length === 0) {
  console.error('Give at least 100 samples, and a word that is in the name of an experiment.');
  process.exit(2);
}

const shares = KEPT_SHARES.map((share) => `${100 * share}%`).join(', ');
console.log(
  `Node ${process.versions.node}, product ${BN_get_product()}, ${samples} samples a class; t on the fastest ${shares}`,
);

for (const experiment of experiments) {
  const { median, t } = runExperiment(experiment, samples);
  const leaks = t.some((value) => Math.abs(value) >= THRESHOLD);
  if (leaks !== Boolean(experiment.isControl)) process.exitCode = 1;
  const verdict = leaks ? 'LEAK FOUND' : 'no leak found';
  const values = t.map((value) => value.toFixed(2)).join(', ');
  console.log(`${experiment.name} (${figure(median)} ms): t = ${values}: ${verdict}`);
}
