// The pieces of a search that any thread can do. Each is plain data, and takes milliseconds.
import { sieve } from '../../kernel/index.js';
import { fromBigInt, wipe } from '../../runtime/bytes.js';
import { powerMod } from '../integer/bigint.js';
import { drawLikelyPrime } from './draw.js';
import { passesBaseTwo, passesRounds, roundsForRandom, type Secrecy } from './miller-rabin.js';

export type Job =
  /** Gives the marks of the kernel's sieve. */
  | { kind: 'sieve'; args: Parameters<typeof sieve> }
  /** Tests public numbers to base 2, until one fails. */
  | { kind: 'screen'; numbers: bigint[] }
  /** Tests a number to `count` random bases, until one fails, and wipes it. */
  | { kind: 'rounds'; bytes: Uint8Array; secrecy: Secrecy; count: number }
  /** Draws about `count` secret candidates, until one passes to base 2, and gives that if it is prime. */
  | { kind: 'draw'; bits: number; coprimeTo: bigint; count: number }
  /** Gives a public power. */
  | { kind: 'power'; args: Parameters<typeof powerMod> };

export interface Outcome {
  /** How many rounds were passed. */
  readonly passed: number;
  /** How many candidates were drawn, of which only the last can have passed a round. */
  readonly drawn?: number;
  readonly power?: bigint;
  /** What the job gives, which whoever asked for it must wipe. */
  readonly bytes?: Uint8Array;
}

function draw(bits: number, coprimeTo: bigint, count: number): Outcome {
  const { drawn, n } = drawLikelyPrime(bits, coprimeTo, count);
  let passed = 0;
  if (n && passesRounds(n, 'secret', roundsForRandom(bits), () => passed++)) {
    return { drawn, passed, bytes: n };
  }
  wipe(n);
  return { drawn, passed };
}

export function perform(job: Job): Outcome {
  switch (job.kind) {
    case 'sieve':
      return { passed: 0, bytes: sieve(...job.args) };
    case 'screen': {
      const failure = job.numbers.findIndex((n) => !passesBaseTwo(fromBigInt(n), 'public'));
      return { passed: failure < 0 ? job.numbers.length : failure };
    }
    case 'rounds': {
      let passed = 0;
      passesRounds(job.bytes, job.secrecy, job.count, () => passed++);
      wipe(job.bytes);
      return { passed };
    }
    case 'draw':
      return draw(job.bits, job.coprimeTo, job.count);
    case 'power':
      return { passed: 0, power: powerMod(...job.args) };
  }
}
