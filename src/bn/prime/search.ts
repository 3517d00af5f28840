// The search for a random prime, as a series of stages.
import { bytesFor, copyOf, fromBigInt, toBigInt } from '../../runtime/bytes.js';
import { bitLength } from '../../runtime/constant-time.js';
import { randomBytes } from '../../runtime/platform.js';
import type { Nullable } from '../../runtime/ref.js';
import { BIGNUM } from '../bignum.js';
import { report, type BN_GENCB } from '../gencb.js';
import { mod } from '../integer/bigint.js';
import { roundsForAny } from './miller-rabin.js';
import { powersPerJob, sieveBound, sieveWindow, usefulThreads } from './model.js';
import { planFor, type Plan, type PrimeRequest, type Progression } from './plan.js';
import type { Stage, Task } from './task.js';

/** The terms start, start + step, ... of a progression that are sieved together. */
interface Window {
  readonly start: bigint;
  readonly step: bigint;
  readonly count: number;
}

/** The range of primes in one job of the sieve, which then takes some 20 ms. */
const SIEVE_SLICE = 2 ** 22;

/**
 * From a random term up to the last of `bits` bits, and then from the first such term on. That has
 * no end, since a large step may leave no prime of the length.
 */
function* windowsOf(
  { first, step, least }: Progression,
  { bits, safe }: Plan,
): Generator<Window, never> {
  const size = BigInt(sieveWindow(bits, safe));
  const lowest = least + mod(first - least, step);
  const terms = ((1n << BigInt(bits)) - lowest + step - 1n) / step;
  const windowOf = (index: bigint, count: bigint): Window => ({
    start: lowest + index * step,
    step,
    count: Number(count < size ? count : size),
  });
  if (terms > 0n) {
    const random = toBigInt(randomBytes(bytesFor(bits) + 8)) % terms;
    for (let index = random; index < terms; index += size) yield windowOf(index, terms - index);
  }
  for (let index = 0n; ; index += size) yield windowOf(index, size);
}

/** One search. When its stages have all been run, it has its prime. */
class Search {
  readonly #plan: Plan;
  readonly #cb: Nullable<BN_GENCB>;
  #candidates = 0;
  /** Its width is its length. */
  readonly prime = new BIGNUM();

  constructor(plan: Plan, cb: Nullable<BN_GENCB>) {
    this.#plan = plan;
    this.#cb = cb;
  }

  *stages(): Generator<Stage, void> {
    const { progression } = this.#plan;
    if (!progression) return yield this.#draw();
    const windows = windowsOf(progression, this.#plan);
    while (this.prime.isZero) yield* this.#searchWindow(windows.next().value);
  }

  #draw(): Stage {
    const { bits, coprimeTo } = this.#plan;
    return {
      count: Infinity,
      job: () => ({ kind: 'draw', bits, coprimeTo, count: powersPerJob(bits) }),
      take: ({ drawn = 1, passed, bytes }) => {
        for (let i = 0; i < drawn; i++) report(this.#cb, 0, this.#candidates++);
        for (let round = 0; round < passed; round++) report(this.#cb, 1, round);
        if (bytes) this.prime.setBytes(copyOf(bytes), bitLength(bytes));
        return bytes !== undefined;
      },
    };
  }

  *#searchWindow(window: Window): Generator<Stage, void> {
    const { safe } = this.#plan;
    const offsets = yield* this.#sieve(window);
    const candidate = (index: number): bigint =>
      window.start + BigInt(offsets[index]) * window.step;
    const toTest = (p: bigint): bigint[] => (safe ? [p, p >> 1n] : [p]);

    // Base 2 stops nearly every composite, so this seldom comes round again.
    for (let next = 0; next < offsets.length && this.prime.isZero;) {
      const first = next;
      let isLikely = false;
      yield {
        count: offsets.length - first,
        job: (index) => ({ kind: 'screen', numbers: toTest(candidate(first + index)) }),
        take: ({ passed }) => {
          next++;
          report(this.#cb, 0, this.#candidates++);
          if (safe && passed === 1) report(this.#cb, 1, 0);
          return (isLikely = passed === (safe ? 2 : 1));
        },
      };
      if (isLikely) yield this.#confirm(candidate(next - 1));
    }
  }

  /** Returns the offsets of the terms that have no small factor. */
  *#sieve({ start, step, count }: Window): Generator<Stage, number[]> {
    const { bits, safe } = this.#plan;
    const bound = sieveBound(bits, safe);
    let offsets: number[] | undefined;
    yield {
      count: Math.max(1, Math.ceil(bound / SIEVE_SLICE)),
      job(index) {
        const from = index * SIEVE_SLICE;
        const to = Math.min(bound, from + SIEVE_SLICE);
        return {
          kind: 'sieve',
          args: [fromBigInt(start), fromBigInt(step), count, to, safe, from],
        };
      },
      take({ bytes }) {
        const marks = bytes as Uint8Array;
        offsets = offsets?.filter((k) => !marks[k]) ?? zerosOf(marks);
        return false;
      },
    };
    return offsets ?? [];
  }

  /**
   * Takes p as the prime if it passes enough rounds for any number, since a progression is the
   * caller's choice.
   *
   * For p = 2 q + 1 they are on q alone. If q is prime and 2^(p - 1) = 1 modulo p, then so is p
   * (Pocklington): modulo any prime factor of p but 3, the order of 2 is a multiple of q, which leaves
   * only p itself, and 9 cannot divide p. So each round holds for both, and is reported as two.
   */
  #confirm(p: bigint): Stage {
    const { bits, safe } = this.#plan;
    const count = roundsForAny(bits);
    return {
      count,
      job: () => ({
        kind: 'rounds',
        bytes: fromBigInt(safe ? p >> 1n : p),
        secrecy: 'public',
        count: 1,
      }),
      take: ({ passed }, round) => {
        if (!passed) return true;
        if (safe) {
          report(this.#cb, 1, 0);
          report(this.#cb, 1, 0);
          report(this.#cb, 2, this.#candidates - 1);
        } else {
          report(this.#cb, 1, round);
        }
        if (round === count - 1) this.prime.setValue(p);
        return false;
      },
    };
  }
}

function zerosOf(marks: Uint8Array): number[] {
  const zeros: number[] = [];
  for (let k = marks.indexOf(0); k >= 0; k = marks.indexOf(0, k + 1)) zeros.push(k);
  return zeros;
}

/**
 * A new random prime. Without `safe` and `add` it is handled as a secret. Reports events 0 and 1, and
 * 2 for a safe prime. Gives up on a bad request, or if `cb` cancels.
 */
export function* randomPrime(request: PrimeRequest, cb?: Nullable<BN_GENCB>): Task<BIGNUM> {
  const plan = planFor(request);
  const search = new Search(plan, cb);
  const threads = usefulThreads(plan.bits, plan.safe);
  try {
    for (const stage of search.stages()) yield { ...stage, threads };
    return search.prime.retain();
  } finally {
    search.prime.release();
  }
}
