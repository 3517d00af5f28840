// `npm run bench -- [--chromium] [--goals] [--rounds N] [suite...]` runs the files of suites/, by
// default all of them. With --goals, it runs only the main table: the rows that have a goal, or in
// Chromium those against bigint, without peers.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { BN_get_product } from 'modp';
import { formatResult } from './format.js';
import { measure, type Result } from './measure.js';
import { loadNative } from './native.js';
import type { Suite } from './suite.js';

// OpenSSL reads this as it loads, so the process starts again with it. It turns off AVX-512 IFMA,
// which few machines have. Set it to ":~0" to let native code use all that there is.
if (process.arch === 'x64' && !process.env.OPENSSL_ia32cap) {
  const env = { ...process.env, OPENSSL_ia32cap: ':~0x200000' };
  const args = [...process.execArgv, ...process.argv.slice(1)];
  process.exit(spawnSync(process.execPath, args, { env, stdio: 'inherit' }).status ?? 1);
}

const { values, positionals } = parseArgs({
  options: {
    chromium: { type: 'boolean' },
    goals: { type: 'boolean' },
    rounds: { type: 'string' },
  },
  allowPositionals: true,
});
const known = readdirSync('bench/suites').map((file) => file.replace(/\.ts$/, ''));
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

const rounds = values.rounds === undefined ? undefined : Number(values.rounds);
if (rounds !== undefined && !(rounds >= 1)) {
  console.error('--rounds takes a number from 1 up.');
  process.exit(2);
}

/** The suites that have rows with a goal. */
const MAIN_TABLE = ['dh', 'rsa', 'dsa', 'parameters', 'primes', 'powers'];

const native = loadNative();
const runtime = values.chromium
  ? 'Chromium'
  : `Node ${process.versions.node}, product ${BN_get_product()}, ${native.version}`;
console.log(`${runtime}, ${cpus()[0]?.model}`);

async function resultsOf(name: string, suite: Suite): Promise<Result[]> {
  if (values.chromium)
    return (await import('./chromium.js')).measureInChromium(name, rounds, values.goals);
  let rows = (await suite.rows?.(native)) ?? [];
  if (values.goals) rows = rows.filter(({ goal }) => goal).map((row) => ({ ...row, peers: {} }));
  return measure(rows, rounds);
}

for (const name of positionals.length > 0 ? positionals : values.goals ? MAIN_TABLE : known) {
  const { default: suite } = (await import(`./suites/${name}.js`)) as { default: Suite };
  if (values.chromium && !suite.inBrowser) continue;
  console.log(`\n== ${name}`);
  const results = await resultsOf(name, suite);
  for (const result of results) console.log(formatResult(result));
  if (values.chromium) continue;
  const lines = values.goals ? suite.goals?.(native) : await suite.report?.(native);
  for (const line of lines ?? []) console.log(line);
  if (values.goals) continue;
  // For the chart of the performance page.
  mkdirSync('.cache/bench', { recursive: true });
  writeFileSync(`.cache/bench/${name}.json`, JSON.stringify(results));
}
