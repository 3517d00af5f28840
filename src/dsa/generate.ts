// Parameter generation, as programs call it.
import { BIGNUM } from '../bn/bignum.js';
import { BN_GENCB, oldStyle, report, watching, type OldCallback } from '../bn/gencb.js';
import { runBlocking, succeeding, type Task } from '../bn/prime/task.js';
import { runThreaded, type AsyncOptions } from '../bn/prime/threaded.js';
import { isPositive } from '../bn/range.js';
import { generateGroup, unverifiableGenerator, type DomainRequest } from '../ffc/fips186.js';
import { limitPrimeSize, requireSizes } from '../ffc/sizes.js';
import { check } from '../runtime/arguments.js';
import { copyOf } from '../runtime/bytes.js';
import { attempt, giveUp } from '../runtime/error-queue.js';
import { asBytes } from '../runtime/input.js';
import { store, type Nullable, type Ref } from '../runtime/ref.js';
import { filled } from '../runtime/wiping.js';
import { requireMontgomery } from './limits.js';
import { newDSA } from './method/builtin.js';
import { requireDSA, type DSA } from './object.js';

type Out = Ref<number> | null;

type Arguments = [
  bits: number,
  seed: Uint8Array | null,
  seed_len: number,
  counter_ret: Out,
  h_ret: Out,
  cb: BN_GENCB | null,
];

/** The longest seed with which a p of under 2048 bits is still made by FIPS 186-2. */
const LEGACY_SEED_BYTES = 20;

/** What OpenSSL does to an object that has p and q already: it renews only g. Returns h. */
function* renewGenerator(dsa: DSA, request: DomainRequest, cb: Nullable<BN_GENCB>): Task<number> {
  const { p, q } = dsa;
  const { bits, isLegacy = false, seed } = request;
  requireSizes(bits, 160, isLegacy);
  if (!p || !q || p.isNegative || !isPositive(q)) giveUp();
  if (isLegacy && seed && seed.length < LEGACY_SEED_BYTES) giveUp();
  limitPrimeSize(p.bitLength);
  requireMontgomery(p);
  if (q.bitLength > p.bitLength) giveUp();
  const { g, h } = yield* unverifiableGenerator(p.valueVarTime(), q.valueVarTime());
  report(cb, 3, 1);
  dsa.adopt({ g: BIGNUM.fromValue(g) });
  if (seed) dsa.seed = seed;
  dsa.counter = 0;
  dsa.origin = { gindex: -1, h };
  dsa.isLegacy ||= isLegacy;
  return h;
}

function* generateInto(
  dsa: DSA,
  [bits, seed, seed_len, counter_ret, h_ret]: Arguments,
  cb: BN_GENCB | null,
): Task<void> {
  if (seed && seed_len < 0) giveUp();
  const isLegacy = bits < 2048 && seed_len <= LEGACY_SEED_BYTES;
  const request = {
    bits,
    isLegacy,
    seed: seed && seed_len > 0 ? copyOf(seed.subarray(0, seed_len)) : null,
  };
  store(h_ret, yield* (dsa.p || dsa.q ? renewGenerator : generateGroup)(dsa, request, cb));
  store(counter_ret, dsa.counter);
}

/** Checks the arguments of an export, and gives them as a method's slot takes them. */
function argumentsOf(
  fn: string,
  bits: number,
  given: Nullable<Uint8Array | string>,
  seed_len: number,
  counter_ret: Nullable<Ref<number>>,
  h_ret: Nullable<Ref<number>>,
  cb: Nullable<BN_GENCB>,
): Arguments {
  const seed = asBytes(given);
  check(fn)
    .int({ bits, seed_len })
    .optional.bytes({ seed }, seed_len)
    .ref({ counter_ret, h_ret })
    .live(BN_GENCB, { cb });
  return [bits, seed ?? null, seed_len, counter_ret ?? null, h_ret ?? null, cb ?? null];
}

/** The work of {@link DSA_generate_parameters_ex}, with its result. */
export function* generateParameters(fn: string, dsa: DSA, args: Arguments): Task<number> {
  if (requireDSA(fn, dsa).table(fn).dsa_paramgen)
    return dsa.invoke(fn, 'dsa_paramgen', [dsa, ...args]);
  return yield* succeeding(generateInto(dsa, args, watching(fn, args[5], dsa)));
}

/**
 * Generates p, q and g. Below 2048 bits q has 160 bits, and from there 256. With under 2048 bits and
 * a `seed_len` of at most 20 it follows FIPS 186-2, and otherwise FIPS 186-4, which needs 1024 bits.
 *
 * Use a new object each time. As in OpenSSL, one that has p and q keeps them, whatever `bits`
 * says, and only its g is made again.
 *
 * @param bits The length of p, from 512 to 10,000. FIPS 186-2 rounds it up to a multiple of 64.
 * @param seed Null for a random one, or at least as long as q. If it leads to no primes, FIPS 186-4
 *   fails, and FIPS 186-2 silently goes on with random seeds.
 * @param counter_ret Receives the number of candidates for p that were rejected.
 * @param h_ret Receives the h for which g = h^((p - 1) / q) mod p.
 * @param cb Gets event 0 for each candidate and 1 for each round of testing; then 2 and 3 with n = 0
 *   once q is found, 2 with n = 1 for p, and 3 with n = 1 for g.
 * @returns 1; or 0, with `dsa` as it was. As in OpenSSL, a useless seed or a cancellation queues nothing.
 */
export function DSA_generate_parameters_ex(
  dsa: DSA,
  bits: number,
  seed?: Nullable<Uint8Array | string>,
  seed_len = 0,
  counter_ret?: Nullable<Ref<number>>,
  h_ret?: Nullable<Ref<number>>,
  cb?: Nullable<BN_GENCB>,
): number {
  const fn = 'DSA_generate_parameters_ex';
  const args = argumentsOf(fn, bits, seed, seed_len, counter_ret, h_ret, cb);
  return runBlocking(generateParameters(fn, dsa, args));
}

/**
 * As {@link DSA_generate_parameters_ex}, with the exponentiations on other threads. A seed gives the
 * same parameters. `cb` runs on this thread, and so does a method's own `dsa_paramgen`, which blocks it.
 *
 * @returns A promise of 1 or 0. It rejects with the reason of an aborted signal, with what `cb` throws,
 *   and for a misused argument, such as a `dsa` or `cb` that was freed meanwhile.
 */
export function DSA_generate_parameters_async(
  dsa: DSA,
  bits: number,
  seed?: Nullable<Uint8Array | string>,
  seed_len = 0,
  counter_ret?: Nullable<Ref<number>>,
  h_ret?: Nullable<Ref<number>>,
  cb?: Nullable<BN_GENCB>,
  options?: Nullable<AsyncOptions>,
): Promise<number> {
  const fn = 'DSA_generate_parameters_async';
  const checkObjects = (): void => {
    requireDSA(fn, dsa);
    check(fn).optional.live(BN_GENCB, { cb });
  };
  return runThreaded(fn, options, checkObjects, () =>
    generateParameters(fn, dsa, argumentsOf(fn, bits, seed, seed_len, counter_ret, h_ret, cb)),
  );
}

/**
 * The old form of {@link DSA_generate_parameters_ex}, whose callback cannot cancel.
 *
 * @returns A new object, for {@link DSA_free}; or null.
 */
export function DSA_generate_parameters<T>(
  bits: number,
  seed?: Nullable<Uint8Array | string>,
  seed_len = 0,
  counter_ret?: Nullable<Ref<number>>,
  h_ret?: Nullable<Ref<number>>,
  callback?: Nullable<OldCallback<T>>,
  cb_arg?: T,
): DSA | null {
  const fn = 'DSA_generate_parameters';
  const cb = oldStyle(fn, callback, cb_arg);
  const args = argumentsOf(fn, bits, seed, seed_len, counter_ret, h_ret, cb);
  const generate = (dsa: DSA): number => runBlocking(generateParameters(fn, dsa, args)) || giveUp();
  return attempt(null, () => filled(newDSA(fn), generate));
}
