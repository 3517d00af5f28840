// Times the contenders of a row in turns, so that whatever disturbs the machine disturbs them all.
import type { Aims, Row } from './suite.js';

/** Times are milliseconds a call. */
export interface Result extends Aims {
  name: string;
  modp: number;
  baseline?: number;
  baselineName: string;
  /** modp's time over the baseline's. */
  ratio?: number;
  /** The same in the fastest and in the slowest tenth of the rounds, which differ on a shared machine. */
  range?: [calm: number, busy: number];
  peers: Record<string, number>;
}

const ROUNDS = 61;
const SAMPLE_MS = 20;
/** Long enough for the engine to optimise the code, and for modp to build a group's table. */
const WARM_UP_MS = 300;
/** A peer that has had this long sits out the remaining rounds. */
const PEER_BUDGET_MS = 600;

/** Calls `work` for at least `duration`, and returns the time of one call. */
function sample(work: () => unknown, duration: number): number {
  const start = performance.now();
  for (let calls = 1; ; calls++) {
    work();
    const elapsed = performance.now() - start;
    if (elapsed >= duration) return elapsed / calls;
  }
}

export const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}

/** The samples of one row: modp's, the baseline's, and then each peer's. */
class Trial {
  readonly #row: Row;
  readonly #contenders: ((() => unknown) | null | undefined)[];
  readonly #warmUps: number[];
  readonly #samples: number[][];

  constructor(row: Row) {
    this.#row = row;
    this.#contenders = [row.modp, row.baseline, ...Object.values(row.peers ?? {})];
    this.#warmUps = this.#contenders.map((work) => (work ? sample(work, WARM_UP_MS) : 0));
    // A single call that outlasts the budget has warmed itself up, and counts as the sample.
    this.#samples = this.#warmUps.map((time, i) => (i >= 2 && time > PEER_BUDGET_MS ? [time] : []));
  }

  get isDone(): boolean {
    return this.#samples[0].length >= (this.#row.rounds ?? ROUNDS);
  }

  playRound(): void {
    for (const [i, work] of this.#contenders.entries()) {
      const spent = this.#samples[i].length * Math.max(SAMPLE_MS, this.#warmUps[i]);
      if (work && (i < 2 || spent < PEER_BUDGET_MS)) this.#samples[i].push(sample(work, SAMPLE_MS));
    }
  }

  get result(): Result {
    const { name, target, goal, baselineName = 'native', peerCalls = 1, ...row } = this.#row;
    const average = row.mean ? mean : median;
    const [ours, theirs, ...others] = this.#samples;
    const modp = average(ours);
    // A peer is compared with modp in the rounds that it played, and then put on modp's scale.
    const peers = Object.keys(row.peers ?? {}).map((peer, i) => {
      const scale = row.mean ? 1 : modp / median(ours.slice(0, others[i].length));
      return [peer, average(others[i]) * peerCalls * scale];
    });
    const result = { name, target, goal, baselineName, modp, peers: Object.fromEntries(peers) };
    if (!row.baseline) return result;
    const baseline = average(theirs);
    if (row.mean) return { ...result, baseline, ratio: modp / baseline };

    const ratios = ours
      .map((time, i) => ({ ratio: time / theirs[i], slowness: time * theirs[i] }))
      .sort((a, b) => a.slowness - b.slowness)
      .map(({ ratio }) => ratio);
    const tenth = Math.ceil(ratios.length / 10);
    const [calm, busy] = [ratios.slice(0, tenth), ratios.slice(-tenth)].map(median);
    return { ...result, baseline, ratio: median(ratios), range: [calm, busy] };
  }
}

/** The rows take turns too, so that each is spread over the whole run. */
export function measure(rows: Row[], rounds = ROUNDS): Result[] {
  const trials = rows.map((row) => new Trial({ rounds, ...row }));
  while (trials.some((trial) => !trial.isDone)) {
    for (const trial of trials) if (!trial.isDone) trial.playRound();
  }
  return trials.map((trial) => trial.result);
}
