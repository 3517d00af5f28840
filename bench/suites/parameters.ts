// Checking a group that is new to the library, and searching for one.
import * as modp from 'modp';
import { expectedCandidates } from '../../src/bn/prime/model.js';
import type { Native, Pointer } from '../native.js';
import { must, randomOf } from '../numbers.js';
import { peersDoing } from '../peers.js';
import { aims, type Row, type Suite } from '../suite.js';

/** The first safe primes above 3^1292 that are 23 modulo 24. They have 2048 bits. */
const PRIMES = [
  2567198, 6855326, 7086662, 10585526, 13560806, 23611406, 53759006, 58413062, 59858606, 60338678,
  61215326, 67372862,
].map((offset) => 3n ** 1292n + BigInt(offset));

/** modp remembers the safe primes that it has verified, so each call gets another. */
function withFreshPrime(work: (p: bigint) => unknown): () => unknown {
  const unseen = [...PRIMES];
  return () => {
    const p = unseen.pop();
    if (!p) throw new Error('this machine is too fast for the supply of safe primes');
    return work(p);
  };
}

function ours(p: bigint): void {
  const dh = must(modp.DH_new());
  modp.DH_set0_pqg(dh, modp.BN_from_bigint(p), null, modp.BN_from_bigint(2n));
  must(modp.DH_check_ex(dh));
}

function theirs({ func, number }: Native): (p: bigint) => void {
  const create = func<Pointer>('void *DH_new()');
  const setGroup = func('int DH_set0_pqg(void *, void *, void *, void *)');
  const check = func('int DH_check_ex(void *)');
  return (p) => {
    const dh = create();
    setGroup(dh, number(p), null, number(2n));
    must(check(dh));
  };
}

async function checking(native: Native | null): Promise<Row> {
  const [p] = PRIMES;
  return {
    name: 'DH_check, an unnamed 2048-bit safe prime not seen before',
    modp: withFreshPrime(ours),
    baseline: native && withFreshPrime(theirs(native)),
    // As many exponentiations as modp's: one on p, and 64 on its half.
    peers: await peersDoing([{ base: randomOf(2046), exponent: p >> 2n, modulus: p >> 1n }]),
    peerCalls: 65,
    ...aims(0.6, 0.5, 1),
    rounds: 7,
  };
}

/** The primes suite compares a search with native code. The peers get modp's sieve for nothing. */
async function searching(): Promise<Row> {
  const [p] = PRIMES;
  const candidates = Math.round(expectedCandidates(2048));
  const cb = modp.BN_GENCB_new();
  let left = 0;
  modp.BN_GENCB_set(cb, (event) => Number(event !== 0 || --left > 0));
  return {
    name: `The ${candidates} candidates that a 2048-bit safe prime takes on average`,
    modp() {
      for (left = candidates; left > 0;)
        modp.DH_generate_parameters_ex(must(modp.DH_new()), 2048, 2, cb);
      modp.ERR_clear_error();
    },
    peers: await peersDoing([{ base: 2n, exponent: p >> 1n, modulus: p }]),
    peerCalls: candidates,
    rounds: 5,
    mean: true,
  };
}

export default {
  inBrowser: true,
  rows: async (native) => [await checking(native), await searching()],
} satisfies Suite;
