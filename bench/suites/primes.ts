// Safe primes: the time to expect for one, and the memory that a search takes.
// The whole searches take minutes. MODP_BENCH_SEARCHES=5 runs fewer than the 100 that confirm the model.
import * as modp from 'modp';
import { figure, verdict } from '../format.js';
import { mean } from '../measure.js';
import { must } from '../numbers.js';
import {
  measureCosts,
  nativeSide,
  ourSide,
  secondsOf,
  timeFor,
  type Costs,
  type Side,
} from '../searches.js';
import { aims, type Aims, type Suite } from '../suite.js';

const SEARCHES = Number(process.env.MODP_BENCH_SEARCHES ?? 100);

/** One search says nothing, since its length is random. This is the mean. */
function expectedTimes(
  bits: number,
  sides: Side[],
  costs: Costs[],
  { target, goal }: Aims,
): string[] {
  const times = sides.map((side, i) => timeFor(costs[i], side.expectedCandidates(bits)));
  return [
    `Expected time to a ${bits}-bit safe prime: ${figure(times[0])} s, ${verdict(times[0] / times[1], 'native', target, goal)}; native ${figure(times[1])} s`,
    ...sides.map(({ name, expectedCandidates }, i) => {
      const count = expectedCandidates(bits);
      const rate = count / (times[i] - costs[i].confirm);
      return `    ${name}: ${figure(count)} candidates at ${figure(rate)} a second, sieving included, and ${figure(costs[i].confirm)} s to confirm`;
    }),
  ];
}

const meanWithError = (values: number[]): string => {
  const middle = mean(values);
  const variance = mean(values.map((value) => (value - middle) ** 2));
  return `${figure(middle)} ± ${figure(Math.sqrt(variance / (values.length - 1)))}`;
};

function realSearches(bits: number, sides: Side[], costs: Costs[]): string[] {
  const runs = Array.from({ length: SEARCHES }, () =>
    sides.map((side) => {
      let candidates = 0;
      const seconds = secondsOf(() =>
        side.search(bits, (event) => ((candidates += Number(event === 0)), 1)),
      );
      return { seconds, candidates };
    }),
  );
  const column = (i: number, key: 'seconds' | 'candidates'): number[] =>
    runs.map((run) => run[i][key]);
  const ratio = mean(column(0, 'seconds')) / mean(column(1, 'seconds'));
  return [
    `${SEARCHES} real searches a side at ${bits} bits, with standard errors: ${verdict(ratio, 'native', 0.7)}`,
    ...sides.map(({ name, expectedCandidates }, i) => {
      const count = expectedCandidates(bits);
      return (
        `    ${name}: ${meanWithError(column(i, 'candidates'))} candidates (model ${figure(count)}), ` +
        `${meanWithError(column(i, 'seconds'))} s (model ${figure(timeFor(costs[i], count))})`
      );
    }),
  ];
}

/** How much the process grows, and the event loop waits, while one worker searches for a while. */
async function footprint(bits: number): Promise<string> {
  const before = process.memoryUsage.rss();
  let [peak, longest, last] = [before, 0, performance.now()];
  const timer = setInterval(() => {
    peak = Math.max(peak, process.memoryUsage.rss());
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }, 1);
  const signal = AbortSignal.timeout(5000);
  await modp
    .DH_generate_parameters_async(must(modp.DH_new()), bits, 2, null, { signal, threads: 1 })
    .catch((reason: unknown) => reason === signal.reason || Promise.reject(reason))
    .finally(() => clearInterval(timer));
  const growth = (peak - before) / 1e6;
  return (
    `One worker at ${bits} bits: the process grows by ${figure(growth)} MB (target 100: ${growth < 100 ? 'met' : 'MISSED'}), ` +
    `and the event loop waits at most ${figure(longest)} ms`
  );
}

function expectedAt2048(sides: Side[]): string[] {
  const costs = measureCosts(sides, modp.BN_to_bigint(modp.BN_get_rfc3526_prime_2048()));
  return expectedTimes(2048, sides, costs, aims(0.19, 0.15, 0.4));
}

export default {
  goals: (native) => expectedAt2048([ourSide, nativeSide(native)]),
  async report(native) {
    // First, while the process has no freed memory to reuse.
    const footprints = [await footprint(10000), await footprint(2048)];
    const sides = [ourSide, nativeSide(native)];
    const costs = measureCosts(sides, modp.BN_to_bigint(modp.BN_get_rfc2409_prime_1024()));
    return [
      ...expectedAt2048(sides),
      ...expectedTimes(1024, sides, costs, { target: 0.7 }),
      ...realSearches(1024, sides, costs),
      ...footprints,
    ];
  },
} satisfies Suite;
