// What a file in suites/ default-exports. `npm run bench -- dh rsa` runs those two.
import { BN_get_product } from 'modp';
import type { Native } from './native.js';

export interface Aims {
  /** The highest ratio that meets the target. */
  target?: number;
  /** The ratio that we would like on the FMA product. The rows that have one make up the main table. */
  goal?: number;
}

/** The target and the goal on the FMA product, and the target on Montgomery's if it has one. */
export const aims = (target: number, goal: number, onMontgomery?: number): Aims => ({
  target: BN_get_product() === 'fma' ? target : onMontgomery,
  goal,
});

/** One piece of work. Each call of a contender does it once, and throws if it fails. */
export interface Row extends Aims {
  name: string;
  /** modp, through its public API. */
  modp: () => unknown;
  /** What the ratio is taken against: native libcrypto, unless `baselineName` says otherwise. */
  baseline?: (() => unknown) | null;
  baselineName?: string;
  /** JavaScript and wasm libraries, all of which modp should beat. */
  peers?: Record<string, () => unknown>;
  /** How many calls of a peer make up the work, where they would take too long to run. */
  peerCalls?: number;
  /** How many samples to take of modp and the baseline, where the default is too few. */
  rounds?: number;
  /** Takes the mean and not the median, for work whose length is random. */
  mean?: boolean;
}

/** Where there is no native code, as in a browser, this row has to take at most half of bigint's time. */
export const orHalfOfBigint = (row: Row): Row =>
  row.baseline
    ? row
    : { ...row, baseline: row.peers?.bigint, baselineName: 'bigint', target: 0.5, goal: undefined };

export interface Suite {
  /**
   * Rows for the harness to time. A suite that has `inBrowser` set is run in Chromium too, where
   * `native` is null, so it imports nothing of Node's.
   */
  rows?(native: Native | null): Promise<Row[]> | Row[];
  inBrowser?: boolean;
  /** Measurements of other shapes, on Node alone. Returns lines to print. */
  report?(native: Native): Promise<string[]> | string[];
  /** The lines of that report that have a goal. */
  goals?(native: Native): string[];
}
